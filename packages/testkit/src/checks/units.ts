import type { Dimension, Scheme } from "@jumpgrid/core";
import { trialProblem } from "../problems.js";
import { CELLS, ROUNDING, runTrial } from "../trial.js";
import { demandAtMost, figure } from "../verdict.js";

/** Paired so that β/h² is as large and as small as it can be. */
const UNITS = [
  { lengthUnit: 1e-9, coefficientUnit: 1e20 },
  { lengthUnit: 1e6, coefficientUnit: 1e-20 },
];
const ALLOWED_CHANGE = 0.05;

/** Restating a problem in other units leaves its relative error as it was. */
export async function checkUnits(scheme: Scheme, dimension: Dimension): Promise<void> {
  const { error: usual } = await runTrial(scheme, trialProblem(dimension, scheme.abilities), CELLS[dimension]);
  for (const units of UNITS) {
    const { error } = await runTrial(scheme, trialProblem(dimension, scheme.abilities, units), CELLS[dimension]);
    demandAtMost(
      `the change in the error with lengths of ${figure(units.lengthUnit)} and coefficients of ${figure(units.coefficientUnit)}`,
      Math.abs(error - usual),
      ALLOWED_CHANGE * usual + ROUNDING,
      `the error went from ${figure(usual)} to ${figure(error)}`,
    );
  }
}
