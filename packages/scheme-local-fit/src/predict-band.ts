import { type Grid, type Monitor, nodeIndices } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import { LocalFit } from "@jumpgrid/relations";
import type { Unknowns } from "@jumpgrid/space";
import { type BandReport, type Finish, Predictor, type Visitor } from "./predictor.js";

export interface BandOptions {
  readonly unknowns: Unknowns;
  readonly order: number;
  readonly band: readonly number[];
  readonly threads: number;
  readonly monitor?: Monitor;
  /** Whether to keep the weights of the data from the start. */
  readonly manyLoads?: boolean;
}

const BLOCKS_BETWEEN_REPORTS = 64;
/** Fits under way for each thread, so that none waits while the next is prepared. */
const FITS_PER_THREAD = 4;
/** Address space for those, of which they touch little. A fit that finds no room stays on the caller's thread. */
const BYTES_PER_THREAD = 2 ** 28;

/** Gives `visit` the predictions for the band's nodes, those of one fit together. One fit serves a block of 4 or 8. */
export async function predictBand(options: BandOptions, keepData: boolean, visit: Visitor): Promise<BandReport> {
  const { unknowns, order, band, threads, monitor } = options;
  const workspace = threads > 1 ? new Workspace(threads * BYTES_PER_THREAD, threads) : undefined;
  const first = new LocalFit(unknowns, order, { workspace, listsEquations: keepData });
  const others = workspace ? FITS_PER_THREAD * threads - 1 : 0;
  const fits = [
    first,
    ...Array.from({ length: others }, () => new LocalFit(unknowns, order, { workspace, sibling: first })),
  ];
  const predictor = new Predictor(unknowns, order, keepData, visit);
  const blocks = groupInBlocks(unknowns.layout.grid, band, predictor.blockShape.width);
  const underWay: Finish[] = [];
  let started = 0;
  for (const [corner, nodes] of blocks) {
    if (started % BLOCKS_BETWEEN_REPORTS === 0) await monitor?.("fitting", started / blocks.size);
    // The fits are used in turn, so the oldest must be finished before its turn comes again.
    if (underWay.length === fits.length) {
      const finishOldest = underWay.shift()!;
      finishOldest();
    }
    const fit = fits[started % fits.length];
    started++;
    underWay.push(nodes.length === 1 ? predictor.startAlone(fit, nodes[0]) : predictor.startBlock(fit, corner, nodes));
  }
  for (const finish of underWay) finish();
  return predictor.report;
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
