import { InputError, type LinearOperator, type LinearResult, type LinearSystem } from "@jumpgrid/core";
import { iterate } from "./iterate.js";
import type { KrylovOptions } from "./iteration.js";

export interface BicgOptions extends KrylovOptions {
  /** Aᵀ, and Mᵀ if the system has a preconditioner. */
  readonly transposed: { readonly operator: LinearOperator; readonly preconditioner?: LinearOperator };
}

/** Biconjugate gradients. An iteration applies A, M and their transposes once each. */
export async function bicg(system: LinearSystem, options: BicgOptions): Promise<LinearResult> {
  const { transposed } = options;
  if (!system.preconditioner !== !transposed.preconditioner) {
    throw new InputError("bicg needs the preconditioner and its transpose, or neither");
  }
  return iterate("bicg", system, options, async (iteration, start) => {
    const { space, vectors } = iteration;
    const { z, correction, goal } = start;
    const [r, shadow, direction, shadowDirection, image] = [0, 1, 2, 3, 4].map((slot) => vectors.at(slot));
    space.combine(1, start.r, 0, r);
    space.combine(1 / start.norm, r, 0, shadow);
    for (let previous = Infinity; ; iteration.precondition(r, z)) {
      const product = space.dot(shadow, z);
      transposed.preconditioner?.apply(shadow, image);
      space.combine(1, z, product / previous, direction);
      space.combine(1, transposed.preconditioner ? image : shadow, product / previous, shadowDirection);
      system.operator.apply(direction, image);
      const step = product / space.dot(shadowDirection, image);
      if (step === 0 || !Number.isFinite(step)) {
        // A restart brings a new shadow residual, unless this one is new.
        if (previous === Infinity) iteration.fail("broke down: the residual is orthogonal to its image; try gmres");
        return;
      }
      space.combine(step, direction, 1, correction);
      space.combine(-step, image, 1, r);
      const norm = iteration.norm(r);
      await iteration.report(norm);
      if (norm <= goal || !iteration.canStep) return;
      transposed.operator.apply(shadowDirection, image);
      space.combine(-step, image, 1, shadow);
      previous = product;
    }
  });
}
