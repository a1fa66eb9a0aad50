import { InputError, type LinearSolver } from "@jumpgrid/core";
import { iterate } from "./iterate.js";
import type { Iteration } from "./iteration.js";
import type { Start } from "./refinement.js";

/** Conjugate gradients, for an operator and a preconditioner that are symmetric and positive definite. */
export const cg: LinearSolver = async (system, options = {}) => {
  if (system.symmetric === false) throw new InputError("cg needs a symmetric system; use gmres or bicgstab");
  return iterate("cg", system, options, conjugateSteps);
};

async function conjugateSteps(iteration: Iteration, start: Start): Promise<void> {
  const { space, system, vectors } = iteration;
  const { z, correction, goal } = start;
  const [r, direction, image] = [0, 1, 2].map((slot) => vectors.at(slot));
  space.combine(1, start.r, 0, r);
  for (let previousProduct = Infinity; ; iteration.precondition(r, z)) {
    const product = space.dot(r, z);
    if (!(product > 0)) iteration.fail("broke down: the preconditioner is not positive definite");
    space.combine(1, z, product / previousProduct, direction);
    previousProduct = product;

    system.operator.apply(direction, image);
    const curvature = space.dot(direction, image);
    if (!Number.isFinite(curvature)) iteration.fail("met a value that is not finite");
    if (curvature <= 0) iteration.fail("broke down: the operator is not positive definite");
    space.combine(product / curvature, direction, 1, correction);
    space.combine(-product / curvature, image, 1, r);

    const norm = iteration.norm(r);
    await iteration.report(norm);
    if (norm <= goal || !iteration.canStep) return;
  }
}
