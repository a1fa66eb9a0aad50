import { type ConductanceNetwork, InputError, type Monitor, nodeIndices, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import type { StoredRows } from "@jumpgrid/kernels";
import { fitShapes, LocalFit } from "@jumpgrid/relations";
import { diagonalOf } from "./network-diagonal.js";
import { Prediction } from "./prediction.js";

export interface BandTarget {
  readonly rows: StoredRows;
  readonly rightSide: Float64Array;
  /** Each row is scaled to this operator's diagonal, so that its residual is a source like any other. */
  readonly network: ConductanceNetwork;
}

export interface BandReport {
  /** Nodes whose fit had to be wider than usual. */
  readonly widened: number[];
  /** Nodes whose fit had to be of lower degree, and so of lower order. */
  readonly lowered: number[];
}

const LARGEST_DEFECT = 1e-9;
/** Sound rows have weights whose absolute sum is a few times the diagonal. */
const LARGEST_GAIN = 20;
/** A node takes a fit of its own when its block's gives a row with more gain than this. */
const LARGEST_SHARED_GAIN = 6;
const BLOCKS_BETWEEN_REPORTS = 64;

/** Adds for each band node the row "my value is what a fit without my value predicts here". */
export async function addBandRows(
  problem: Problem,
  layout: Layout,
  order: number,
  band: readonly number[],
  { rows, rightSide, network }: BandTarget,
  monitor?: Monitor,
): Promise<BandReport> {
  const { grid } = layout;
  const width = grid.dimension === 3 ? 2 : 1;
  const shapes = fitShapes(grid.dimension, order);
  const usual = shapes[0];
  const shared = { ...usual, width };
  const fit = new LocalFit(problem, layout);
  const report: BandReport = { widened: [], lowered: [] };
  const predictions = Array.from({ length: width ** grid.dimension }, () => new Prediction());

  const predict = (slot: number, node: number, corner: readonly number[], largestGain: number): boolean => {
    const [i, j, k] = nodeIndices(grid, node);
    const formula = fit.formula(fit.pieceOfNode(node), 0, i - corner[0], j - corner[1], k - corner[2]);
    const { diagonal, gain } = predictions[slot].set(node, formula);
    return diagonal > 0 && formula.defect <= LARGEST_DEFECT * diagonal && gain <= largestGain;
  };
  const store = ({ node, count, nodes, weights, rowSum, constant, diagonal }: Prediction): void => {
    const scale = diagonalOf(network, node) / diagonal;
    for (let k = 0; k < count; k++) weights[k] *= -scale;
    rows.add({ node, count, columns: nodes, weights, rowSum: scale * rowSum });
    rightSide[node] = scale * constant;
  };
  const addAlone = (node: number): void => {
    const at = nodeIndices(grid, node);
    for (const shape of shapes) {
      fit.fit(shape, ...at);
      if (!predict(0, node, at, LARGEST_GAIN)) continue;
      if (shape !== usual) (shape.degree === usual.degree ? report.widened : report.lowered).push(node);
      return store(predictions[0]);
    }
    const point = at.slice(0, grid.dimension).map((index, axis) => grid.coordinates[axis][index]);
    throw new InputError(`the grid is too coarse near (${point.join(", ")}); use more cells, or finite-volume`);
  };
  const addBlock = (corner: number, nodes: readonly number[]): void => {
    const at = nodeIndices(grid, corner);
    fit.fit(shared, ...at);
    const unsound: number[] = [];
    let count = 0;
    for (const node of nodes) {
      if (predict(count, node, at, LARGEST_SHARED_GAIN)) count++;
      else unsound.push(node);
    }
    // The block's nodes mostly predict one another, which would stall Gauss-Seidel. Eliminating them leaves the
    // same equations in a form that it solves.
    const sound = predictions.slice(0, count);
    for (const pivot of sound) for (const row of sound) if (row !== pivot) row.eliminate(pivot);
    sound.forEach(store);
    unsound.forEach(addAlone);
  };

  const blocks = groupInBlocks(layout, band, width);
  let done = 0;
  for (const [corner, nodes] of blocks) {
    if (done++ % BLOCKS_BETWEEN_REPORTS === 0) await monitor?.("fitting", done / blocks.size);
    if (nodes.length === 1) addAlone(nodes[0]);
    else addBlock(corner, nodes);
  }
  return report;
}

/** The nodes of each block of width^d, by the block's lowest corner. */
function groupInBlocks({ grid }: Layout, nodes: readonly number[], width: number): Map<number, number[]> {
  const blocks = new Map<number, number[]>();
  for (const node of nodes) {
    const [i, j, k] = nodeIndices(grid, node);
    const corner = node - (i % width) - (j % width) * grid.strides[1] - (k % width) * grid.strides[2];
    const block = blocks.get(corner);
    if (block) block.push(node);
    else blocks.set(corner, [node]);
  }
  return blocks;
}
