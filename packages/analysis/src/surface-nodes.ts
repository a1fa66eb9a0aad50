import { nodeIndices, regionAt, type Solution } from "@jumpgrid/core";
import { cutCells, faceQuadrature, surfaceQuadrature, type SurfaceNode } from "@jumpgrid/geometry";
import { gaussPoints } from "@jumpgrid/relations";
import { layoutOf } from "./layout-of.js";

export interface TwoSidedNode extends SurfaceNode {
  /** Where the outside is found, if that is across a periodic box. */
  readonly twin?: readonly number[];
}

/** Visits the points of a rule for all interfaces and the curved boundary. */
export async function forEachSurfaceNode(
  solution: Solution,
  order: number,
  visit: (node: TwoSidedNode) => void,
): Promise<void> {
  const { problem, grid } = solution;
  const points = gaussPoints(order, grid.dimension);
  for (const cell of cutCells(problem, await layoutOf(solution))) {
    surfaceQuadrature(problem, grid, nodeIndices(grid, cell), points, visit);
  }
  for (let side = 0; side < 2 * grid.dimension; side++) {
    if (problem.periodic?.[side >> 1]) visitSeam(solution, side, points, visit);
  }
}

/** A periodic side is a surface wherever the opposite side holds a later region. */
function visitSeam(
  { problem, grid }: Solution,
  side: number,
  points: number,
  visit: (node: TwoSidedNode) => void,
): void {
  const axis = side >> 1;
  const [low, high] = problem.box[axis];
  const normal = [0, 1, 2].map((other) => (other !== axis ? 0 : side & 1 ? 1 : -1));
  const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
  const cell = [0, 0, 0];
  cell[axis] = side & 1 ? grid.cells[axis] - 1 : 0;
  for (cell[a] = 0; cell[a] < Math.max(grid.cells[a], 1); cell[a]++) {
    for (cell[b] = 0; cell[b] < Math.max(grid.cells[b], 1); cell[b]++) {
      faceQuadrature(problem, grid, cell, side, points, (inside, x, y, z, weight) => {
        const point = [x, y, z];
        const twin = point.map((along, other) => (other === axis ? low + high - along : along));
        const outside = regionAt(problem, twin[0], twin[1], twin[2]);
        if (inside < outside) visit({ inside, outside, point, twin, normal, weight });
      });
    }
  }
}
