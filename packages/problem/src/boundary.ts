import { DOMAIN_SIDE } from "@jumpgrid/core";
import type { BoundaryCondition, BoundaryTerms, Problem, Shape, SurfaceField } from "@jumpgrid/core";
import type { ProblemSpec } from "./api.js";
import { compileRule, NO_CONDITION, periodicAxes } from "./boundary-rules.js";
import type { Rule } from "./boundary-rules.js";
import type { Context } from "./formulas.js";
import { formatPoint } from "./points.js";
import type { Part } from "./regions.js";
import { SIDES } from "./schema.js";
import type { Site } from "./site.js";
import { normalSlope, onDomain, onSide, surfaceSum, trace } from "./surface-fields.js";
import { anyVaries } from "./timed.js";

export interface CompiledBoundary {
  readonly periodic?: readonly boolean[];
  readonly types: Problem["boundaryTypes"];
  readonly operatorVaries: boolean;
  at(time: number): Problem["boundary"];
  formulasAt(time: number, domain?: Shape): Problem["boundaryFormulas"];
}

export function compileBoundary(
  { boundary: spec, domain }: ProblemSpec,
  site: Site,
  parts: readonly Part[],
  context: Context,
): CompiledBoundary {
  const dimension = context.box.length;
  const present = [...SIDES.keys()].filter((side) => side < 2 * dimension || (domain && side === DOMAIN_SIDE));
  const rules = [spec ?? ({ type: "dirichlet" } as const)]
    .flat()
    .map((condition, i) => compileRule(condition, Array.isArray(spec) ? site.child(i) : site, present, context));
  const periodic = periodicAxes(rules, dimension);
  const open = present.filter((side) => !periodic[side >> 1]);
  const conditions = rules.filter(({ type }) => type !== "periodic");

  const valueless = conditions.find(({ value }) => !value);
  if (valueless && !parts.some(({ exact }) => exact)) {
    if (!spec) throw site.error(`is missing; without "exact", give a condition such as { type: dirichlet, value: 0 }`);
    throw valueless.site.child("value").error(`is missing, and there is no "exact" to derive it from`);
  }

  // For each side, the rules to try in turn. Where the box cuts a domain, the domain's rules come last.
  const candidates = SIDES.map((_, side) => {
    if (!open.includes(side)) return [];
    const list = [side, DOMAIN_SIDE].flatMap((own) => conditions.filter(({ sides }) => sides.includes(own)));
    return list.slice(0, list.findIndex(({ where }) => !where) + 1 || list.length);
  });
  const bare = (domain ? [DOMAIN_SIDE] : open).filter((side) => candidates[side].length === 0);
  if (bare.length > 0) throw site.error(`no condition covers ${bare.map((side) => SIDES[side]).join(", ")}`);

  const used = rules.filter((rule) => candidates.flat().includes(rule));
  return {
    periodic: periodic.includes(true) ? periodic : undefined,
    types: [...new Set(used.flatMap(possibleTypes))],
    operatorVaries: used.some(({ where, a, b }) => anyVaries([where, a, b])),
    at(t) {
      const bound = new Map(used.map((rule) => [rule, bind(rule, rules.indexOf(rule), parts, t, context)]));
      const tries = candidates.map((list) => list.map((rule) => bound.get(rule)!));
      return (side, region, x, y, z, nx, ny, nz) => {
        if (!open.includes(side)) throw new RangeError(`side ${side} is periodic, or not a side of this problem`);
        for (const rule of tries[side]) {
          const condition = rule(region, x, y, z, nx, ny, nz);
          if (condition) return condition;
        }
        const point = formatPoint(context, x, y, z, t);
        throw site.error(`no condition covers ${point}; end the list with one that has no "where"`);
      };
    },
    formulasAt: (t, shape) => (side) =>
      candidates[side]
        .flatMap(({ where, a, b, value }) => [where, a, b, value].flatMap((datum) => datum?.formulas ?? []))
        .map((formula) => (side === DOMAIN_SIDE ? onDomain(formula, shape!, t) : onSide(formula, side, t))),
  };
}

function possibleTypes({ a, b }: Rule): BoundaryCondition["type"][] {
  if (b.zero) return ["dirichlet"];
  if (a.zero) return ["neumann"];
  return [
    "robin",
    ...(b.zero === false ? [] : ["dirichlet" as const]),
    ...(a.zero === false ? [] : ["neumann" as const]),
  ];
}

const NONE: BoundaryTerms = { a: 0, b: 0, value: 0 };

type BoundRule = (region: number, ...point: Parameters<SurfaceField>) => BoundaryCondition | undefined;

function bind(rule: Rule, rank: number, parts: readonly Part[], t: number, context: Context): BoundRule {
  const [where, a, b] = [rule.where?.at(t), rule.a.at(t), rule.b.at(t)];
  const values = parts.map(({ exact }) => {
    if (rule.value || !exact) return rule.value?.at(t);
    return surfaceSum([
      ...(rule.a.zero ? [] : [{ sign: 1, factors: [a, trace(exact.at(t))] }]),
      ...(rule.b.zero ? [] : [{ sign: 1, factors: [b, normalSlope(exact.at(t))] }]),
    ]);
  });
  const withImaginary = (real: BoundaryCondition, imaginary: BoundaryTerms): BoundaryCondition =>
    context.complex ? { ...real, imaginary } : real;

  return (region, x, y, z, nx, ny, nz) => {
    if (where?.(x, y, z, nx, ny, nz) === 0) return undefined;
    const value = values[region];
    if (!value) {
      const reason = `is needed at ${formatPoint(context, x, y, z, t)}, where "${parts[region].name}" has no "exact"`;
      throw rule.site.child("value").error(reason);
    }
    const real = { a: a(x, y, z, nx, ny, nz), b: b(x, y, z, nx, ny, nz), value: value(x, y, z, nx, ny, nz) };
    const at = (field?: SurfaceField): number => (field ? field(x, y, z, nx, ny, nz) : 0);
    const imaginary = context.complex ? { a: at(a.imaginary), b: at(b.imaginary), value: at(value.imaginary) } : NONE;
    const [hasA, hasB] = [real.a !== 0 || imaginary.a !== 0, real.b !== 0 || imaginary.b !== 0];
    if (hasA && hasB) return withImaginary({ type: "robin", rank, a: real.a, b: real.b, value: real.value }, imaginary);
    if (!hasA && !hasB) throw rule.site.error(`${NO_CONDITION}, at ${formatPoint(context, x, y, z, t)}`);

    // The one coefficient that is left, p + iq, is divided out.
    const [p, q] = [real.a + real.b, imaginary.a + imaginary.b];
    const modulus = q === 0 ? Math.abs(p) : Math.hypot(p, q);
    const [cos, sin] = [p / modulus, q / modulus];
    const type = hasA ? "dirichlet" : "neumann";
    return withImaginary(
      { type, rank, a: Number(hasA), b: Number(hasB), value: (real.value * cos + imaginary.value * sin) / modulus },
      { a: 0, b: 0, value: (imaginary.value * cos - real.value * sin) / modulus },
    );
  };
}
