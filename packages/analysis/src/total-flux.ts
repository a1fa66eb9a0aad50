import { DOMAIN_SIDE, type Elements, InputError, regionIndex, type Solution } from "@jumpgrid/core";
import { suggestion } from "@jumpgrid/core/internal";
import type { TwoSidedNode } from "@jumpgrid/geometry/internal";
import { integrateFunction } from "@jumpgrid/space";
import type { Integrand } from "@jumpgrid/space/internal";
import { type QuadratureOptions, quadratureOrder } from "./arguments.js";
import { sumFaceFluxes } from "./element-sums.js";
import { layoutOf } from "./layout-of.js";
import { forEachSurfaceNode } from "./surface-nodes.js";
import { normalFlux } from "./surface-values.js";

const BOX_SIDES = ["xmin", "xmax", "ymin", "ymax", "zmin", "zmax"] as const;

/** The interfaces of a region, with the normal pointing out of it. Regions are given by index or by name. */
export interface InterfaceSelection {
  readonly from: number | string;
  /** Default: every other region. */
  readonly to?: number | string;
  /** Whose flux counts, which matters where the flux jumps. Default "from". */
  readonly side?: "from" | "to";
}

/** A side of the box, the curved boundary ("domain"), the whole boundary, or an interface. */
export type FluxSurface = (typeof BOX_SIDES)[number] | "domain" | "boundary" | InterfaceSelection;

/**
 * ∫ diffusion ∇u · n dS, with n pointing out of the domain, or out of the region `from`.
 * There is no minus sign: heat or current that leaves along n makes the result negative.
 */
export async function totalFlux(
  solution: Solution,
  through: FluxSurface,
  options: QuadratureOptions = {},
): Promise<number> {
  const { problem, grid } = solution;
  const order = quadratureOrder(solution, options);
  if (typeof through !== "string") return interfaceFlux(solution, through, order);

  const sides: readonly string[] = BOX_SIDES.slice(0, 2 * grid.dimension);
  const names = [...sides, ...(problem.domain ? ["domain"] : []), "boundary"];
  if (!names.includes(through)) {
    throw new InputError(
      `this problem has no side "${through}", only ${names.join(", ")}${suggestion(through, names)}`,
    );
  }
  const whole = through === "boundary";
  let total = 0;
  for (const [side, name] of sides.entries()) {
    if (whole ? !problem.periodic?.[side >> 1] : name === through) total += await boxFlux(solution, side, order);
  }
  if (problem.domain && (whole || through === "domain")) total += await domainFlux(solution, order);
  return total;
}

async function domainFlux(solution: Solution, order: number): Promise<number> {
  const { problem, elements } = solution;
  if (elements) return sideFlux(elements, DOMAIN_SIDE);
  return overSurfaces(solution, order, (node) =>
    node.outside === problem.regions.length ? fluxAt(solution, node, node.inside) : 0,
  );
}

function sideFlux(elements: Elements, side: number): number {
  return sumFaceFluxes(elements, (face) => (face.side === side ? face.flux[0] : 0));
}

async function interfaceFlux(solution: Solution, selection: InterfaceSelection, order: number): Promise<number> {
  const { problem, elements } = solution;
  const { side = "from" } = selection;
  const from = regionIndex(problem, selection.from);
  const to = selection.to === undefined ? undefined : regionIndex(problem, selection.to);
  if (to === from || problem.regions.length === 1) {
    throw new InputError(`an interface lies between two regions, but only "${problem.regions[from].name}" is there`);
  }
  if (!["from", "to"].includes(side)) throw new InputError(`must be "from" or "to", not "${side}"`, { key: "side" });
  /** What a surface adds, given each region's flux along the normal from inside to outside. */
  const share = (
    { inside, outside }: { inside: number; outside: number },
    fluxOf: (region: number) => number,
  ): number => {
    const other = inside === from ? outside : inside;
    const isSelected =
      outside < problem.regions.length && (inside === from || outside === from) && (to ?? other) === other;
    return isSelected ? (inside === from ? 1 : -1) * fluxOf(side === "from" ? from : other) : 0;
  };
  if (!elements)
    return overSurfaces(solution, order, (node) => share(node, (region) => fluxAt(solution, node, region)));
  return sumFaceFluxes(elements, (face) => share(face, (region) => face.flux[region === face.inside ? 0 : 1]));
}

function fluxAt(solution: Solution, { point, twin = point, normal, inside }: TwoSidedNode, region: number): number {
  const place = (region === inside ? point : twin).slice(0, solution.grid.dimension);
  return normalFlux(solution.at(place, region), normal);
}

async function overSurfaces(
  solution: Solution,
  order: number,
  density: (node: TwoSidedNode) => number,
): Promise<number> {
  let total = 0;
  await forEachSurfaceNode(solution, order, (node) => (total += node.weight * density(node)));
  return total;
}

async function boxFlux(solution: Solution, side: number, order: number): Promise<number> {
  const { problem, elements } = solution;
  const axis = side >> 1;
  if (elements && !problem.periodic?.[axis]) return sideFlux(elements, side);
  if (elements) return [...elements.periodicFluxes(side)].reduce((total, { flux }) => total + flux[0], 0);
  const flux: Integrand = {
    // The nodal fluxes cost a fit at every node near a surface.
    values: hasNodesOn(solution, side) ? solution.fluxes()[axis] : new Float64Array(solution.grid.size).fill(NaN),
    at: (point, region) => solution.at(point, region).flux[axis],
  };
  const { integrals } = integrateFunction(problem, await layoutOf(solution), flux, order, { side });
  return (side & 1 ? 1 : -1) * integrals.reduce((total, part) => total + part, 0);
}

/** Whether any node on a side of the box is in the domain. */
function hasNodesOn({ problem, grid, regions }: Solution, side: number): boolean {
  const axis = side >> 1;
  const index = side & 1 ? grid.cells[axis] : 0;
  return regions.some(
    (region, node) =>
      region < problem.regions.length && Math.floor(node / grid.strides[axis]) % grid.nodes[axis] === index,
  );
}
