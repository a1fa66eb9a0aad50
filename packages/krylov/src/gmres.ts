import { InputError, type LinearResult, type LinearSolverOptions, type LinearSystem } from "@jumpgrid/core";
import { Arnoldi } from "./arnoldi.js";
import { iterate } from "./iterate.js";

export interface GmresOptions extends LinearSolverOptions {
  /** Steps between restarts. Each step holds one vector, or two in `fgmres`. Default 30. */
  readonly restart?: number;
}

/** Restarted GMRES, preconditioned on the left: it minimises ‖M(b − A·x)‖, which the stopping rule judges. */
export async function gmres(system: LinearSystem, options: GmresOptions = {}): Promise<LinearResult> {
  const restart = restartLength(options);
  return iterate("gmres", system, options, async (iteration, { r: scratch, z, norm, goal }) => {
    const arnoldi = new Arnoldi(iteration, z, norm);
    while (arnoldi.residual > goal && arnoldi.steps < restart && iteration.canStep) {
      const image = iteration.vectors.at(2 + arnoldi.steps);
      system.operator.apply(arnoldi.next(), scratch);
      iteration.precondition(scratch, image);
      arnoldi.extend(image);
      await iteration.report(arnoldi.residual);
    }
    const y = arnoldi.coefficients();
    y.forEach((weight, j) => iteration.space.combine(weight, arnoldi.basis[j], 1, iteration.x));
    return { estimate: arnoldi.residual, magnitude: norm + arnoldi.operatorNorm * Math.hypot(...y) };
  });
}

/**
 * Flexible GMRES, for a preconditioner that changes between applications, such as an inner iteration.
 * It minimises ‖b − A·x‖, and takes ‖M·r‖ to shrink in proportion until the true residual says otherwise.
 */
export async function fgmres(system: LinearSystem, options: GmresOptions = {}): Promise<LinearResult> {
  const restart = restartLength(options);
  return iterate("fgmres", system, options, async (iteration, { r, z, norm, goal }) => {
    const arnoldi = new Arnoldi(iteration, r, iteration.norm(r));
    const gain = norm / arnoldi.residual;
    // Work vectors alternate: basis vector j in slot 2j, its image under M in slot 2j + 1.
    const direction = (j: number): Float64Array => iteration.vectors.at(2 * j + 1);
    do {
      const step = arnoldi.steps;
      const unit = arnoldi.next();
      if (step === 0) iteration.scale(1 / arnoldi.residual, z);
      else iteration.precondition(unit, direction(step));
      const image = iteration.vectors.at(2 * step + 2);
      system.operator.apply(direction(step), image);
      arnoldi.extend(image);
      await iteration.report(gain * arnoldi.residual);
    } while (gain * arnoldi.residual > goal && arnoldi.steps < restart && iteration.canStep);
    arnoldi.coefficients().forEach((weight, j) => iteration.space.combine(weight, direction(j), 1, iteration.x));
    return { estimate: gain * arnoldi.residual };
  });
}

function restartLength({ restart = 30 }: GmresOptions): number {
  if (Number.isSafeInteger(restart) && restart > 0) return restart;
  throw new InputError(`restart must be a positive whole number, not ${restart}`);
}
