import { type ConductanceNetwork, InputError, type Monitor, nodeIndices, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import type { StoredRows } from "@jumpgrid/kernels";
import { type FitFormula, fitShapes, LocalFit } from "@jumpgrid/relations";
import { diagonalOf } from "./network-diagonal.js";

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

/**
 * Adds for each band node the row "my value is what a fit without my value predicts here". With H the weights of a
 * fit that includes it, that row is Σⱼ Hⱼ·(uᵢ − uⱼ) + (reaction part)·uᵢ = data, so one fit serves a block of nodes.
 */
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
  const weights: number[] = [];

  const addIfSound = (node: number, formula: FitFormula, largestGain: number): boolean => {
    const { count, nodes, constant, constantOfOne, defect } = formula;
    let [diagonal, gain] = [constantOfOne, 0];
    for (let k = 0; k < count; k++) {
      weights[k] = nodes[k] === node ? 0 : formula.weights[k];
      diagonal += weights[k];
      gain += Math.abs(weights[k]);
    }
    if (!(diagonal > 0 && defect <= LARGEST_DEFECT * diagonal && gain <= largestGain * diagonal)) return false;
    const scale = diagonalOf(network, node) / diagonal;
    for (let k = 0; k < count; k++) weights[k] *= -scale;
    rows.add({ node, count, columns: nodes, weights, rowSum: scale * constantOfOne });
    rightSide[node] = scale * constant;
    return true;
  };
  const addAlone = (node: number): void => {
    const [i, j, k] = nodeIndices(grid, node);
    for (const shape of shapes) {
      fit.fit(shape, i, j, k);
      if (!addIfSound(node, fit.formula(fit.pieceOfNode(node), 0, 0, 0, 0), LARGEST_GAIN)) continue;
      if (shape !== usual) (shape.degree === usual.degree ? report.widened : report.lowered).push(node);
      return;
    }
    const point = [i, j, k].slice(0, grid.dimension).map((index, axis) => grid.coordinates[axis][index]);
    throw new InputError(`the grid is too coarse near (${point.join(", ")}); use more cells, or finite-volume`);
  };

  const blocks = groupInBlocks(layout, band, width);
  let done = 0;
  for (const [corner, nodes] of blocks) {
    if (done++ % BLOCKS_BETWEEN_REPORTS === 0) await monitor?.("fitting", done / blocks.size);
    if (nodes.length === 1) {
      addAlone(nodes[0]);
      continue;
    }
    const [i, j, k] = nodeIndices(grid, corner);
    fit.fit(shared, i, j, k);
    const unsound = nodes.filter((node) => {
      const at = nodeIndices(grid, node);
      return !addIfSound(
        node,
        fit.formula(fit.pieceOfNode(node), 0, at[0] - i, at[1] - j, at[2] - k),
        LARGEST_SHARED_GAIN,
      );
    });
    unsound.forEach(addAlone);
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
