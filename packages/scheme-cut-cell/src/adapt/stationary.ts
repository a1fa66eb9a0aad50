import { type AdaptiveOptions, type AdaptiveSolve, isConstant, noticesOf, type Problem } from "@jumpgrid/core";
import { subtractPointSources } from "@jumpgrid/point-sources";
import { Form, type Terms } from "../form/form.js";
import { Load } from "../form/load.js";
import type { Element } from "../mesh/api.js";
import { solutionOf } from "../solution/solution.js";
import type { Solved, System } from "../system/system.js";
import { indicatorsOf, sourceIndicator } from "./indicators.js";
import { doubtfulSlopes, energyMeasure, type ErrorNorm, valueMeasure } from "./measures.js";
import { Search, type SearchOptions } from "./search.js";
import { carryOver, difference } from "./transfer.js";
import type { Trial } from "./trial.js";

interface StationaryTrial extends Trial {
  readonly system: System;
  readonly rightSide: Float64Array;
  readonly solved: Solved;
}

/** Solves a linear, stationary problem, refining until its energy and its values meet the goal. */
export async function solveStationary(
  stated: Problem,
  options: SearchOptions & AdaptiveOptions,
): Promise<AdaptiveSolve> {
  const { monitor, order } = options;
  // What the subtraction says of a uniform grid does not hold here, so its notices are dropped.
  const { problem, restore } = subtractPointSources(stated, order);
  const search = await Search.begin(problem, options);
  const form = new Form(search.mesh, problem);
  const load = new Load(search.mesh, problem);

  const refined = await search.run<StationaryTrial>(async (space, earlier) => {
    const terms = await form.on(space, monitor);
    const rightSide = await load.vector(terms, monitor);
    const system = search.system(terms);
    const guess = earlier && carryOver(earlier, earlier.trial.solved.x, space);
    const solved = await search.solveTrial(system, rightSide, guess);
    return {
      system,
      rightSide,
      solved,
      ...judge(terms, load, solved.x, guess && difference(solved.x, guess), search.normOn(space)),
    };
  });

  const { system, rightSide, solved: rough } = refined.trial;
  // A symmetric system balances at any tolerance, and any other only to its tolerance.
  const isTight = system.linear.symmetric || options.tolerance !== undefined;
  const solved = isTight ? rough : await search.solve(system, rightSide, rough.x, { tolerance: search.finalTolerance });
  const solution = solutionOf(system, load, solved, options.sampling);
  const report = search.report(refined);
  const notices = [...report.notices, ...noticesOf(solution)];
  return { ...report, notices, solution: restore(solution), system: system.linear, solveSeconds: search.solveSeconds };
}

/** The measures of a solution, given its change since the previous trial. */
function judge(terms: Terms, load: Load, x: Float64Array, change: Float64Array | undefined, norm: ErrorNorm): Trial {
  const indicators = indicatorsOf(terms, load, x);
  const pointwise = valueMeasure(terms.space, indicators, change, norm);
  const hasVaryingSource = load.problem.regions.some(({ material }) => !isConstant(material.source));
  // A solution of 0 has not met the source yet, and gives no scale.
  const foresee = (element: Element): number =>
    sourceIndicator(terms.space.mesh, load, element) / (indicators.largestValue || Infinity);
  return {
    measures: [energyMeasure(terms, indicators, change), hasVaryingSource ? { ...pointwise, foresee } : pointwise],
    wanted: doubtfulSlopes(terms, x, indicators),
  };
}
