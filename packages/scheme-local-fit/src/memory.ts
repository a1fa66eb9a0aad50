import type { Grid } from "@jumpgrid/core";
import { multigridMemory } from "@jumpgrid/multigrid";
import { fitShapes } from "@jumpgrid/relations";

/** Coefficients, conductances, right side and the preconditioner's own vectors. */
const OWN_VECTORS = 12;
const USUAL_KRYLOV_VECTORS = 22;
const MOST_KRYLOV_VECTORS = 70;

function bytes(cells: readonly number[], order: number, bandBytes: number, krylovVectors: number): number {
  const nodes = cells.reduce((product, count) => product * (count + 1), 1);
  const nearBox = cells.reduce((sum, count) => sum + ((order - 2) * nodes) / (count + 1), 0);
  const shiftedBytes = 12 * (cells.length * (order + 1) + 6) * nearBox;
  return 8 * (nodes + 8) * (OWN_VECTORS + krylovVectors) + multigridMemory(cells) + shiftedBytes + bandBytes;
}

/** A stored row takes 12 bytes for each node of its ball. */
function rowBytes(dimension: number, order: number, widening: number): number {
  const radius = fitShapes(dimension, order)[0].radius + widening;
  return 64 + 12 * [2, Math.PI, (4 / 3) * Math.PI][dimension - 1] * radius ** dimension;
}

/** What a solve is likely to use, with an interface as large as one face of the box. */
export function estimateBytes(cells: readonly number[], order: number): number {
  const face = cells.reduce((product, count) => product * count, 1) / Math.min(...cells);
  return bytes(cells, order, order * face * rowBytes(cells.length, order, 0), USUAL_KRYLOV_VECTORS);
}

/** What a solve can use at most. Pages that it never writes cost nothing. */
export function workspaceBytes({ cells, dimension }: Grid, order: number, bandNodes: number): number {
  const bandBytes = bandNodes * rowBytes(dimension, order, 3);
  return 2 ** 21 + bytes(cells.slice(0, dimension), order, bandBytes, MOST_KRYLOV_VECTORS + 10);
}
