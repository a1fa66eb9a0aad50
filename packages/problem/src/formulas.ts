import { type Box, InputError } from "@jumpgrid/core";
import { suggestion } from "@jumpgrid/core/internal";
import { createScope, type Formula } from "@jumpgrid/expression";
import type { CompileOptions, ConstantSpec, PointSpec, ProblemSpec, RangeSpec } from "./api.js";
import { mismatch } from "./schema-parts.js";
import { CONSTANT, isConstant } from "./schema.js";
import { Site } from "./site.js";

/**
 * Compiles a formula with the problem's `let` names in scope. One that is constant is known to be finite.
 * It must be real unless `mayBeComplex`.
 */
export type FormulaCompiler = (
  text: ConstantSpec,
  variables: readonly string[],
  site: Site,
  mayBeComplex?: boolean,
) => Formula;

/** What every part of a problem is compiled against. */
export interface Context {
  readonly formula: FormulaCompiler;
  readonly box: Box;
  /** Absent for a stationary problem, and for shapes. */
  readonly time?: readonly [start: number, end: number];
  readonly complex: boolean;
  readonly files?: CompileOptions["files"];
  readonly cell?: boolean;
}

export function formulaCompiler(spec: ProblemSpec, overrides: CompileOptions["set"] = {}, root: Site): FormulaCompiler {
  const definitions = spec.let ?? {};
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
    scope = createScope({ ...definitions, ...overrides }, { complex: spec.complex });
  } catch (error) {
    if (!(error instanceof InputError) || error.place.key === undefined) throw error;
    const name = error.place.key;
    throw (Object.hasOwn(overrides, name) ? overridden : root.child("let")).child(name).error(error.reason);
  }

  const timeless = spec.time
    ? "cannot depend on t: shapes and positions stand still"
    : `depends on t, but the problem has no "time"; add one such as time: { start: 0, end: 1 }`;
  const compilesWithTime = (text: ConstantSpec, variables: readonly string[]): boolean => {
    try {
      return Boolean(scope.formula(text, [...variables, "t"]));
    } catch {
      return false;
    }
  };

  return (text, variables, site, mayBeComplex) => {
    let formula: Formula;
    try {
      formula = site.blame(() => scope.formula(text, variables));
    } catch (error) {
      throw compilesWithTime(text, variables) ? site.error(timeless) : error;
    }
    if (formula.imaginary && !mayBeComplex) throw site.error("must be real, but has an imaginary part");
    for (const constant of [formula.constant, formula.imaginary?.constant]) {
      if (constant !== undefined && !Number.isFinite(constant)) throw site.error(`must be finite, but is ${constant}`);
    }
    return formula;
  };
}

/** A formula in `variables` and then t. It may name only the axes that the box has, and t only if there is a time. */
export function compileFormula(
  text: ConstantSpec,
  variables: readonly string[],
  site: Site,
  context: Context,
): Formula {
  const { formula, box, time, complex } = context;
  const absent = ["x", "y", "z"].slice(box.length).flatMap((axis) => [axis, `n${axis}`]);
  const allowed = variables.filter((name) => !absent.includes(name));
  formula(text, time ? [...allowed, "t"] : allowed, site, complex);
  return formula(text, [...variables, "t"], site, complex);
}

export function compilePoint(spec: PointSpec, site: Site, context: Context): number[] {
  requireOnePerAxis(spec, "coordinate", site, context);
  return spec.map((coordinate, axis) => compileConstant(coordinate, site.child(axis), context.formula));
}

export function requireOnePerAxis({ length }: readonly unknown[], item: string, site: Site, { box }: Context): void {
  if (length !== box.length)
    throw site.error(`needs one ${item} for each axis of the ${box.length}D box, but has ${length}`);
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
