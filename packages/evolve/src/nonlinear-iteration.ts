import { ConvergenceError, InputError, type Instant, type Problem } from "@jumpgrid/core";
import { suggestion } from "@jumpgrid/core/internal";
import type { Layout } from "@jumpgrid/geometry";
import type { SteadyOptions } from "./api.js";
import { firstIterate, smootherProblems } from "./first-iterate.js";
import type { LinearSolves, Solved } from "./linear-solves.js";
import { type Fluxes, linearize, type Space, whereDefined } from "./linearize.js";
import { combine, relativeChange, type State } from "./state.js";

const METHODS = ["newton", "picard"];
const MOST_ITERATIONS = 100;
/** The relative change below which Newton's method is first tried, and its fall after each failure. */
const NEWTON_RANGE = 0.5;
const RETREAT = 30;
/** The error left may be this multiple of the linear tolerance, itself far below the discretisation error. */
const GOAL = 10;
/** Changes smaller than this that no longer fall are rounding errors. */
const ROUNDING = 1e-9;
/** The error that may be left in a problem that only leads to another. */
const ON_THE_WAY = 1e-3;
const LARGEST_REMAINDER = 10;
const LEAST_RELAXATION = 0.05;

export function checkNonlinear({ scheme: { name, iteration }, nonlinear }: SteadyOptions): void {
  if (nonlinear === undefined) return;
  if (iteration && nonlinear !== iteration.name) {
    throw new InputError(`${name} has only the ${iteration.name} iteration, not "${nonlinear}"`, { key: "nonlinear" });
  }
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
  /** If each change is θ times the one before, the changes still to come sum to θ/(1 − θ) times the last. This is that factor. */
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

  /** Solves from nothing. */
  async solve(problem: Problem, fluxes: Fluxes): Promise<Solved> {
    let current = await firstIterate(problem, fluxes, this.#space, this.solves);
    const path = smootherProblems(problem, fluxes, this.#space.layout, current);
    for (const [level, smoother] of path.entries()) {
      this.#remainder = Infinity;
      current = await this.#iterate(smoother, fluxes, current, level > 0, ON_THE_WAY);
    }
    this.#remainder = Infinity;
    const solved = await this.#iterate(problem, fluxes, current, path.length > 0);
    // Warnings should speak of the user's coefficients, and not of Newton's added reaction.
    return this.#newton && solved.notices.length > 0 ? this.#step(problem, fluxes, solved, false) : solved;
  }

  /** Solves one of a series of like problems, from a close guess. */
  advance(problem: Problem, fluxes: Fluxes, guess: State): Promise<Solved> {
    // The last problem's factor serves for the first step, moved towards 1 each time (Hairer and Wanner's rule).
    this.#remainder = Math.max(Math.min(this.#remainder, 1), Number.EPSILON) ** 0.8;
    return this.#iterate(problem, fluxes, guess, true);
  }

  async #iterate(problem: Problem, fluxes: Fluxes, guess: State, isClose: boolean, goal?: number): Promise<Solved> {
    let current = guess;
    let range = this.#newton ? NEWTON_RANGE : 0;
    /** Where the present run of Newton steps began; absent during Picard steps. */
    let origin = this.#newton && isClose ? guess : undefined;
    let relax = aitken();
    let change = Infinity;
    /** The change of the step before, if that was of the same kind. */
    let previous = Infinity;

    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const next = await (origin
        ? this.#newtonStep(problem, fluxes, current)
        : this.#step(problem, fluxes, current, false));
      change = next ? relativeChange(next.values, current.values) : Infinity;
      if (previous < Infinity) this.#remainder = change < previous ? change / (previous - change) : Infinity;
      else if (iteration > 0) this.#remainder = Infinity;
      const stalled = change < ROUNDING && change > (origin ? previous / 2 : previous);
      const error = Math.min(this.#remainder, LARGEST_REMAINDER) * change;
      if (next && (stalled || error <= (goal ?? GOAL * this.solves.tolerance))) return next;

      if (origin && !(next && change <= previous / 2)) {
        // Newton's method was tried too early. Picard steps go on from where it began, and closer in this time.
        current = origin;
        origin = undefined;
        range /= RETREAT;
        previous = Infinity;
        relax = aitken();
      } else if (next) {
        current = origin ? next : relax(current, next);
        previous = change;
        if (!origin && change < range) {
          origin = current;
          previous = Infinity;
        }
      }
    }
    throw new ConvergenceError(
      `the ${this.#newton ? "Newton" : "Picard"} iteration did not converge in ${MOST_ITERATIONS} steps ` +
        `(relative change ${change.toExponential(1)}): the grid may miss a layer, or there may be no solution`,
      MOST_ITERATIONS,
      change,
    );
  }

  #step(problem: Problem, fluxes: Fluxes, from: State, newton: boolean): Promise<Solved> {
    return this.solves.solve(linearize(problem, fluxes, this.#space, from.values, newton), { guess: from.x });
  }

  /** Gives nothing if the last step left the flux's range, or an indefinite operator defeats the linear solver. */
  async #newtonStep(problem: Problem, fluxes: Fluxes, from: State): Promise<Solved | undefined> {
    try {
      return await whereDefined(() => this.#step(problem, fluxes, from, true));
    } catch (error) {
      if (error instanceof ConvergenceError) return undefined;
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
