// What a scheme keeps between solves must not change its answers.
import {
  type CompiledProblem,
  createGrid,
  createSpace,
  type Dimension,
  type Discretization,
  loaded,
  type Scheme,
} from "@jumpgrid/core";
import { chooseProbes, probeErrors } from "../probes.js";
import { trialProblem } from "../problems.js";
import { CELLS, discretizeTrial, finishTrial, ROUNDING, runTrial, type Trial } from "../trial.js";
import { demandAtMost, figure } from "../verdict.js";

/** Changes the source, both jumps and the boundary values. */
const NEW_DATA = { factor: "X/2 - Y/3 + Z/4 - 1.5" };
/** The share of the error by which two ways to one solution may differ. */
const ALLOWED_CHANGE = 0.05;

/** `withData`, if there is one, gives the solution of the new problem. */
export async function checkNewData(scheme: Scheme, dimension: Dimension): Promise<void> {
  const first = trialProblem(dimension, scheme.abilities);
  const discretization = await discretizeTrial(scheme, first, CELLS[dimension]);
  if (!discretization.withData) return;
  await finishTrial(discretization, first);
  const second = trialProblem(dimension, scheme.abilities, NEW_DATA);
  await demandAsFresh("after withData", scheme, second, await discretization.withData(second.problem));
}

/** One space serves two operators, and the first still takes new data once the second is there, as in time steps. */
export async function checkStages(scheme: Scheme, dimension: Dimension): Promise<void> {
  const { abilities } = scheme;
  const first = trialProblem(dimension, abilities);
  const space = await createSpace(scheme, first.problem, createGrid(first.problem.box, CELLS[dimension]));
  const operator = await space.assemble(first.problem, { manyLoads: true });
  await finishTrial(await loaded(operator, first.problem), first);

  const diffusions = [2 * Math.min(3, abilities.contrast), 2] as const;
  const second = trialProblem(dimension, abilities, { ...NEW_DATA, diffusions });
  const secondOperator = await space.assemble(second.problem);
  await demandAsFresh("after a second assemble", scheme, second, await loaded(secondOperator, second.problem));

  const third = trialProblem(dimension, abilities, NEW_DATA);
  await demandAsFresh("after a second load", scheme, third, await loaded(operator, third.problem));
}

async function demandAsFresh(
  when: string,
  scheme: Scheme,
  compiled: CompiledProblem,
  reused: Discretization,
): Promise<void> {
  const { problem } = compiled;
  const found = await finishTrial(reused, compiled);
  const fresh = await runTrial(scheme, compiled, CELLS[problem.dimension]);
  const compare = (what: string, errorOf: (trial: Trial) => number): void => {
    const [error, usual] = [found, fresh].map(errorOf);
    const reason = `it is ${figure(error)}, and ${figure(usual)} from a fresh start`;
    demandAtMost(
      `the change in the error ${what} ${when}`,
      Math.abs(error - usual),
      ALLOWED_CHANGE * usual + ROUNDING,
      reason,
    );
  };
  compare("at nodes", ({ error }) => error);
  const { surfaces } = scheme.abilities;
  if (surfaces === "none") return;
  // Values on a surface come from its data too, which may be stale though the nodal values are right.
  const probes = chooseProbes(problem, 2, surfaces === "planes");
  compare("off the grid", (trial) => probeErrors(trial, probes).value);
}
