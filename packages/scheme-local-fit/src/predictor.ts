import { type Grid, InputError, nodeIndices, placeOf } from "@jumpgrid/core";
import { firstAcceptedFit, type FitShape, fitShapes, LARGEST_DEFECT, type LocalFit } from "@jumpgrid/relations";
import type { Unknowns } from "@jumpgrid/space";
import { LARGEST_AMPLIFICATION, LARGEST_SHARED_AMPLIFICATION, MOST_CELLS_UNSHARED } from "./constants.js";
import { Prediction } from "./prediction.js";

export interface BandReport {
  /** Nodes whose fit had to be wider than usual. */
  readonly widened: number[];
  /** Nodes whose fit had to be of lower degree, and so of lower order. */
  readonly lowered: number[];
  /** For each body or hole too small for the grid: one of its nodes, and how many it has. */
  readonly smallBodies: Map<number, number>;
}

/** Takes the predictions of one fit. They are valid only during the call. */
export type Visitor = (predictions: readonly Prediction[]) => void;

/** Waits for a fit that another thread may be solving, and hands on its predictions. */
export type Finish = () => void;

/** Turns fits into predictions, and falls back on other fits where those are poor. */
export class Predictor {
  readonly report: BandReport = { widened: [], lowered: [], smallBodies: new Map() };
  /** The fit that the nodes of a block share. */
  readonly blockShape: FitShape;
  readonly #grid: Grid;
  readonly #parts: number;
  readonly #shapes: readonly FitShape[];
  /** A slot for each node of a block, with a prediction for each part. */
  readonly #predictions: readonly Prediction[];

  constructor(
    { problem, layout: { grid } }: Unknowns,
    order: number,
    keepsData: boolean,
    private readonly visit: Visitor,
  ) {
    this.#grid = grid;
    this.#parts = problem.complex ? 2 : 1;
    this.#shapes = fitShapes(grid.dimension, order);
    const width = grid.cells[0] > MOST_CELLS_UNSHARED[grid.dimension] ? 2 : 1;
    this.blockShape = { ...this.#shapes[0], width };
    this.#predictions = Array.from({ length: this.#parts * width ** grid.dimension }, () => new Prediction(keepsData));
  }

  /** Starts a fit of one node's own. */
  startAlone(fit: LocalFit, node: number): Finish {
    const usual = this.#startLeavingOut(fit, this.#shapes[0], node);
    return () => {
      const accepted = firstAcceptedFit(this.#shapes, (shape, attempt) => {
        const { piece, wait } = attempt === 0 ? usual : this.#startLeavingOut(fit, shape, node);
        wait();
        this.#fillSlot(0, fit, 0, node);
        return this.#isAcceptable(0, LARGEST_AMPLIFICATION) ? piece : undefined;
      });
      if (!accepted) {
        const place = placeOf(this.#grid, node);
        throw new InputError(`the grid is too coarse near ${place}; use more cells, or finite-volume`);
      }
      const { candidate: shape, attempt, result: piece } = accepted;
      if (shape.degree < this.blockShape.degree || fit.isLimited(piece)) this.report.lowered.push(node);
      else if (attempt > 0) this.report.widened.push(node);
      if (fit.smallBody) this.report.smallBodies.set(fit.smallBody.node, fit.smallBody.nodes);
      this.#handOn(1);
    };
  }

  /** Starts one fit for some nodes of the block with this lowest corner. */
  startBlock(fit: LocalFit, corner: number, nodes: readonly number[]): Finish {
    const at = nodeIndices(this.#grid, corner);
    fit.fit(this.blockShape, ...at);
    if (fit.smallBody) return () => this.#predictAlone(fit, nodes);
    for (const node of nodes) this.#request(fit, node, at);
    const wait = fit.startSolving();
    return () => {
      wait();
      const rejected: number[] = [];
      let slots = 0;
      for (const [request, node] of nodes.entries()) {
        this.#fillSlot(slots, fit, request, node);
        if (this.#isAcceptable(slots, LARGEST_SHARED_AMPLIFICATION)) slots++;
        else rejected.push(node);
      }
      if (slots > 0) this.#handOn(slots);
      this.#predictAlone(fit, rejected);
    };
  }

  #predictAlone(fit: LocalFit, nodes: readonly number[]): void {
    for (const node of nodes) {
      const finish = this.startAlone(fit, node);
      finish();
    }
  }

  #startLeavingOut(fit: LocalFit, shape: FitShape, node: number): { piece: number; wait: () => void } {
    const at = nodeIndices(this.#grid, node);
    fit.fit(shape, ...at, true);
    const piece = this.#request(fit, node, at);
    return { piece, wait: fit.startSolving() };
  }

  /** Asks for each part of a node's value, and returns the node's piece. */
  #request(fit: LocalFit, node: number, corner: readonly number[]): number {
    const [i, j, k] = nodeIndices(this.#grid, node);
    const piece = fit.pieceOfNode(node);
    for (let part = 0; part < this.#parts; part++) {
      fit.request(piece, part, 0, i - corner[0], j - corner[1], k - corner[2]);
    }
    return piece;
  }

  #fillSlot(slot: number, fit: LocalFit, request: number, node: number): void {
    const parts = this.#parts;
    for (let part = 0; part < parts; part++) {
      this.#predictions[parts * slot + part].set(node, part, fit.answer(parts * request + part));
    }
  }

  /** A row is divided by its diagonal, which magnifies the defect too. */
  #isAcceptable(slot: number, largestAmplification: number): boolean {
    for (let part = 0; part < this.#parts; part++) {
      const { diagonal, amplification, formula } = this.#predictions[this.#parts * slot + part];
      const isDetermined = diagonal > 0 && formula.defect <= LARGEST_DEFECT * diagonal;
      if (!(isDetermined && amplification <= largestAmplification)) return false;
    }
    return true;
  }

  /**
   * A block's nodes mostly predict one another, which would stall Gauss-Seidel. Eliminating them from each other's rows
   * leaves the same equations in a form that it solves.
   */
  #handOn(slots: number): void {
    const rows = this.#predictions.slice(0, this.#parts * slots);
    for (const pivot of rows) {
      pivot.measure();
      for (const row of rows) if (row !== pivot) row.eliminate(pivot);
    }
    for (const row of rows) row.measure();
    this.visit(rows);
  }
}
