import { InputError, type LinearSolver } from "@jumpgrid/core";
import { iterate, type Outcome, type Start } from "./iterate.js";
import type { Iteration } from "./iteration.js";

/** Conjugate gradients, for an operator and a preconditioner that are symmetric and positive definite. */
export const cg: LinearSolver = async (system, options = {}) => {
  if (system.symmetric === false) throw new InputError("cg needs a symmetric system; use gmres or bicgstab");
  return iterate("cg", system, options, conjugateSteps);
};

async function conjugateSteps(iteration: Iteration, { r, z, norm, goal }: Start): Promise<Outcome> {
  const { space, system, x, vectors } = iteration;
  const direction = vectors.at(2);
  const image = vectors.at(3);
  let residualNorm = iteration.norm(r);
  let previousProduct = Infinity;
  for (;;) {
    const product = space.dot(r, z);
    if (!(product > 0)) iteration.fail("broke down: the preconditioner is not positive definite");
    space.combine(1, z, product / previousProduct, direction);
    previousProduct = product;

    system.operator.apply(direction, image);
    const curvature = space.dot(direction, image);
    if (!Number.isFinite(curvature)) iteration.fail("met a value that is not finite");
    if (curvature <= 0) iteration.fail("broke down: the operator is not positive definite");
    space.combine(product / curvature, direction, 1, x);
    space.combine(-product / curvature, image, 1, r);

    // ‖M·r‖ shrinks about as ‖r‖ does. Foreseeing the last step lets its application of M go to the true residual.
    const gain = norm / residualNorm;
    residualNorm = iteration.norm(r);
    const estimate = gain * residualNorm;
    if (estimate <= goal || !iteration.canStep) return { estimate };

    iteration.precondition(r, z);
    norm = iteration.norm(z);
    await iteration.report(norm);
    if (norm <= goal) return { estimate: norm };
  }
}
