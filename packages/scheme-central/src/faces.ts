import { type BoundaryCondition, createGrid, type Grid, InputError, placeOf, type Problem } from "@jumpgrid/core";
import { differenceWeights } from "@jumpgrid/linalg";

const PROBE_CELLS = 16;

/** A face of the box that is not periodic. Arrays on it hold all its nodes, its first tangent running fastest. */
export interface Face {
  readonly side: number;
  readonly axis: number;
  /** The other two axes, of which those beyond the dimension have one node. */
  readonly tangents: readonly [number, number];
  /** The grid index of each node, and the step from it to the next node inwards. */
  readonly nodes: Int32Array;
  readonly inwards: number;
  readonly type: BoundaryCondition["type"];
  /** The condition's value, and its rank. NaN where a node on the rim has a condition of another type. */
  readonly values: Float64Array;
  readonly ranks: Float64Array;
}

/** @throws InputError if the type of condition changes within a face */
export function sampleFaces(problem: Problem, grid: Grid): Face[] {
  const faces = openSides(problem).map((side) => sampleFace(problem, grid, side));
  const strays = new Map<number, number>();
  for (const { side, nodes, values } of faces) {
    for (let at = 0; at < nodes.length; at++) if (Number.isNaN(values[at])) strays.set(nodes[at], side);
  }
  // A stray condition does no harm on a rim where the next face fixes the value.
  for (const { type, nodes, values } of strays.size > 0 ? faces : []) {
    if (type === "dirichlet") nodes.forEach((node, at) => Number.isNaN(values[at]) || strays.delete(node));
  }
  for (const [node, side] of strays) {
    throw new InputError(`${mixedFace(side)}, as at ${placeOf(grid, node)}`, { key: "boundary" });
  }
  return faces;
}

/** For `obstacles`: the faces on which a coarse look finds more than one type of condition. */
export function mixedFaces(problem: Problem): string[] {
  if (problem.boundaryTypes.length < 2) return [];
  const grid = createGrid(problem.box, PROBE_CELLS);
  const isInner = (i: number, axis: number): boolean => axis >= grid.dimension || i % PROBE_CELLS > 0;
  return openSides(problem).flatMap((side) => {
    const { values, tangents } = sampleFace(problem, grid, side);
    const width = grid.nodes[tangents[0]];
    const differs = (value: number, at: number): boolean =>
      Number.isNaN(value) && isInner(at % width, tangents[0]) && isInner(Math.floor(at / width), tangents[1]);
    return values.some(differs) ? [mixedFace(side)] : [];
  });
}

function mixedFace(side: number): string {
  return `central takes one type of condition on each face, but it changes on ${"xyz"[side >> 1]}${side & 1 ? "max" : "min"}`;
}

function openSides({ dimension, periodic }: Problem): number[] {
  return Array.from({ length: 2 * dimension }, (_, side) => side).filter((side) => !periodic?.[side >> 1]);
}

function sampleFace(problem: Problem, grid: Grid, side: number): Face {
  const { strides, coordinates, cells } = grid;
  const [axis, high] = [side >> 1, side & 1];
  const tangents = [axis === 0 ? 1 : 0, axis === 2 ? 1 : 2] as const;
  const [width, height] = tangents.map((tangent) => grid.nodes[tangent]);
  const [point, normal] = [new Float64Array(3), new Float64Array(3)];
  point[axis] = coordinates[axis][high * cells[axis]];
  normal[axis] = 2 * high - 1;
  const conditionAt = (i: number, j: number): BoundaryCondition => {
    point[tangents[0]] = coordinates[tangents[0]][problem.periodic?.[tangents[0]] ? i % (width - 1) : i];
    point[tangents[1]] = coordinates[tangents[1]][problem.periodic?.[tangents[1]] ? j % (height - 1) : j];
    return problem.boundary(side, 0, point[0], point[1], point[2], normal[0], normal[1], normal[2]);
  };
  const { type } = conditionAt(width >> 1, height >> 1);
  const nodes = new Int32Array(width * height);
  const [values, ranks] = [new Float64Array(nodes.length), new Float64Array(nodes.length)];
  for (let j = 0, at = 0; j < height; j++) {
    for (let i = 0; i < width; i++, at++) {
      const condition = conditionAt(i, j);
      nodes[at] = high * cells[axis] * strides[axis] + i * strides[tangents[0]] + j * strides[tangents[1]];
      values[at] = condition.type === type ? condition.value : NaN;
      ranks[at] = condition.type === type ? condition.rank : NaN;
    }
  }
  return { side, axis, tangents, nodes, inwards: high ? -strides[axis] : strides[axis], type, values, ranks };
}

/** The face's values, extrapolated from up to `points` nodes to where the rim has a neighbouring face's condition. */
export function completedValues({ tangents, values }: Face, grid: Grid, points: number): Float64Array {
  const completed = values.slice();
  const [width, height] = tangents.map((tangent) => grid.nodes[tangent]);
  for (const [count, step, lines, across] of [
    [width, 1, height, width],
    [height, width, width, 1],
  ]) {
    if (count === 1) continue;
    const weights = differenceWeights(
      Array.from({ length: Math.min(points, count - 2) }, (_, n) => n + 1),
      0,
    );
    for (let end = 0; end < 2 * lines; end++) {
      const at = (end >> 1) * across + (end & 1) * (count - 1) * step;
      if (!Number.isNaN(completed[at])) continue;
      completed[at] = weights.reduce(
        (sum, weight, n) => sum + weight * completed[at + (end & 1 ? -step : step) * (n + 1)],
        0,
      );
    }
  }
  return completed;
}

/** Where Dirichlet faces meet, the condition of lowest rank holds. */
export function writeDirichletValues(faces: readonly Face[], values: Float64Array): void {
  const fixed = faces.filter(({ type }) => type === "dirichlet").reverse();
  const ranks = new Set<number>();
  for (const face of fixed) for (const rank of face.ranks) if (rank >= 0) ranks.add(rank);
  for (const rank of [...ranks].sort((a, b) => b - a)) {
    for (const face of fixed) {
      for (let at = 0; at < face.nodes.length; at++)
        if (face.ranks[at] === rank) values[face.nodes[at]] = face.values[at];
    }
  }
}
