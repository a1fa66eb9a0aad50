import { DOMAIN_SIDE, type Problem, type SurfaceField } from "@jumpgrid/core";
import type { Foot, Layout } from "@jumpgrid/geometry";
import { factorDense, nullSpace } from "@jumpgrid/linalg";
import { Arc } from "../taylor/arc.js";
import { localBases } from "../taylor/local-basis.js";
import { mix, type Polynomial } from "../taylor/polynomial.js";
import { fromColumns } from "../taylor/small-matrix.js";

/** About a point of the boundary, u = particular + a combination of `solutions`, up to the arc's degree. */
export interface BoundaryBasis {
  readonly arc: Arc;
  /** As many as the degree. They vanish along the arc. */
  readonly solutions: readonly Polynomial[];
  readonly particular: Polynomial;
}

export function dirichletValue(problem: Problem): SurfaceField {
  return (x, y, z, nx, ny, nz) => problem.boundary(DOMAIN_SIDE, 0, x, y, z, nx, ny, nz).value;
}

/** Gives the local solutions that meet the Dirichlet condition along the boundary (Han and Sim, (4.10)). */
export function boundaryBases(problem: Problem, { grid }: Layout): (foot: Foot, degree: number) => BoundaryBasis {
  const byDegree: ReturnType<typeof localBases>[] = [];
  const boundaryValue = dirichletValue(problem);
  return (foot, degree) => {
    const arc = new Arc(foot, grid, degree);
    byDegree[degree] ??= localBases(problem.regions[0].material, grid, degree);
    const { solutions, particular } = byDegree[degree](foot.point);
    const own = arc.trace(particular);
    const traces = solutions.map((solution) => arc.trace(solution));
    // In a tight bend the higher terms along the curve are by far the larger.
    const scales = own.map((_, k) => 1 / Math.hypot(...traces.map((trace) => trace[k])));
    const matrix = fromColumns(traces, scales);
    const missing = arc.along(boundaryValue).map((term, k) => (term - own[k]) * scales[k]);
    return {
      arc,
      solutions: nullSpace(matrix, degree + 1, solutions.length).map((factors) => mix(solutions, factors)),
      particular: mix(solutions, factorDense(matrix, degree + 1, solutions.length).solve(missing), particular),
    };
  };
}
