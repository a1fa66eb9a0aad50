import type { LinearOperator, LinearSolver, LinearSystem } from "@jumpgrid/core";
import { gmres } from "@jumpgrid/krylov";
import type { FastSolver } from "./api.js";
import { Corrections } from "./corrections.js";
import type { Jumps } from "./jumps.js";

/** One more unknown, the amount of some source, and one more equation, that a measure of the solution is 0. */
export interface Border {
  addSource(amount: number, source: Float64Array): void;
  measure(values: Float64Array): number;
}

const MOST_ITERATIONS = 2000;
const LONGEST_BASIS = 400;
const SHORTEST_BASIS = 50;
const BASIS_BYTES = 2 ** 30;
/** An iterative A⁻¹ is this much more accurate than the step that asks for it needs to be. */
const INNER_MARGIN = 0.1;

/** The most vectors that GMRES keeps for a system of this size. */
export function basisLength(size: number): number {
  return Math.min(Math.max(Math.floor(BASIS_BYTES / (8 * size)), SHORTEST_BASIS), LONGEST_BASIS);
}

/**
 * A·U = F + B·Q and Q = C·U + Φ with U eliminated: (I − C·A⁻¹·B)·Q = Φ + C·U₀, where U₀ = A⁻¹·F. A product costs one
 * fast solve. The unknowns are Q and then the borders'.
 */
export class SchurComplement implements LinearOperator {
  readonly size: number;
  readonly system: LinearSystem;
  readonly corrections: Corrections;

  constructor(
    readonly fast: FastSolver,
    readonly jumps: Jumps,
    private readonly borders: readonly Border[] = [],
  ) {
    this.size = jumps.size + borders.length;
    this.corrections = new Corrections(jumps.windows, fast);
    this.system = { operator: this, rightSide: new Float64Array(this.size), symmetric: false, solver: this.#solver };
  }

  /** @param accuracy what is asked of the fast solver; 0 is all that it can give */
  apply(x: Float64Array, y: Float64Array, accuracy = 0): void {
    this.#observe(this.#response(x, accuracy), y);
    for (let row = 0; row < this.size; row++) y[row] = (row < this.jumps.size ? x[row] : 0) - y[row];
  }

  /** Sets the system's right side, from U₀ and Φ. */
  load(uncorrected: Float64Array, jumpData: Float64Array): void {
    const { rightSide } = this.system;
    this.#observe(uncorrected, rightSide);
    for (let row = 0; row < jumpData.length; row++) rightSide[row] += jumpData[row];
  }

  /** U = U₀ + A⁻¹·B·Q on the lattice. The next product overwrites it. */
  values(x: Float64Array, uncorrected: Float64Array): Float64Array {
    const values = this.#response(x, 0);
    for (let position = 0; position < values.length; position++) values[position] += uncorrected[position];
    return values;
  }

  #response(x: Float64Array, accuracy: number): Float64Array {
    const source = this.fast.source.fill(0);
    this.corrections.add(x, source);
    this.borders.forEach((border, number) => border.addSource(x[this.jumps.size + number], source));
    return this.fast.solve(accuracy);
  }

  #observe(values: Float64Array, out: Float64Array): void {
    this.jumps.apply(values, out);
    this.borders.forEach((border, number) => (out[this.jumps.size + number] = -border.measure(values)));
  }

  /** Late steps of GMRES need few digits, which halves the work of an iterative A⁻¹. */
  readonly #solver: LinearSolver = (system, options = {}) =>
    gmres(system, {
      ...options,
      maxIterations: options.maxIterations ?? MOST_ITERATIONS,
      restart: basisLength(this.size),
      stopOn: "residual",
      // A caller may pass a system of its own that is built on this one.
      inexactProduct: system.operator === this ? (x, y, slack) => this.apply(x, y, INNER_MARGIN * slack) : undefined,
    });
}
