import type { Solution } from "@jumpgrid/core";
import { surfaceQuadrature } from "@jumpgrid/geometry";
import { seamQuadrature, type TwoSidedNode } from "@jumpgrid/geometry/internal";
import { ruleDegree } from "@jumpgrid/space/internal";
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
