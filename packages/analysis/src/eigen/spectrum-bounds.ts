import { type BoundaryCondition, DOMAIN_SIDE, type Field, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { nodalValues } from "@jumpgrid/relations";
import { Unknowns } from "@jumpgrid/space";

export interface SpectrumBounds {
  /** Below the real part of every eigenvalue. */
  readonly shift: number;
  /** The margin between the shift and the spectrum. */
  readonly scale: number;
  /** The shortest wave, in cells, of a mode with this eigenvalue. */
  wavelength(eigenvalue: number): number;
}

/** Bounds from the Rayleigh quotient, with the coefficients taken at the nodes. */
export function spectrumBounds(problem: Problem, layout: Layout, capacity: readonly Field[]): SpectrumBounds {
  const { grid, regions } = layout;
  const materials = problem.regions.map(({ material }) => material);
  const [diffusions, reactions] = [materials.map((m) => m.diffusion), materials.map((m) => m.reaction)];
  const [diffusion, reaction] = [diffusions, reactions].map((fields) => quotient(layout, fields, capacity));
  let [slowest, fastest, floor] = [Infinity, 0, Infinity];
  for (let node = 0; node < grid.size; node++) {
    if (regions[node] === materials.length) continue;
    slowest = Math.min(slowest, diffusion.modulus[node]);
    fastest = Math.max(fastest, diffusion.modulus[node]);
    floor = Math.min(floor, reaction.real[node]);
  }
  const rate = largestRobinRate(problem, layout);
  return {
    ...shiftBelow(problem, {
      slowest,
      fastest,
      floor,
      robinRate: rate,
      surfaceRatio: rate > 0 ? surfaceRatio(problem, layout) : 0,
    }),
    wavelength(eigenvalue) {
      let square = 0;
      for (let node = 0; node < grid.size; node++) {
        const local = (eigenvalue - reaction.real[node]) / diffusion.modulus[node];
        if (local > square) square = local;
      }
      return (2 * Math.PI) / Math.sqrt(square) / Math.max(...grid.spacing.slice(0, grid.dimension));
    },
  };
}

/** The extremes of a problem's coefficients, each divided by the capacity. */
export interface Extremes {
  /** The least and the largest modulus of the diffusion, and the least real part of the reaction. */
  readonly slowest: number;
  readonly fastest: number;
  readonly floor: number;
  /** The largest κ in any Robin condition ∂u/∂n = κ·u, or 0; and the boundary's area over the volume. */
  readonly robinRate: number;
  readonly surfaceRatio: number;
}

/** A shift below the real part of every eigenvalue, and the likely size of the gaps between the lowest. */
export function shiftBelow({ box, dimension }: Problem, extremes: Extremes): Pick<SpectrumBounds, "shift" | "scale"> {
  const { slowest, fastest, floor, robinRate: rate, surfaceRatio } = extremes;
  const length = Math.max(...box.map(([low, high]) => high - low));
  // The margin must survive rounding against the reaction.
  const scale = Math.max(slowest / length ** 2, 1e-8 * Math.abs(floor));
  // A boundary with ∂u/∂n = κ·u holds modes near −diffusion·κ·(area/volume + κ for each face at a corner).
  const boundary = 1.2 * fastest * rate * (dimension * rate + surfaceRatio);
  return { shift: floor - boundary - scale, scale };
}

/** The κ for which a condition with no data reads ∂u/∂n = κ·u; its real part, if it is complex. */
export function robinRate({ a, b, imaginary }: BoundaryCondition): number {
  const { a: ai = 0, b: bi = 0 } = imaginary ?? {};
  return -(a * b + ai * bi) / (b * b + bi * bi) || 0;
}

function quotient(
  layout: Layout,
  top: readonly Field[],
  bottom: readonly Field[],
): Record<"real" | "modulus", Float64Array> {
  const imaginary = (fields: readonly Field[]): (Field | undefined)[] => fields.map((field) => field.imaginary);
  const [a, b, c, d] = [top, imaginary(top), bottom, imaginary(bottom)].map((fields) => nodalValues(layout, fields));
  return {
    real: a.map((_, i) => (a[i] * c[i] + b[i] * d[i]) / (c[i] ** 2 + d[i] ** 2)),
    modulus: a.map((_, i) => Math.sqrt((a[i] ** 2 + b[i] ** 2) / (c[i] ** 2 + d[i] ** 2))),
  };
}

/** The area of the boundary over the volume, from above: each cut edge and each face node stands for a cell's face. */
function surfaceRatio({ regions: { length: beyond } }: Problem, { grid, regions, crossings }: Layout): number {
  let area = 0;
  for (const { axis, before, after } of [...crossings.values()].flat()) {
    if (Math.max(before, after) === beyond) area += 1 / grid.spacing[axis];
  }
  for (let axis = 0; axis < grid.dimension; axis++) area += (2 * grid.size) / grid.nodes[axis] / grid.spacing[axis];
  return area / regions.reduce((count, region) => count + Number(region < beyond), 0);
}

/** The largest κ in any Robin condition ∂u/∂n = κ·u, or 0. */
function largestRobinRate(problem: Problem, layout: Layout): number {
  if (!problem.boundaryTypes.includes("robin")) return 0;
  const conditions = [...new Unknowns(problem, layout).faceConditions.values()].flat().map((face) => face.condition);
  for (const { before, after, x, y, z, nx, ny, nz } of [...layout.crossings.values()].flat()) {
    if (Math.max(before, after) < problem.regions.length) continue;
    conditions.push(problem.boundary(DOMAIN_SIDE, Math.min(before, after), x, y, z, nx, ny, nz));
  }
  return conditions.reduce((largest, condition) => Math.max(largest, robinRate(condition)), 0);
}
