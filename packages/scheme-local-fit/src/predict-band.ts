import { type Grid, InputError, type Monitor, nodeIndices, placeOf } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import { type FitShape, fitShapes, LocalFit } from "@jumpgrid/relations";
import type { Unknowns } from "@jumpgrid/space";
import { Prediction } from "./prediction.js";

export interface BandOptions {
  readonly unknowns: Unknowns;
  readonly order: number;
  readonly band: readonly number[];
  readonly threads: number;
  readonly monitor?: Monitor;
  readonly manyLoads?: boolean;
}

export interface BandReport {
  /** Nodes whose fit had to be wider than usual. */
  readonly widened: number[];
  /** Nodes whose fit had to be of lower degree, and so of lower order. */
  readonly lowered: number[];
  /** For each body or hole too small for the grid: one of its nodes, and how many it has. */
  readonly specks: Map<number, number>;
}

type Visitor = (predictions: readonly Prediction[]) => void;

const LARGEST_DEFECT = 1e-9;
/** Sound rows have weights whose absolute sum is a few times the diagonal. */
const LARGEST_GAIN = 20;
/** A node takes a fit of its own when its block's gives a row with more gain than this. */
const LARGEST_SHARED_GAIN = 6;
/** By dimension, along x. Shared fits cost a third as much, but break mirror symmetry and do worse on coarse grids. */
const MOST_CELLS_UNSHARED = [Infinity, 128, 0];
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
  const predictor = new Predictor(options, keepData, visit);
  const blocks = groupInBlocks(unknowns.layout.grid, band, predictor.shared.width);
  const underWay: (() => void)[] = [];
  let started = 0;
  for (const [corner, nodes] of blocks) {
    if (started % BLOCKS_BETWEEN_REPORTS === 0) await monitor?.("fitting", started / blocks.size);
    if (underWay.length === fits.length) underWay.shift()!();
    const fit = fits[started++ % fits.length];
    underWay.push(nodes.length === 1 ? predictor.startAlone(fit, nodes[0]) : predictor.startBlock(fit, corner, nodes));
  }
  for (const finish of underWay) finish();
  return predictor.report;
}

/** Each `start…` prepares a fit, which another thread may then solve, and returns the function that finishes the job. */
class Predictor {
  readonly report: BandReport = { widened: [], lowered: [], specks: new Map() };
  readonly shared: FitShape;
  readonly #grid: Grid;
  readonly #parts: number;
  readonly #shapes: readonly FitShape[];
  readonly #predictions: readonly Prediction[];

  constructor(
    { unknowns, order }: BandOptions,
    keepData: boolean,
    private readonly visit: Visitor,
  ) {
    const { dimension } = (this.#grid = unknowns.layout.grid);
    this.#parts = unknowns.problem.complex ? 2 : 1;
    this.#shapes = fitShapes(dimension, order);
    this.shared = { ...this.#shapes[0], width: this.#grid.cells[0] > MOST_CELLS_UNSHARED[dimension - 1] ? 2 : 1 };
    const length = this.#parts * this.shared.width ** dimension;
    this.#predictions = Array.from({ length }, () => new Prediction(keepData));
  }

  startAlone(fit: LocalFit, node: number, attempt = 0): () => void {
    const shape = this.#shapes[attempt];
    if (shape === undefined) {
      throw new InputError(
        `the grid is too coarse near ${placeOf(this.#grid, node)}; use more cells, or finite-volume`,
      );
    }
    const at = nodeIndices(this.#grid, node);
    fit.fit(shape, ...at, true);
    const piece = this.#request(fit, node, at);
    const wait = fit.rows.solver.startSolving();
    return () => {
      wait();
      if (!this.#predict(fit, 0, 0, node, LARGEST_GAIN)) return this.startAlone(fit, node, attempt + 1)();
      if (shape.degree < this.shared.degree || fit.limited[piece]) this.report.lowered.push(node);
      else if (attempt > 0) this.report.widened.push(node);
      if (fit.speck) this.report.specks.set(fit.speck.node, fit.speck.nodes);
      this.#finish(1);
    };
  }

  startBlock(fit: LocalFit, corner: number, nodes: readonly number[]): () => void {
    const at = nodeIndices(this.#grid, corner);
    const predictAlone = (node: number): void => this.startAlone(fit, node)();
    fit.fit(this.shared, ...at);
    if (fit.speck) return () => nodes.forEach(predictAlone);
    for (const node of nodes) this.#request(fit, node, at);
    const wait = fit.rows.solver.startSolving();
    return () => {
      wait();
      let slots = 0;
      const unsound = nodes.filter(
        (node, request) => !(this.#predict(fit, request, slots, node, LARGEST_SHARED_GAIN) && ++slots),
      );
      if (slots > 0) this.#finish(slots);
      unsound.forEach(predictAlone);
    };
  }

  /** Returns the node's piece. */
  #request(fit: LocalFit, node: number, corner: readonly number[]): number {
    const [i, j, k] = nodeIndices(this.#grid, node);
    const piece = fit.pieceOfNode(node);
    for (let part = 0; part < this.#parts; part++)
      fit.request(piece, part, 0, i - corner[0], j - corner[1], k - corner[2]);
    return piece;
  }

  /** Puts a request's predictions in a slot, and returns whether they are sound. */
  #predict(fit: LocalFit, request: number, slot: number, node: number, largestGain: number): boolean {
    const parts = this.#parts;
    for (let part = 0; part < parts; part++) {
      const formula = fit.rows.formula(parts * request + part);
      const { diagonal, gain } = this.#predictions[parts * slot + part].set(node, part, formula);
      if (!(diagonal > 0 && formula.defect <= LARGEST_DEFECT * diagonal && gain <= largestGain)) return false;
    }
    return true;
  }

  /**
   * A block's nodes mostly predict one another, which would stall Gauss-Seidel. Eliminating them leaves the same
   * equations in a form that it solves.
   */
  #finish(slots: number): void {
    const sound = this.#predictions.slice(0, this.#parts * slots);
    for (const pivot of sound) {
      pivot.measure();
      for (const row of sound) if (row !== pivot) row.eliminate(pivot);
    }
    for (const row of sound) row.measure();
    this.visit(sound);
  }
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
