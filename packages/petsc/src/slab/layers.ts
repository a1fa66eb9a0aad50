import { type Grid, InputError } from "@jumpgrid/core";

/** The layers from ≤ k < to of nodes or cells, across the last axis of a grid. */
export type Layers = readonly [from: number, to: number];

/** Where the last axis is cut: rank r has the cells between entries r and r + 1. */
export function slabBorders({ cells, dimension }: Grid, ranks: number): number[] {
  const layers = cells[dimension - 1];
  if (!(Number.isInteger(ranks) && ranks >= 1 && ranks <= layers)) {
    const reason = `must be a whole number from 1 to ${layers}, the cells along ${"xyz"[dimension - 1]}, not ${ranks}`;
    throw new InputError(reason, { key: "ranks" });
  }
  return Array.from({ length: ranks + 1 }, (_, rank) => Math.floor((rank * layers) / ranks));
}

/** A rank's cells, and its nodes: the lowest of each cell, and for the last rank the high face too. */
export function slabOf(
  grid: Grid,
  { index, count }: { index: number; count: number },
): { cells: Layers; nodes: Layers } {
  const [from, to] = slabBorders(grid, count).slice(index);
  return { cells: [from, to], nodes: [from, index === count - 1 ? to + 1 : to] };
}

/** The nodes in a layer. */
export function layerSize({ strides, dimension }: Grid): number {
  return strides[dimension - 1];
}

export function range([from, to]: Layers): number[] {
  return Array.from({ length: to - from }, (_, k) => from + k);
}

/** The grid of some layers of nodes across an axis, with the very coordinates of the whole. */
export function gridOfLayers(whole: Grid, layers: readonly number[], axis = whole.dimension - 1): Grid {
  const replaced = <T>(three: readonly T[], entry: T): [T, T, T] => three.with(axis, entry) as [T, T, T];
  const nodes = replaced(whole.nodes, layers.length);
  return {
    ...whole,
    cells: replaced(whole.cells, layers.length - 1),
    nodes,
    strides: [1, nodes[0], nodes[0] * nodes[1]],
    coordinates: replaced(
      whole.coordinates,
      Float64Array.from(layers, (layer) => whole.coordinates[axis][layer]),
    ),
    size: nodes[0] * nodes[1] * nodes[2],
  };
}

/** Cuts layers into the fewest nearly equal parts of at most `most`. */
export function split([from, to]: Layers, most: number): Layers[] {
  const count = Math.ceil((to - from) / most);
  const border = (part: number): number => from + Math.floor((part * (to - from)) / count);
  return range([0, count]).map((part) => [border(part), border(part + 1)]);
}
