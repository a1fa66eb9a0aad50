import type { LinearSolver } from "@jumpgrid/core";
import { iterate, type Outcome, type Start } from "./iterate.js";
import type { Iteration } from "./iteration.js";

/** The smallest cosine allowed in the minimal-residual step, which otherwise stalls on complex eigenvalues. */
const SMALLEST_COSINE = 0.7;

/** BiCGSTAB on M·A·x = M·b, for any square system in fixed memory. A full step counts as two iterations. */
export const bicgstab: LinearSolver = (system, options = {}) => iterate("bicgstab", system, options, stabilisedSteps);

async function stabilisedSteps(iteration: Iteration, { r: scratch, z, norm, goal }: Start): Promise<Outcome> {
  const { space, system, x, vectors } = iteration;
  const [shadow, direction, directionImage, residualImage] = [2, 3, 4, 5].map((slot) => vectors.at(slot));
  const apply = (from: Float64Array, to: Float64Array): number => {
    system.operator.apply(from, scratch);
    iteration.precondition(scratch, to);
    const length = iteration.norm(to);
    if (length === 0) iteration.fail("broke down: the system is singular");
    return length;
  };
  const advance = async (step: number, along: Float64Array, image: Float64Array): Promise<void> => {
    space.combine(step, along, 1, x);
    space.combine(-step, image, 1, z);
    norm = iteration.norm(z);
    await iteration.report(norm);
  };

  space.combine(1 / norm, z, 0, shadow);
  space.combine(1, z, 0, direction);
  let product = norm;
  for (let step = 0; iteration.canStep; step++) {
    const imageNorm = apply(direction, directionImage);
    const projection = space.dot(shadow, directionImage);
    if (Math.abs(projection) <= Number.EPSILON * imageNorm) {
      // A restart brings a new shadow residual, unless this one is new.
      if (step === 0) iteration.fail("broke down: the residual is orthogonal to its image; try gmres");
      break;
    }
    const alpha = product / projection;
    await advance(alpha, direction, directionImage);
    if (norm <= goal || !iteration.canStep) break;

    const length = apply(z, residualImage);
    const cosine = space.dot(residualImage, z) / length / norm;
    const omega = (cosine < 0 ? -1 : 1) * Math.max(Math.abs(cosine), SMALLEST_COSINE) * (norm / length);
    await advance(omega, z, residualImage);
    if (norm <= goal) break;

    const nextProduct = space.dot(shadow, z);
    if (Math.abs(nextProduct) <= Number.EPSILON * norm) break;
    space.combine(-omega, directionImage, 1, direction);
    space.combine(1, z, (nextProduct / product) * (alpha / omega), direction);
    product = nextProduct;
  }
  return { estimate: norm };
}
