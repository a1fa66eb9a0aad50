import { type Grid, InputError, type Monitor, nodeIndices, placeOf } from "@jumpgrid/core";
import { fitShapes, LocalFit, type Unknowns } from "@jumpgrid/relations";
import { Prediction } from "./prediction.js";

export interface BandOptions {
  readonly unknowns: Unknowns;
  readonly order: number;
  readonly band: readonly number[];
  readonly monitor?: Monitor;
}

export interface BandReport {
  /** Nodes whose fit had to be wider than usual. */
  readonly widened: number[];
  /** Nodes whose fit had to be of lower degree, and so of lower order. */
  readonly lowered: number[];
  /** For each body or hole too small for the grid: one of its nodes, and how many it has. */
  readonly specks: Map<number, number>;
}

const LARGEST_DEFECT = 1e-9;
/** Sound rows have weights whose absolute sum is a few times the diagonal. */
const LARGEST_GAIN = 20;
/** A node takes a fit of its own when its block's gives a row with more gain than this. */
const LARGEST_SHARED_GAIN = 6;
const BLOCKS_BETWEEN_REPORTS = 64;

/** Gives `visit` the prediction for each part of each band node. In 3D one fit serves a block of eight nodes. */
export async function predictBand(
  { unknowns, order, band, monitor }: BandOptions,
  keepData: boolean,
  visit: (prediction: Prediction) => void,
): Promise<BandReport> {
  const { grid } = unknowns.layout;
  const width = grid.dimension === 3 ? 2 : 1;
  const shapes = fitShapes(grid.dimension, order);
  const shared = { ...shapes[0], width };
  const fit = new LocalFit(unknowns, order);
  const { parts } = fit.rows;
  const report: BandReport = { widened: [], lowered: [], specks: new Map() };
  const predictions = Array.from({ length: parts * width ** grid.dimension }, () => new Prediction(keepData));

  const predict = (slot: number, node: number, corner: readonly number[], largestGain: number): boolean => {
    const [i, j, k] = nodeIndices(grid, node);
    const piece = fit.pieceOfNode(node);
    for (let part = 0; part < parts; part++) {
      const formula = fit.formula(piece, part, 0, i - corner[0], j - corner[1], k - corner[2]);
      const { diagonal, gain } = predictions[parts * slot + part].set(node, part, formula);
      if (!(diagonal > 0 && formula.defect <= LARGEST_DEFECT * diagonal && gain <= largestGain)) return false;
    }
    return true;
  };
  // A block's nodes mostly predict one another, which would stall Gauss-Seidel. Eliminating them leaves the same
  // equations in a form that it solves.
  const finish = (slots: number): void => {
    const sound = predictions.slice(0, parts * slots);
    for (const pivot of sound) for (const row of sound) if (row !== pivot) row.eliminate(pivot);
    sound.forEach(visit);
  };
  const predictAlone = (node: number): void => {
    const at = nodeIndices(grid, node);
    for (const shape of shapes) {
      fit.fit(shape, ...at, true);
      if (!predict(0, node, at, LARGEST_GAIN)) continue;
      const piece = fit.pieceOfNode(node);
      if (shape.degree < shared.degree || fit.limited[piece]) report.lowered.push(node);
      else if (shape !== shapes[0]) report.widened.push(node);
      if (fit.speck) report.specks.set(fit.speck.node, fit.speck.nodes);
      return finish(1);
    }
    throw new InputError(`the grid is too coarse near ${placeOf(grid, node)}; use more cells, or finite-volume`);
  };
  const predictBlock = (corner: number, nodes: readonly number[]): void => {
    const at = nodeIndices(grid, corner);
    fit.fit(shared, ...at);
    const unsound: number[] = [];
    let slots = 0;
    for (const node of nodes) {
      if (!fit.speck && predict(slots, node, at, LARGEST_SHARED_GAIN)) slots++;
      else unsound.push(node);
    }
    finish(slots);
    unsound.forEach(predictAlone);
  };

  const blocks = groupInBlocks(grid, band, width);
  let done = 0;
  for (const [corner, nodes] of blocks) {
    if (done++ % BLOCKS_BETWEEN_REPORTS === 0) await monitor?.("fitting", done / blocks.size);
    if (nodes.length === 1) predictAlone(nodes[0]);
    else predictBlock(corner, nodes);
  }
  return report;
}

/** The nodes of each block of width^d, by the block's lowest corner. */
function groupInBlocks(grid: Grid, nodes: readonly number[], width: number): Map<number, number[]> {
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
