import { ConvergenceError, InputError, type Instant, type Problem, suggestion } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import type { SteadyOptions } from "./api.js";
import { firstIterate } from "./first-iterate.js";
import type { LinearSolves, Solved } from "./linear-solves.js";
import { type Fluxes, linearize, type Space } from "./linearize.js";
import { combine, relativeChange, type State } from "./state.js";

const METHODS = ["newton", "picard"];
const MOST_ITERATIONS = 100;
/** The relative change below which Newton's method is first tried; a quarter of the last after each failure. */
const NEWTON_RANGE = 0.5;
/** The error left may be this multiple of the linear tolerance, itself far below the discretisation error. */
const GOAL = 10;
/** Changes smaller than this that no longer fall are rounding errors. */
const ROUNDING = 1e-9;
const LEAST_RELAXATION = 0.05;

export function checkNonlinear({ nonlinear = "newton" }: SteadyOptions): void {
  if (METHODS.includes(nonlinear)) return;
  const hint = suggestion(String(nonlinear), METHODS);
  throw new InputError(`nonlinear must be ${METHODS.join(" or ")}, not "${nonlinear}"${hint}`);
}

export function checkFluxes({ problem, convectiveFlux }: Instant): void {
  if (!convectiveFlux) return;
  if (problem.complex) throw new InputError("convectiveFlux needs real values");
  if (problem.pointSources?.length) {
    throw new InputError("convectiveFlux cannot be combined with point sources; use a narrow smooth `source`");
  }
}

/**
 * Solves problems with a convective flux. Far from the solution it takes Picard steps, with Aitken's relaxation. Close
 * to it, it takes Newton steps, and goes back to where they began if one fails to halve the change.
 */
export class NonlinearIteration {
  /** The error left after a step over its change, θ/(1 − θ) for a contraction θ, as last measured. */
  #remainder = 1;
  readonly #newton: boolean;
  readonly #space: Space;

  constructor(
    private readonly solves: LinearSolves,
    layout: Layout,
    { scheme, nonlinear }: SteadyOptions,
  ) {
    this.#newton = nonlinear !== "picard";
    this.#space = { layout, order: scheme.order };
  }

  async solve(problem: Problem, fluxes: Fluxes, guess?: State): Promise<Solved> {
    let current = guess ?? (await firstIterate(problem, fluxes, this.#space, this.solves));
    let range = this.#newton ? NEWTON_RANGE : 0;
    /** Where the present run of Newton steps began; absent during Picard steps. */
    let origin = this.#newton ? guess : undefined;
    let relax = aitken();
    let [change, previous] = [Infinity, Infinity];
    // A time step trusts the last one's contraction, a little less each time (Hairer and Wanner's rule).
    this.#remainder = Math.max(this.#remainder, Number.EPSILON) ** 0.8;

    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const next = await this.#step(problem, fluxes, current, origin !== undefined);
      change = next ? relativeChange(next.values, current.values) : Infinity;
      if (previous < Infinity) this.#remainder = change < previous ? change / (previous - change) : Infinity;
      else if (iteration > 0) this.#remainder = 1;
      const stalled = change < ROUNDING && change > previous / 2 && (origin !== undefined || change >= previous);
      if (next && (stalled || Math.min(this.#remainder, 10) * change <= GOAL * this.solves.tolerance)) {
        this.#remainder = Math.min(this.#remainder, 1);
        // Warnings should speak of the user's coefficients, and not of Newton's added reaction.
        const rephrase = origin && !guess && next.warnings.length > 0;
        return (rephrase && (await this.#step(problem, fluxes, next, false))) || next;
      }

      if (origin && !(next && change <= previous / 2)) {
        [current, origin, range, previous, relax] = [origin, undefined, range / 4, Infinity, aitken()];
      } else if (next) {
        current = origin ? next : relax(current, next);
        previous = change;
        if (!origin && change < range) [origin, previous] = [current, Infinity];
      }
    }
    throw new ConvergenceError(
      `the ${this.#newton ? "Newton" : "Picard"} iteration did not converge in ${MOST_ITERATIONS} steps ` +
        `(relative change ${change.toExponential(1)}): the grid may miss a layer, or there may be no solution`,
      MOST_ITERATIONS,
      change,
    );
  }

  /** A Newton step may meet an indefinite operator that defeats the linear solver; it then gives nothing. */
  async #step(problem: Problem, fluxes: Fluxes, from: State, newton: boolean): Promise<Solved | undefined> {
    try {
      return await this.solves.solve(linearize(problem, fluxes, this.#space, from.values, newton), from.x);
    } catch (error) {
      if (newton && error instanceof ConvergenceError) return undefined;
      throw error;
    }
  }
}

/** Steps by ω·d along each proposed change d, with ω from the secant through the last two (Irons and Tuck). */
function aitken(): (current: State, proposed: State) => State {
  let last: Float64Array | undefined;
  let weight = 1;
  return (current, proposed) => {
    const change = proposed.values.map((value, node) => value - current.values[node] || 0);
    let [along, square] = [0, 0];
    for (let node = 0; last && node < change.length; node++) {
      along += last[node] * (last[node] - change[node]);
      square += (last[node] - change[node]) ** 2;
    }
    if (square > 0) weight = along > 0 ? Math.min(Math.max((weight * along) / square, LEAST_RELAXATION), 1) : 1;
    last = change;
    return { ...combine([1 - weight, weight], [current, proposed]), x: proposed.x };
  };
}
