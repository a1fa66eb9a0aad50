import type { Dimension, Scheme } from "@jumpgrid/core";
import { trialProblem } from "../problems.js";
import { seededRandom } from "../random.js";
import { CELLS, runTrial } from "../trial.js";
import { demandAtMost } from "../verdict.js";

const LINEAR_TOLERANCE = 1e-12;
const LIMIT = 1e-9;

/** With constant coefficients, a random polynomial on each side of a curved interface leaves only rounding. */
export async function checkExactness(scheme: Scheme, dimension: Dimension): Promise<void> {
  const { exactDegree, jumps, surfaces } = scheme.abilities;
  const random = seededRandom(16_180_339);
  const [inside, outside] = [0, 1].map(() => randomPolynomial(exactDegree, random));
  const problem = trialProblem(
    dimension,
    { ...scheme.abilities, variableDiffusion: false },
    jumps ? { exact: [inside, outside] } : { exact: [inside, inside], diffusions: [1, 1] },
  );
  // A line across a plane must hold a whole one-sided stencil on each side.
  const cells = Math.max(CELLS[dimension], surfaces === "planes" ? 3 * exactDegree : 0);
  const { error } = await runTrial(scheme, problem, cells, LINEAR_TOLERANCE);
  demandAtMost(`the relative error for degree ${exactDegree}`, error, LIMIT);
}

/** A sum of powers of random affine forms, which holds every monomial up to the degree. */
function randomPolynomial(degree: number, random: () => number): string {
  const power = (): string =>
    `(${random()})*((${random()}) + (${random()})*X + (${random()})*Y + (${random()})*Z)^${degree}`;
  return Array.from({ length: 6 }, power).join(" + ");
}
