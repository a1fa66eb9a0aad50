import { InputError, type LinearResult, type LinearSystem } from "@jumpgrid/core";
import { Arnoldi } from "./arnoldi.js";
import { iterate } from "./iterate.js";
import type { Iteration, KrylovOptions } from "./iteration.js";
import type { Start } from "./refinement.js";

export interface GmresOptions extends KrylovOptions {
  /** Steps between restarts. Each step holds one vector, or two in `fgmres`. Default 30. */
  readonly restart?: number;
  /**
   * Sets y = A·x with a relative error well below `slack`. If given, it serves the steps, whose slack grows as the
   * residual falls (Simoncini and Szyld 2003), and the system's operator only checks each run.
   */
  readonly inexactProduct?: (x: Float64Array, y: Float64Array, slack: number) => void;
}

/** A run that has gained this much loses nothing by a restart, which keeps the basis short. */
const GAIN_BEFORE_RESTART = 1e-4;
/** Long vectors restart a digit sooner, to save memory. */
const LONG_VECTOR = 2e6;

/** Restarted GMRES, preconditioned on the right: it minimises ‖b − A·x‖. */
export async function gmres(system: LinearSystem, options: GmresOptions = {}): Promise<LinearResult> {
  const restart = restartLength(options);
  return iterate("gmres", system, options, async (iteration, start) => {
    const { z, correction } = start;
    const arnoldi = await extendBasis(iteration, start, { ...options, restart }, () => z, 1);
    const y = arnoldi.coefficients();
    if (y.length === 1) return iteration.space.combine(y[0], z, 0, correction);
    y.forEach((weight, j) => iteration.space.combine(weight, arnoldi.basis[j], j === 0 ? 0 : 1, z));
    if (iteration.judgesResidualAlone) iteration.preconditionUncounted(z, correction);
    else iteration.precondition(z, correction);
  });
}

/**
 * Flexible GMRES keeps the image of each basis vector under M. So it saves an application of M in each run, and takes
 * a preconditioner that changes between applications, such as an inner iteration.
 */
export async function fgmres(system: LinearSystem, options: GmresOptions = {}): Promise<LinearResult> {
  const restart = restartLength(options);
  return iterate("fgmres", system, options, async (iteration, start) => {
    const direction = (j: number): Float64Array => (j === 0 ? start.z : iteration.vectors.at(2 * j - 1));
    const arnoldi = await extendBasis(iteration, start, { ...options, restart }, direction, 2);
    arnoldi
      .coefficients()
      .forEach((weight, j) => iteration.space.combine(weight, direction(j), j === 0 ? 0 : 1, start.correction));
  });
}

/**
 * Arnoldi steps on A·M. The first basis vector borrows `correction`, and vector j lives in slot j·spacing.
 * Its image under M goes to `direction(j)`.
 */
async function extendBasis(
  iteration: Iteration,
  { r, z, correction, norm, goal }: Start,
  { restart, inexactProduct }: GmresOptions & { restart: number },
  direction: (j: number) => Float64Array,
  spacing: number,
): Promise<Arnoldi> {
  iteration.space.combine(1, r, 0, correction);
  const arnoldi = new Arnoldi(iteration, correction, norm);
  const gain = (r.length > LONG_VECTOR ? 10 : 1) * GAIN_BEFORE_RESTART;
  const enough = iteration.judgesResidualAlone ? goal : Math.max(goal, gain * norm);
  const isDone = (): boolean => arnoldi.residual <= enough || (iteration.judgesResidualAlone && arnoldi.isSpent);
  do {
    const step = arnoldi.steps;
    const unit = arnoldi.next();
    if (step === 0) iteration.scale(1 / norm, z);
    else iteration.precondition(unit, direction(step));
    const image = iteration.vectors.at(spacing * (step + 1));
    if (inexactProduct) inexactProduct(direction(step), image, enough / arnoldi.residual);
    else iteration.system.operator.apply(direction(step), image);
    arnoldi.extend(image);
    await iteration.report(arnoldi.residual);
  } while (!isDone() && arnoldi.steps < restart && iteration.canStep);
  return arnoldi;
}

function restartLength({ restart = 30 }: GmresOptions): number {
  if (Number.isSafeInteger(restart) && restart > 0) return restart;
  throw new InputError(`restart must be a positive whole number, not ${restart}`);
}
