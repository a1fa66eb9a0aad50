import {
  ConvergenceError,
  InputError,
  plainSpace,
  type LinearSolverOptions,
  type LinearSystem,
  type Monitor,
  type VectorSpace,
} from "@jumpgrid/core";
import { Outlook } from "./outlook.js";
import { WorkVectors } from "./work-vectors.js";

export interface KrylovOptions extends LinearSolverOptions {
  /**
   * "residual" stops as textbooks do, at the first step with ‖r‖ ≤ tolerance·‖b‖: GMRES then restarts only when its
   * basis is full or rounding stalls it, and `iterations` counts its steps alone. Default "error", which also bounds ‖M·r‖.
   */
  readonly stopOn?: "error" | "residual";
}

/** Below this a sum of squares may have lost terms to underflow. */
const SMALLEST_SAFE_SQUARE = 1e-280;

/** The state of one solve, and the operations that every method is written in. */
export class Iteration {
  readonly space: VectorSpace;
  readonly tolerance: number;
  readonly judgesResidualAlone: boolean;
  readonly x: Float64Array;
  readonly vectors: WorkVectors;
  /** Preconditioner applications so far. */
  count = 0;
  /** The latest relative residual. */
  residual = 1;
  /** The latest ‖r‖, measured or estimated. */
  estimate = 0;
  readonly #limit: number;
  readonly #monitor?: Monitor;
  readonly #outlook?: Outlook;
  /** Converts ‖r‖ to the relative residual of the stopping rule, as of the last time that was measured. */
  #residualPerNorm = 1;
  #fraction = 0;

  constructor(
    readonly name: string,
    readonly system: LinearSystem,
    { tolerance = 1e-10, maxIterations = 200, giveUpEarly = false, x, monitor, stopOn = "error" }: KrylovOptions,
  ) {
    const { size } = system.operator;
    if (!(tolerance > 0 && Number.isFinite(tolerance))) {
      throw new InputError(`tolerance must be a positive number, not ${tolerance}`);
    }
    if (!(Number.isSafeInteger(maxIterations) && maxIterations > 0)) {
      throw new InputError(`maxIterations must be a positive whole number, not ${maxIterations}`);
    }
    if (!["error", "residual"].includes(stopOn))
      throw new InputError(`stopOn must be error or residual, not ${stopOn}`);
    const sizes = { rightSide: system.rightSide.length, preconditioner: system.preconditioner?.size, x: x?.length };
    for (const [part, found = size] of Object.entries(sizes)) {
      if (found !== size) throw new InputError(`${part} has size ${found}, but the operator has size ${size}`);
    }
    if (x === system.rightSide) throw new InputError("x and rightSide must be different vectors");
    this.space = system.space ?? plainSpace;
    this.tolerance = tolerance;
    this.judgesResidualAlone = stopOn === "residual";
    this.x = x ?? this.space.vector(size);
    this.vectors = new WorkVectors(this.space, size);
    this.#limit = maxIterations;
    this.#monitor = monitor;
    if (giveUpEarly) this.#outlook = new Outlook(tolerance, maxIterations);
  }

  /** Whether a method may apply the preconditioner and still leave one application to check its answer. */
  get canStep(): boolean {
    return this.count + (this.judgesResidualAlone ? 0 : 1) < this.#limit;
  }

  /** Sets z = M·r. */
  precondition(r: Float64Array, z: Float64Array): void {
    if (this.count === this.#limit) this.fail(`did not converge within the limit of ${this.#limit} iterations`);
    if (this.#outlook?.isHopeless()) {
      this.fail(`did not converge: after ${this.count} iterations it is too slow for the limit of ${this.#limit}`);
    }
    this.count++;
    this.preconditionUncounted(r, z);
  }

  preconditionUncounted(r: Float64Array, z: Float64Array): void {
    if (this.system.preconditioner) this.system.preconditioner.apply(r, z);
    else this.space.combine(1, r, 0, z);
  }

  /** The Euclidean norm, safe from overflow and underflow. Fails on an entry that is not finite. */
  norm(v: Float64Array): number {
    const square = this.space.dot(v, v);
    if (square > SMALLEST_SAFE_SQUARE && square < Infinity) return Math.sqrt(square);
    let largest = 0;
    for (let i = 0; i < v.length; i++) largest = Math.max(largest, Math.abs(v[i]));
    if (!Number.isFinite(largest)) this.fail("met a value that is not finite");
    if (largest === 0) return 0;
    let sum = 0;
    for (let i = 0; i < v.length; i++) sum += (v[i] / largest) ** 2;
    return largest * Math.sqrt(sum);
  }

  scale(factor: number, v: Float64Array): void {
    this.space.combine(0, v, factor, v);
  }

  /** Records the relative residual of the stopping rule, and the ‖r‖ that goes with it. */
  async reportMeasured(residual: number, residualNorm: number): Promise<void> {
    if (residualNorm > 0) this.#residualPerNorm = residual / residualNorm;
    this.#outlook?.restart();
    await this.report(residualNorm);
  }

  /** Records an estimate of ‖r‖. Progress is the share of the wanted digits gained, and never falls. */
  async report(residualNorm: number): Promise<void> {
    this.estimate = residualNorm;
    this.residual = residualNorm * this.#residualPerNorm;
    this.#outlook?.record(this.count, this.residual);
    const gained = this.residual <= this.tolerance ? 1 : Math.log(this.residual) / Math.log(this.tolerance);
    if (gained > this.#fraction) this.#fraction = Math.min(gained, 1);
    await this.#monitor?.("solve", this.#fraction);
  }

  fail(reason: string): never {
    const figures = `relative residual ${this.residual.toExponential(1)}, tolerance ${this.tolerance.toExponential(1)}`;
    throw new ConvergenceError(`${this.name} ${reason} (${figures})`, this.count, this.residual);
  }
}
