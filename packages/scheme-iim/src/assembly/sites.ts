import { type Dimension, InputError, placeOf, pointOf, type Problem } from "@jumpgrid/core";
import { type InterfaceFoot, surfaceFinder, type SurfacePatch, surfacePatch } from "@jumpgrid/geometry";
import type { Unknowns } from "@jumpgrid/space";
import {
  fluxConditions,
  type Frame,
  InterfaceRelation,
  jetPlaces,
  type LocalCoefficients,
  localCoefficients,
} from "../jets/index.js";

/** A point of an interface, as seen from the region `own` on one side of it. */
export interface Site {
  readonly frame: Frame;
  readonly patch: SurfacePatch;
  readonly inside: number;
  readonly outside: number;
  readonly own: number;
  readonly far: number;
  readonly onCorner: boolean;
}

/** The contrast amplifies errors in the curvature, so a sharp bend is measured over this share of its diameter. */
const SHARE_OF_DIAMETER = 1 / 16;

export function createSite(foot: InterfaceFoot, own: number, dimension: Dimension, cellSize: number): Site {
  const patchOver = (radius: number): SurfacePatch => surfacePatch(undefined, foot, { dimension, radius, degree: 2 });
  const rough = patchOver(cellSize);
  const sharpest = SHARE_OF_DIAMETER / Math.max(...rough.height.map(Math.abs));
  const patch = sharpest < cellSize / 2 ? patchOver(sharpest) : rough;
  const { point, normal, tangents } = patch;
  const { inside, outside } = foot;
  return {
    frame: { dimension, point, normal, tangents, bending: secondDerivatives(patch.height, dimension) },
    patch,
    inside,
    outside,
    own,
    far: inside + outside - own,
    onCorner: foot.onEdge === true || !patch.smooth,
  };
}

/** The irregular nodes, which have a neighbour in another region, each with its projection on that interface. */
export function* irregularNodes(
  { problem, layout, runs }: Unknowns,
  strides: readonly number[],
): Generator<[number, Site]> {
  const { grid, regions } = layout;
  const finder = surfaceFinder(problem, layout);
  const cellSize = Math.max(...grid.spacing.slice(0, grid.dimension));
  const siteOf = (node: number): Site => {
    const met = new Set([regions[node], ...strides.flatMap((step) => [regions[node - step], regions[node + step]])]);
    const accept = (inside: number, outside: number): boolean => met.has(inside) && met.has(outside);
    const foot = met.size === 2 ? finder.nearest(pointOf(grid, node), { accept, reach: 2 * cellSize }) : undefined;
    if (foot) return createSite(foot, regions[node], grid.dimension, cellSize);
    throw new InputError(
      `three regions come within a cell of ${placeOf(grid, node)}, and an immersed interface row relates only two: ` +
        "refine the grid if they do not touch, and otherwise choose local-fit",
    );
  };
  for (const run of runs) {
    for (let node = run.node, end = node + run.to - run.from; node < end; node++) {
      let differs = 0;
      for (const step of strides)
        differs |= (regions[node] ^ regions[node - step]) | (regions[node] ^ regions[node + step]);
      if (differs) yield [node, siteOf(node)];
    }
  }
}

/** The interface relations at a site, and the coefficients of its own side. */
export function relationAt(
  { frame, inside, outside, own }: Site,
  { regions }: Problem,
): { relation: InterfaceRelation; coefficients: LocalCoefficients } {
  const sides = [inside, outside].map((region) => localCoefficients(frame, regions[region].material));
  const [inner, outer] = sides.map((side) => fluxConditions(frame, side));
  return {
    relation: new InterfaceRelation(inner, outer, own === inside ? "inside" : "outside"),
    coefficients: sides[own === inside ? 0 : 1],
  };
}

/** The data of the relations: both jumps with their derivatives along the interface, and the jump of the source. */
export function jumpData(site: Site, problem: Problem): Float64Array {
  const { dimension } = site.frame;
  const places = jetPlaces(dimension);
  const jump = problem.jump(site.inside, site.outside);
  const [value, flux] = [site.patch.along(jump.value), site.patch.along(jump.flux)];
  const data = new Float64Array(places.size);
  data[0] = value[0];
  data[places.normal] = flux[0];
  data[places.normalNormal] = sourceJump(site, problem);
  secondDerivatives(value, dimension).forEach((row, a) => {
    data[places.tangent[a]] = value[1 + a];
    data[places.normalTangent[a]] = flux[1 + a];
    row.forEach((derivative, b) => (data[places.tangentTangent[a][b]] = derivative));
  });
  return data;
}

export function sourceJump({ patch: { point }, inside, outside }: Site, { regions }: Problem): number {
  const [x, y, z] = point;
  return regions[outside].material.source.at(x, y, z) - regions[inside].material.source.at(x, y, z);
}

function secondDerivatives(series: Float64Array, dimension: Dimension): number[][] {
  const tangents = Array.from({ length: dimension - 1 }, (_, a) => a);
  return tangents.map((a) => tangents.map((b) => (a === b ? 2 : 1) * series[dimension + a + b]));
}
