import type { Box, Field, Shape, SurfaceField } from "@jumpgrid/core";
import type { Formula } from "@jumpgrid/expression";
import type { ComplexSpec, SurfaceFieldSpec, SurfaceFunction } from "./api.js";
import { compileParts, separate } from "./complex.js";
import type { Product } from "./complex.js";
import { COORDINATES, requireTimeFor } from "./datum.js";
import { compileFormula } from "./formulas.js";
import type { Context } from "./formulas.js";
import { formatPoint } from "./points.js";
import { describe } from "./schema-parts.js";
import type { Site } from "./site.js";
import { anyVaries, timed } from "./timed.js";
import type { Timed } from "./timed.js";

const VARIABLES = [...COORDINATES, "nx", "ny", "nz"];

export interface SurfaceDatum extends Timed<SurfaceField> {
  /** Whether it is 0 everywhere, or nowhere; undefined if that is not known. */
  readonly zero?: boolean;
  /** Those of its real and imaginary parts that are formulas, but not constants. */
  readonly formulas: readonly Formula[];
}

interface Unchecked {
  readonly evaluate: SurfaceFunction;
  readonly varies: boolean;
  readonly constant?: number;
  readonly formula?: Formula;
  readonly imaginary?: Unchecked;
}

const BOUNDS = {
  finite: (): boolean => true,
  positive: (value: number): boolean => value > 0,
  "positive or 0": (value: number): boolean => value >= 0,
};

/** Of a complex datum, a bound asks only that the real part is not negative. */
export function compileSurfaceField(
  spec: ComplexSpec<SurfaceFieldSpec>,
  site: Site,
  context: Context,
  bound: keyof typeof BOUNDS = "finite",
): SurfaceDatum {
  const real = compileParts(spec, site, context, compilePart);
  const { imaginary } = real;
  const checked = ({ evaluate, constant }: Unchecked, wanted: typeof bound, subject = "") => {
    const holds = BOUNDS[wanted];
    const complaint = (value: number): string =>
      `${subject}must be ${Number.isFinite(value) ? wanted : "finite"}, but is ${describe(value)}`;
    if (constant !== undefined && !holds(constant)) throw site.error(complaint(constant));
    return (t: number): SurfaceField =>
      (x, y, z, nx, ny, nz) => {
        const value = constant ?? evaluate(x, y, z, nx, ny, nz, t);
        if (Number.isFinite(value) && holds(value)) return value;
        throw site.error(`${complaint(value)} at ${formatPoint(context, x, y, z, t)}`);
      };
  };
  const realAt = imaginary
    ? checked(real, bound === "finite" ? bound : "positive or 0", "its real part ")
    : checked(real, bound);
  const imaginaryAt = imaginary && checked(imaginary, "finite", "its imaginary part ");
  const constants = [real.constant, imaginary ? imaginary.constant : 0];
  return {
    ...timed(anyVaries([real, imaginary]), (t) => join(realAt(t), imaginaryAt?.(t))),
    zero: constants.some(Boolean) ? false : constants.includes(undefined) ? undefined : true,
    formulas: [real, imaginary].flatMap((part) => (part?.formula && part.constant === undefined ? [part.formula] : [])),
  };
}

function compilePart(spec: SurfaceFieldSpec, site: Site, context: Context): Unchecked {
  if (typeof spec !== "function") return fromFormula(compileFormula(spec, VARIABLES, site, context));
  requireTimeFor(spec, VARIABLES, site, context);
  return { evaluate: spec, varies: context.time !== undefined };
}

function fromFormula(formula: Formula): Unchecked {
  const { evaluate, constant, imaginary } = formula;
  return { evaluate, constant, formula, varies: formula.uses("t"), imaginary: imaginary && fromFormula(imaginary) };
}

function join(real: SurfaceField, imaginary?: SurfaceField): SurfaceField {
  return imaginary ? Object.assign(real, { imaginary }) : real;
}

/** A surface formula on a side of the box, with unchecked values. */
export function onSide(formula: Formula, side: number, t: number): Pick<Field, "at" | "bounds"> {
  const normal = COORDINATES.map((_, axis) => (axis === side >> 1 ? 2 * (side & 1) - 1 : 0));
  const fixed = [...normal, t].map((value) => [value, value] as const);
  return {
    at: (x, y, z) => formula.evaluate(x, y, z, ...normal, t),
    bounds: (box) => formula.bounds!(...threeRanges(box), ...fixed),
  };
}

/** A surface formula on the boundary of a domain, whose normal may point any way within a box. */
export function onDomain(formula: Formula, { level }: Shape, t: number): Pick<Field, "at" | "bounds"> {
  const anyNormal = COORDINATES.map(() => [-1, 1] as const);
  const gradient = new Float64Array(3);
  return {
    at(x, y, z) {
      level.gradient(gradient, x, y, z);
      const length = Math.hypot(...gradient);
      return formula.evaluate(x, y, z, ...gradient.map((component) => component / length), t);
    },
    bounds: (box) => formula.bounds!(...threeRanges(box), ...anyNormal, [t, t]),
  };
}

function threeRanges(box: Box): Box {
  return COORDINATES.map((_, axis) => box[axis] ?? [0, 0]);
}

export function trace(field: Field): SurfaceField {
  return join((x, y, z) => field.at(x, y, z), field.imaginary && trace(field.imaginary));
}

const slope = new Float64Array(3);

export function normalSlope(field: Field): SurfaceField {
  const real: SurfaceField = (x, y, z, nx, ny, nz) => {
    field.gradient(slope, x, y, z);
    return slope[0] * nx + slope[1] * ny + slope[2] * nz;
  };
  return join(real, field.imaginary && normalSlope(field.imaginary));
}

/** One term of a conormal derivative: the normal's component along `row` times the slope along `column`. */
export function crossSlope(field: Field, row: number, column: number): SurfaceField {
  const real: SurfaceField = (x, y, z, nx, ny, nz) => {
    field.gradient(slope, x, y, z);
    return slope[column] * (row === 0 ? nx : row === 1 ? ny : nz);
  };
  return join(real, field.imaginary && crossSlope(field.imaginary, row, column));
}

/** A sum of complex products. */
export function surfaceSum(sum: readonly Product<SurfaceField>[]): SurfaceField {
  const [real, imaginary] = separate(sum);
  const total =
    (terms: Product<SurfaceField>[]): SurfaceField =>
    (x, y, z, nx, ny, nz) => {
      let value = 0;
      for (const { sign, factors } of terms) {
        let product = sign;
        for (const factor of factors) product *= factor(x, y, z, nx, ny, nz);
        value += product;
      }
      return value;
    };
  return join(total(real), imaginary.length > 0 ? total(imaginary) : undefined);
}
