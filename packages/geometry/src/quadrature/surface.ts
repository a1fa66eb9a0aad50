import { nodeIndices, type Problem } from "@jumpgrid/core";
import type { Layout } from "../api.js";
import { BEYOND, type CutCell, type PieceFace } from "../cut/api.js";
import { cellNode, cutCells } from "./cut-cells.js";

/** A point of a rule on an interface, or on the domain's boundary, where `outside` is `regions.length`. */
export interface SurfaceNode {
  readonly inside: number;
  readonly outside: number;
  /** Three coordinates, as has `normal`, which points from inside to outside. */
  readonly point: readonly number[];
  readonly normal: readonly number[];
  readonly weight: number;
}

export interface TwoSidedNode extends SurfaceNode {
  /** Where the outside is found, if that is across a periodic box. */
  readonly twin?: readonly number[];
}

type Visitor = (node: TwoSidedNode) => void;

/** Visits the points of a rule, exact up to a degree, for the interfaces and the domain's boundary within the box. */
export function surfaceQuadrature(problem: Problem, layout: Layout, degree: number, visit: Visitor): void {
  const { grid } = layout;
  const cells = cutCells(problem, layout, degree);
  for (const node of cells.nodes) {
    const cell = cells.at(node);
    for (const wall of cell.walls(degree)) visitFace(problem, wall, cell, cell, visit);
    // A surface that follows a grid plane lies between two cells, and within neither.
    const indices = nodeIndices(grid, node);
    for (let axis = 0; axis < grid.dimension; axis++) {
      const [below, above] = [-1, 1].map((step) => cellNode(grid, indices.with(axis, indices[axis] + step)));
      if (above >= 0) visitBetween(problem, layout, [node, above], axis, degree, visit);
      if (below >= 0 && !cells.nodes.has(below)) visitBetween(problem, layout, [below, node], axis, degree, visit);
    }
  }
}

/** The same for the periodic sides of the box, wherever the two opposite sides hold different regions. */
export function seamQuadrature(problem: Problem, layout: Layout, degree: number, visit: Visitor): void {
  const { cells, strides, dimension } = layout.grid;
  for (let axis = 0; axis < dimension; axis++) {
    if (!problem.periodic?.[axis]) continue;
    const [low, high] = problem.box[axis];
    const visitPair: Visitor = (node) => {
      const [own, opposite] = node.normal[axis] > 0 ? [high, low] : [low, high];
      visit({ ...node, point: node.point.with(axis, own), twin: node.point.with(axis, opposite) });
    };
    const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
    for (let i = 0; i < Math.max(cells[a], 1); i++) {
      for (let j = 0; j < Math.max(cells[b], 1); j++) {
        const first = i * strides[a] + j * strides[b];
        visitBetween(problem, layout, [first + (cells[axis] - 1) * strides[axis], first], axis, degree, visitPair);
      }
    }
  }
}

function visitBetween(
  problem: Problem,
  layout: Layout,
  nodes: readonly [lower: number, upper: number],
  axis: number,
  degree: number,
  visit: Visitor,
): void {
  const cells = cutCells(problem, layout, degree);
  const [lower, upper] = nodes.map((node) => cells.at(node));
  const isSurface = ({ first, second }: PieceFace): boolean =>
    regionOf(problem, lower, first) !== regionOf(problem, upper, second);
  // Few sides hold a surface, and the lowest degree shows that at little cost.
  if (!cells.cutter.between(lower, upper, axis, 0).some(isSurface)) return;
  for (const face of cells.cutter.between(lower, upper, axis, degree).filter(isSurface)) {
    visitFace(problem, face, lower, upper, visit);
  }
}

function visitFace(problem: Problem, face: PieceFace, firstCell: CutCell, secondCell: CutCell, visit: Visitor): void {
  const [first, second] = [regionOf(problem, firstCell, face.first), regionOf(problem, secondCell, face.second)];
  const [inside, outside, sign] = first < second ? [first, second, 1] : [second, first, -1];
  const { points, normals, weights } = face.rule;
  for (let k = 0, at = 0; k < weights.length; k++, at += 3) {
    const point = [points[at], points[at + 1], points[at + 2]];
    const normal = [sign * normals[at], sign * normals[at + 1], sign * normals[at + 2]];
    visit({ inside, outside, point, normal, weight: weights[k] });
  }
}

function regionOf({ regions }: Problem, { pieces }: CutCell, piece: number): number {
  return piece === BEYOND ? regions.length : pieces[piece].region;
}
