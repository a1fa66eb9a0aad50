import { InputError } from "./errors.js";
import { formatPoint } from "./notices.js";

export type Dimension = 1 | 2 | 3;
/** One `[low, high]` range for each axis. */
export type Box = readonly (readonly [number, number])[];
export type Triple = readonly [number, number, number];

/**
 * A node-centred Cartesian grid; node (i, j, k) has index i + nodes[0]·(j + nodes[1]·k).
 * An axis beyond `dimension` has no cells, one node at coordinate 0 and spacing 1, so one loop serves 1D to 3D.
 */
export interface Grid {
  readonly dimension: Dimension;
  readonly cells: Triple;
  readonly nodes: Triple;
  readonly spacing: Triple;
  readonly strides: Triple;
  /** Node coordinates along each of the three axes. */
  readonly coordinates: readonly [Float64Array, Float64Array, Float64Array];
  /** Number of nodes, those on the box included. */
  readonly size: number;
}

/** Cell counts for each of `dimension` axes; one number serves every axis. */
export function cellCounts(dimension: number, cells: number | readonly number[]): number[] {
  const counts = typeof cells === "number" ? new Array<number>(dimension).fill(cells) : [...cells];
  if (counts.length !== dimension) {
    throw new InputError(`cells has ${counts.length} entries, but the problem has ${dimension} axes`);
  }
  if (!counts.every((count) => Number.isSafeInteger(count) && count >= 2)) {
    throw new InputError(`cells must be whole numbers of at least 2, not ${counts.join(" × ")}`);
  }
  return counts;
}

export function createGrid(box: Box, cells: number | readonly number[]): Grid {
  const dimension = box.length as Dimension;
  const counts = cellCounts(dimension, cells);
  const each = <T>(used: (axis: number) => T, unused: T): [T, T, T] =>
    [0, 1, 2].map((axis) => (axis < dimension ? used(axis) : unused)) as [T, T, T];
  const nodes = each((axis) => counts[axis] + 1, 1);
  return {
    dimension,
    cells: each((axis) => counts[axis], 0),
    nodes,
    spacing: each((axis) => (box[axis][1] - box[axis][0]) / counts[axis], 1),
    strides: [1, nodes[0], nodes[0] * nodes[1]],
    coordinates: each((axis) => evenlySpaced(box[axis], counts[axis]), new Float64Array(1)),
    size: nodes[0] * nodes[1] * nodes[2],
  };
}

function evenlySpaced([low, high]: readonly [number, number], cells: number): Float64Array {
  return Float64Array.from({ length: cells + 1 }, (_, i) => (i === cells ? high : low + ((high - low) * i) / cells));
}

/** The (i, j, k) of a node. */
export function nodeIndices(grid: Grid, node: number): [number, number, number] {
  const line = Math.floor(node / grid.nodes[0]);
  return [node % grid.nodes[0], line % grid.nodes[1], Math.floor(line / grid.nodes[1])];
}

/** One of a node's (i, j, k). */
export function indexAlong({ strides, nodes }: Grid, node: number, axis: number): number {
  return Math.floor(node / strides[axis]) % nodes[axis];
}

/** A node's three coordinates. */
export function pointOf(grid: Grid, node: number): [number, number, number] {
  const [xs, ys, zs] = grid.coordinates;
  return [xs[indexAlong(grid, node, 0)], ys[indexAlong(grid, node, 1)], zs[indexAlong(grid, node, 2)]];
}

/** The nodes of a grid with these cells along its axes. */
export function nodeCount(cells: readonly number[]): number {
  return cells.reduce((product, count) => product * (count + 1), 1);
}

/** Whether node (i, j, k) lies on a face of the box. */
export function isOnBox({ cells, dimension }: Grid, i: number, j: number, k: number): boolean {
  return (
    i === 0 ||
    i === cells[0] ||
    (dimension > 1 && (j === 0 || j === cells[1])) ||
    (dimension > 2 && (k === 0 || k === cells[2]))
  );
}

/** A node's coordinates, one for each of the grid's own axes. */
export function coordinatesOf(grid: Grid, node: number): number[] {
  return pointOf(grid, node).slice(0, grid.dimension);
}

/** A node's coordinates as a message gives them: `(0.25, -1)`. */
export function placeOf(grid: Grid, node: number): string {
  return formatPoint(coordinatesOf(grid, node));
}

/** The first and last index of the nodes along an axis that are within `radius` of a coordinate. */
export function nodesWithin(grid: Grid, axis: number, coordinate: number, radius: number): [number, number] {
  const offset = coordinate - grid.coordinates[axis][0];
  return [
    Math.max(Math.ceil((offset - radius) / grid.spacing[axis]), 0),
    Math.min(Math.floor((offset + radius) / grid.spacing[axis]), grid.cells[axis]),
  ];
}

/** From the center of a cube to its corners, and to the middles of its edges and faces. */
export function directions(dimension: number): number[][] {
  return Array.from({ length: 3 ** dimension }, (_, index) =>
    [0, 1, 2].map((axis) => (axis < dimension ? (Math.floor(index / 3 ** axis) % 3) - 1 : 0)),
  ).filter((direction) => direction.some((step) => step !== 0));
}
