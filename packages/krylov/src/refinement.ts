import type { Iteration } from "./iteration.js";

/** What a run starts from. Work vectors from slot 0 up are its own. */
export interface Start {
  /** The residual, which the run must leave as it is. */
  readonly r: Float64Array;
  /** M·r; the run may overwrite it. */
  readonly z: Float64Array;
  /** Zeros, to which the run adds its solution of A·correction = r. */
  readonly correction: Float64Array;
  /** ‖r‖ */
  readonly norm: number;
  /** The residual norm to aim for. */
  readonly goal: number;
}

/** Improves the correction until the goal seems met, a restart is due, or the iterations run out. */
export type Run = (iteration: Iteration, start: Start) => Promise<void>;

/** Aiming a little below the need saves a last run for a trifle. */
const MARGIN = 0.5;

/** The share of x that rounding errors in the operator may decide, if the tolerance is tighter. */
const LARGEST_DOUBT = 1e-6;

/** An x this many times larger than the preconditioner's first answer is suspect. */
const LARGEST_GROWTH = 1e3;
/** Rounding errors above this share of b call for a look, even if x has settled. */
const LOUD = 1e-2;
/** Factors that change how every product rounds. Two, since a small system may pass one trial by luck. */
const RESCALINGS = [Math.SQRT1_2, Math.LOG10E];
/** A fresh relative residual this small shows that the system is consistent, whatever the tolerance. */
const BEYOND_DOUBT = 1e-11;

/**
 * Each run's correction is applied to r by the operator itself, so no recurrence is trusted. Taking r from x instead
 * would add the rounding of x, which at high contrast is far above any tolerance and yet harmless.
 */
export class Refinement {
  readonly #r: Float64Array;
  readonly #z: Float64Array;
  readonly #correction: Float64Array;
  /** ‖r‖ and ‖x‖ */
  #norm = 0;
  #size: number;
  /** The largest ‖x‖ since r was last taken from x. */
  #peak = 0;
  /** The largest residual that a run has left well above its own estimate, as rounding errors make it do. */
  #noise = 0;
  /** The summed norms of the corrections since the first such run. */
  #moved = 0;
  /** ‖x‖ + ‖M·r‖ at the start; 0 without a preconditioner. */
  #foreseen = 0;

  constructor(
    private readonly iteration: Iteration,
    private readonly run: Run,
    private readonly reference: number,
  ) {
    [this.#r, this.#z, this.#correction] = [0, 1, 2].map(() => iteration.vectors.borrow());
    this.#size = iteration.norm(iteration.x);
  }

  /**
   * An inconsistent system can seem to converge: x grows until rounding errors in A·x make up the missing part of b.
   * Such errors differ at each evaluation. So if x moved much after they showed, or outgrew all that M foresaw, it
   * must survive residuals that are rounded afresh.
   */
  async solve(): Promise<void> {
    const { iteration } = this;
    const isSettled = (): boolean => this.#moved <= Math.max(iteration.tolerance, LARGEST_DOUBT) * this.#size;
    this.#takeResidualFromX();
    await this.#converge();
    const outgrown = this.#size > LARGEST_GROWTH * this.#foreseen;
    const suspect = outgrown || !isSettled();
    if (!suspect && this.#noise <= LOUD * this.reference) return;
    for (const scale of RESCALINGS) {
      this.#takeResidualFromX(scale);
      const fresh = this.#norm / this.reference;
      if (fresh <= Math.max(iteration.tolerance, BEYOND_DOUBT)) continue;
      if (!suspect && (fresh <= LOUD || this.#isHarmless())) continue;
      if (outgrown && fresh > 1) this.#failAsSingular(fresh);
      [this.#noise, this.#moved] = [this.#norm, 0];
      await this.#converge();
      if (!isSettled()) this.#failAsSingular(fresh);
    }
  }

  /** Whether M takes r for a small change of x, as it does the rounding of a stiff inclusion. */
  #isHarmless(): boolean {
    this.iteration.precondition(this.#r, this.#z);
    return this.iteration.norm(this.#z) <= Math.sqrt(LARGEST_DOUBT) * this.#size;
  }

  #failAsSingular(residual: number): never {
    this.iteration.residual = residual;
    return this.iteration.fail("broke down: the system is singular to working precision");
  }

  async #converge(): Promise<void> {
    const { iteration } = this;
    const { system, tolerance, judgesResidualAlone } = iteration;
    const [r, z, correction] = [this.#r, this.#z, this.#correction];
    for (let norm = this.#norm; norm > 0; norm = this.#norm) {
      iteration.residual = Math.max(iteration.residual, norm / this.reference);
      if (judgesResidualAlone && norm <= tolerance * this.reference) {
        return iteration.reportMeasured(norm / this.reference, norm);
      }
      iteration.precondition(r, z);
      const change = iteration.norm(z);
      if (system.preconditioner) this.#foreseen ||= this.#size + change;
      // A change above ‖x‖ says only that no digit of x is right.
      const error = system.preconditioner && change > 0 ? change / Math.max(this.#size, change) : 0;
      const residual = Math.max(norm / this.reference, judgesResidualAlone ? 0 : error);
      await iteration.reportMeasured(residual, norm);
      if (residual <= tolerance) return;
      if (change === 0) iteration.fail("broke down: the preconditioner maps the residual to zero");

      const goal = Math.max(((judgesResidualAlone ? 1 : MARGIN) * tolerance) / residual, Number.EPSILON) * norm;
      await this.run(iteration, { r, z, correction, norm, goal });
      this.#applyCorrection();
    }
    await iteration.reportMeasured(0, 0);
  }

  #applyCorrection(): void {
    const { iteration } = this;
    const { space, x, tolerance } = iteration;
    space.combine(1, this.#correction, 1, x);
    this.#size = iteration.norm(x);
    this.#peak = Math.max(this.#peak, this.#size);
    if (this.#noise > 0) this.#moved += iteration.norm(this.#correction);
    // An x that was once much larger has lost digits of which r knows nothing.
    if (Number.EPSILON * this.#peak > tolerance * this.#size) this.#takeResidualFromX();
    else this.#subtractCorrection();
    if (this.#norm > 2 * iteration.estimate) this.#noise = Math.max(this.#noise, this.#norm);
  }

  /** Sets r = b − A·(scale·x) / scale. */
  #takeResidualFromX(scale = 1): void {
    const { space, system, x } = this.iteration;
    space.combine(1, system.rightSide, 0, this.#r);
    this.#norm = this.reference;
    this.#peak = this.#size;
    if (this.#size === 0) return;
    space.combine(scale, x, 0, this.#correction);
    this.#subtractCorrection(1 / scale);
  }

  /** Takes weight·A·correction from r, and clears the correction. */
  #subtractCorrection(weight = 1): void {
    const { space, system } = this.iteration;
    system.operator.apply(this.#correction, this.#z);
    space.combine(-weight, this.#z, 1, this.#r);
    this.#norm = this.iteration.norm(this.#r);
    this.#correction.fill(0);
  }
}
