import { DOMAIN_SIDE, type Problem, type Triple } from "@jumpgrid/core";
import { type Complex, complex, modulus } from "@jumpgrid/core/complex";
import type { SidePoint, SideRow } from "./sides.js";
import { sideNormal } from "./space.js";
import type { WallPath } from "./walls.js";

/** a·u + b·∂u/∂n = value at a point. */
export interface Condition {
  readonly point: Triple;
  readonly region: number;
  readonly rank: number;
  readonly a: Complex;
  readonly b: Complex;
  readonly value: Complex;
}

/** The points of a sixth difference but one, which a run across a periodic side takes from each end of its row. */
const SEAM_OVERLAP = 6;

export function conditionAt(problem: Problem, side: number, region: number, point: Triple, normal: Triple): Condition {
  const [x, y, z] = point;
  const [nx, ny, nz] = normal;
  const { rank, a, b, value, imaginary } = problem.boundary(side, region, x, y, z, nx, ny, nz);
  return {
    point,
    region,
    rank,
    a: complex(a, imaginary?.a),
    b: complex(b, imaginary?.b),
    value: complex(value, imaginary?.value),
  };
}

/** The size of a·u + b·∂u/∂n for a u of size 1 that varies over `length`. */
export function conditionSize({ a, b }: Pick<Condition, "a" | "b">, length: number): number {
  return modulus(a) + modulus(b) / length;
}

/** The conditions on the whole boundary, in runs of points a cell apart within one region. */
export function sampleConditions(
  problem: Problem,
  rows: readonly SideRow[],
  paths: readonly WallPath[],
): Condition[][] {
  const { periodic, regions } = problem;
  const runs: Condition[][] = [];
  for (const { side, axis, points } of rows) {
    if (periodic?.[side >> 1]) continue;
    const normal = sideNormal(side);
    const read = ({ region, point }: SidePoint): Condition => conditionAt(problem, side, region, point, normal);
    const wraps = axis !== undefined && periodic?.[axis];
    const line = wraps ? [...points.slice(0, -1), ...points.slice(0, SEAM_OVERLAP)] : points;
    for (const run of splitByRegion(line)) if (run[0].region < regions.length) runs.push(run.map(read));
  }
  for (const path of paths) {
    if (path[0].outside < regions.length) continue;
    runs.push(path.map(({ inside, point, normal }) => conditionAt(problem, DOMAIN_SIDE, inside, point, normal)));
  }
  return runs;
}

function splitByRegion(points: readonly SidePoint[]): SidePoint[][] {
  const runs: SidePoint[][] = [];
  for (const [i, point] of points.entries()) {
    if (point.region !== points[i - 1]?.region) runs.push([]);
    runs[runs.length - 1].push(point);
  }
  return runs;
}
