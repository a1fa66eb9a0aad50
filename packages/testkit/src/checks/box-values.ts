import type { CompiledProblem, Dimension, Scheme } from "@jumpgrid/core";
import { compileProblem, type Side } from "@jumpgrid/problem";
import { type Features, trialProblem, trialSpec } from "../problems.js";
import { CELLS, ROUNDING, runTrial } from "../trial.js";
import { demandAtMost, figure } from "../verdict.js";

const ALLOWED_LOSS = 10;
/** Each side, with a formula that is 0 on it and not on the others. */
const SIDES: readonly (readonly [Side, string])[] = [
  ["xmin", "X + 1"],
  ["xmax", "X - 1"],
  ["ymin", "Y + 1"],
  ["ymax", "Y - 1"],
  ["zmin", "Z + 1"],
  ["zmax", "Z - 1"],
];

/**
 * In the standard trial one formula holds on the whole box, only the last region touches it, and a curved domain keeps
 * clear of it. So a scheme could ask for the values of the wrong side or region, or not ask at all.
 */
export async function checkBoxValues(scheme: Scheme, dimension: Dimension): Promise<void> {
  const { abilities } = scheme;
  const { error: usual } = await runTrial(scheme, trialProblem(dimension, abilities), CELLS[dimension]);
  const judge = async (what: string, compiled: CompiledProblem): Promise<void> => {
    // The abilities do not say whether a domain, or the inside of an interface, may reach the box.
    if (scheme.obstacles(compiled.problem).length > 0) return;
    const { error } = await runTrial(scheme, compiled, CELLS[dimension]);
    const reason = `${ALLOWED_LOSS} times the usual error, ${figure(usual)}`;
    demandAtMost(`the error with ${what}`, error, ALLOWED_LOSS * usual + ROUNDING, reason);
  };
  await judge("values stated side by side", sideBySide(dimension, abilities));
  if ((abilities.surfaces ?? "interfaces") !== "interfaces") return;
  await judge("the first region on the box", insideOut(dimension, abilities));
}

/** One material in the box, with a formula for each side that is right only there. */
function sideBySide(dimension: Dimension, features: Features): CompiledProblem {
  const spec = trialSpec(dimension, features, { level: null });
  const boundary = SIDES.slice(0, 2 * dimension).map(([side, offset]) => ({
    type: "dirichlet" as const,
    side,
    value: `${spec.material?.exact} + ${offset}`,
  }));
  return compileProblem({ ...spec, boundary });
}

/** The standard trial, with its two regions in the other order. */
function insideOut(dimension: Dimension, features: Features): CompiledProblem {
  const spec = trialSpec(dimension, features);
  return compileProblem({ ...spec, interface: { levelSet: "-level" }, inside: spec.outside, outside: spec.inside });
}
