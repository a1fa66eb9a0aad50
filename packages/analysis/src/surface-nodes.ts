import type { Solution } from "@jumpgrid/core";
import { seamQuadrature, surfaceQuadrature, type TwoSidedNode } from "@jumpgrid/geometry";
import { ruleDegree } from "@jumpgrid/relations";
import { layoutOf } from "./layout-of.js";

/** Visits the points of a rule for all interfaces and the curved boundary. */
export async function forEachSurfaceNode(
  solution: Solution,
  order: number,
  visit: (node: TwoSidedNode) => void,
): Promise<void> {
  const { problem } = solution;
  const layout = await layoutOf(solution);
  const degree = ruleDegree(order, problem.dimension);
  surfaceQuadrature(problem, layout, degree, visit);
  seamQuadrature(problem, layout, degree, visit);
}
