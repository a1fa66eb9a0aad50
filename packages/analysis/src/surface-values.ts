import type { Sample, Solution } from "@jumpgrid/core";
import type { Crossing } from "@jumpgrid/geometry";
import { layoutOf } from "./layout-of.js";

/** The solution on one side of a surface. */
export interface SideValues extends Sample {
  /** diffusion ∇u · n, with the same n on both sides. */
  readonly normalFlux: number;
}

/** A point where a grid line meets an interface or the curved boundary. Vectors have one entry for each axis. */
export interface SurfaceValue {
  readonly point: number[];
  /** The unit normal, from inside to outside. */
  readonly normal: number[];
  /** The earlier of the two regions. */
  readonly inside: SideValues;
  /** Absent on the boundary. */
  readonly outside?: SideValues;
}

/** Both sides' values and fluxes at every crossing of a grid line with an interface or the curved boundary. */
export async function surfaceValues(solution: Solution): Promise<SurfaceValue[]> {
  const { crossings } = await layoutOf(solution);
  return [...crossings.values()].flat().map((crossing) => valuesAt(solution, crossing));
}

export function normalFlux({ flux }: Sample, normal: readonly number[]): number {
  return flux.reduce((sum, component, axis) => sum + component * normal[axis], 0);
}

function valuesAt(solution: Solution, { x, y, z, nx, ny, nz, before, after, axis }: Crossing): SurfaceValue {
  const { dimension, box, periodic, regions } = solution.problem;
  const point = [x, y, z].slice(0, dimension);
  const normal = [nx, ny, nz].slice(0, dimension);
  const side = (region: number): SideValues => {
    // What follows a crossing at the end of a periodic axis lies at its start.
    const wraps = region === after && periodic?.[axis] && point[axis] === box[axis][1];
    const place = point.map((along, other) => (wraps && other === axis ? box[axis][0] : along));
    const sample = solution.at(place, region);
    return { ...sample, normalFlux: normalFlux(sample, normal) };
  };
  const outside = Math.max(before, after);
  return {
    point,
    normal,
    inside: side(Math.min(before, after)),
    ...(outside < regions.length && { outside: side(outside) }),
  };
}
