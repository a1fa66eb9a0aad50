import type { LinearResult, LinearSystem } from "@jumpgrid/core";
import { iterate } from "./iterate.js";
import type { Iteration, KrylovOptions } from "./iteration.js";
import type { Start } from "./refinement.js";

/** The smallest cosine allowed in the minimal-residual step, which otherwise stalls on complex eigenvalues. */
const SMALLEST_COSINE = 0.7;

/** BiCGSTAB preconditioned on the right, for any square system in fixed memory. A full step counts as two iterations. */
export function bicgstab(system: LinearSystem, options: KrylovOptions = {}): Promise<LinearResult> {
  return iterate("bicgstab", system, options, stabilisedSteps);
}

async function stabilisedSteps(iteration: Iteration, start: Start): Promise<void> {
  const { space, system, vectors } = iteration;
  const { z, correction, goal } = start;
  const [r, shadow, direction, directionImage, residualImage] = [0, 1, 2, 3, 4].map((slot) => vectors.at(slot));
  let norm = start.norm;
  const imageOfZ = (image: Float64Array): number => {
    system.operator.apply(z, image);
    const length = iteration.norm(image);
    if (length === 0) iteration.fail("broke down: the system is singular");
    return length;
  };
  const advance = async (step: number, image: Float64Array): Promise<boolean> => {
    space.combine(step, z, 1, correction);
    space.combine(-step, image, 1, r);
    norm = iteration.norm(r);
    await iteration.report(norm);
    return norm <= goal || !iteration.canStep;
  };

  space.combine(1, start.r, 0, r);
  space.combine(1 / norm, r, 0, shadow);
  space.combine(1, r, 0, direction);
  for (let step = 0, product = norm; ; step++, iteration.precondition(direction, z)) {
    const imageNorm = imageOfZ(directionImage);
    const projection = space.dot(shadow, directionImage);
    if (Math.abs(projection) <= Number.EPSILON * imageNorm) {
      // A restart brings a new shadow residual, unless this one is new.
      if (step === 0) iteration.fail("broke down: the residual is orthogonal to its image; try gmres");
      return;
    }
    const alpha = product / projection;
    if (await advance(alpha, directionImage)) return;

    iteration.precondition(r, z);
    const length = imageOfZ(residualImage);
    const cosine = space.dot(residualImage, r) / length / norm;
    const omega = (cosine < 0 ? -1 : 1) * Math.max(Math.abs(cosine), SMALLEST_COSINE) * (norm / length);
    if (await advance(omega, residualImage)) return;

    const nextProduct = space.dot(shadow, r);
    if (Math.abs(nextProduct) <= Number.EPSILON * norm) return;
    space.combine(-omega, directionImage, 1, direction);
    space.combine(1, r, (nextProduct / product) * (alpha / omega), direction);
    product = nextProduct;
  }
}
