import { InputError, suggestion } from "@jumpgrid/core";
import type { Box } from "@jumpgrid/core";
import { createScope } from "@jumpgrid/expression";
import type { Formula } from "@jumpgrid/expression";
import type { CompileOptions, ConstantSpec, ProblemSpec, RangeSpec } from "./api.js";
import { mismatch } from "./schema-parts.js";
import { CONSTANT, isConstant } from "./schema.js";
import { Site } from "./site.js";

/** Compiles a formula with the problem's `let` names in scope. One that is constant is known to be finite. */
export type FormulaCompiler = (text: ConstantSpec, variables: readonly string[], site: Site) => Formula;

/** What every part of a problem is compiled against. */
export interface Context {
  readonly formula: FormulaCompiler;
  readonly box: Box;
}

export function formulaCompiler(
  definitions: ProblemSpec["let"] = {},
  overrides: CompileOptions["set"] = {},
  root: Site,
): FormulaCompiler {
  const overridden = new Site(undefined, ["set"]);
  const names = Object.keys(definitions);
  for (const [name, value] of Object.entries(overrides)) {
    if (!names.includes(name)) {
      const hint = suggestion(name, names) || (names.length > 0 ? `; it defines ${names.join(", ")}` : "");
      throw root.child("let").error(`cannot set "${name}", which "let" does not define${hint}`);
    }
    if (!isConstant(value)) throw overridden.child(name).error(mismatch(CONSTANT, value));
  }

  let scope: ReturnType<typeof createScope>;
  try {
    scope = createScope({ ...definitions, ...overrides });
  } catch (error) {
    if (!(error instanceof InputError) || error.place.key === undefined) throw error;
    const name = error.place.key;
    throw (Object.hasOwn(overrides, name) ? overridden : root.child("let")).child(name).error(error.reason);
  }

  return (text, variables, site) => {
    const formula = site.blame(() => scope.formula(text, variables));
    if (formula.constant !== undefined && !Number.isFinite(formula.constant)) {
      throw site.error(`must be finite, but is ${formula.constant}`);
    }
    return formula;
  };
}

export function compileConstant(spec: ConstantSpec, site: Site, formula: FormulaCompiler): number {
  return formula(spec, [], site).evaluate();
}

export function compileRange(spec: RangeSpec, site: Site, formula: FormulaCompiler): [number, number] {
  const [low, high] = spec.map((end, i) => compileConstant(end, site.child(i), formula));
  if (!(low < high)) throw site.error(`a range must run from low to high, but this is [${low}, ${high}]`);
  if (high - low === Infinity) throw site.error(`the length of [${low}, ${high}] overflows`);
  return [low, high];
}
