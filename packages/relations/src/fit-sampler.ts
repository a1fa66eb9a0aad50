import { nodeIndices, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { type FitFormula, type FitShape, fitShapes, LocalFit } from "./local-fit.js";

export interface Slope {
  readonly value: number;
  readonly gradient: number[];
}

const LARGEST_DEFECT = 1e-9;
/** A formula with larger weights magnifies the nodal errors more than a lower degree would cost. */
const LARGEST_GAIN = 1000;

/** Evaluates a solution between the nodes by local fits, which know the equation and the jumps. */
export class FitSampler {
  readonly #layout: Layout;
  readonly #values: Float64Array;
  readonly #fit: LocalFit;
  readonly #shapes: FitShape[];

  constructor(problem: Problem, layout: Layout, values: Float64Array, order: number) {
    this.#layout = layout;
    this.#values = values;
    this.#fit = new LocalFit(problem, layout);
    this.#shapes = fitShapes(layout.grid.dimension, order);
  }

  /** The solution of one region at a point in it or within a few cells of it. */
  at(point: readonly number[], region: number): Slope | undefined {
    const { coordinates, spacing, cells } = this.#layout.grid;
    const position = point.map((along, axis) => (along - coordinates[axis][0]) / spacing[axis]);
    const corner = position.map((along, axis) => Math.min(Math.max(Math.round(along), 0), cells[axis]));
    const place = position.map((along, axis) => along - corner[axis]);
    return this.#sample(corner, place, () => this.#fit.pieceNear(region, place));
  }

  atNode(node: number): Slope | undefined {
    return this.#sample(nodeIndices(this.#layout.grid, node), [0, 0, 0], () => this.#fit.pieceOfNode(node));
  }

  #sample([i, j, k]: number[], [x, y, z]: number[], choosePiece: () => number): Slope | undefined {
    const { dimension, spacing } = this.#layout.grid;
    for (const shape of this.#shapes) {
      this.#fit.fit(shape, i, j, k);
      const piece = choosePiece();
      if (piece < 0) continue;
      const lastResort = shape.degree === 1;
      const derivatives: number[] = [];
      for (let derivative = 0; derivative <= dimension; derivative++) {
        const formula = this.#fit.formula(piece, derivative, x, y, z);
        if (!lastResort && !isSound(formula)) break;
        derivatives.push(this.#evaluate(formula, derivative === 0 ? 1 : 0));
      }
      const [value, ...slopes] = derivatives;
      if (slopes.length === dimension) return { value, gradient: slopes.map((slope, axis) => slope / spacing[axis]) };
    }
    return undefined;
  }

  /** Works on differences from the value with the largest weight, so that a large constant costs no digits. */
  #evaluate({ count, nodes, weights, constant, constantOfOne }: FitFormula, ofOne: number): number {
    let heaviest = 0;
    for (let k = 1; k < count; k++) if (Math.abs(weights[k]) > Math.abs(weights[heaviest])) heaviest = k;
    const base = this.#values[nodes[heaviest]];
    let sum = constant - constantOfOne * base;
    for (let k = 0; k < count; k++) sum += weights[k] * (this.#values[nodes[k]] - base);
    return sum + ofOne * base;
  }
}

function isSound({ count, weights, defect }: FitFormula): boolean {
  let gain = 0;
  for (let k = 0; k < count; k++) gain += Math.abs(weights[k]);
  return defect <= LARGEST_DEFECT && gain <= LARGEST_GAIN;
}
