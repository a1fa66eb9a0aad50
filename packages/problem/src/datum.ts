import { compose } from "@jumpgrid/expression";
import type { Formula } from "@jumpgrid/expression";
import type { ComplexSpec, FieldSpec } from "./api.js";
import { compileParts, separate } from "./complex.js";
import type { Product } from "./complex.js";
import { differentiate } from "./differences.js";
import type { PointFunction } from "./differences.js";
import { compileFormula } from "./formulas.js";
import type { Context } from "./formulas.js";
import type { Site } from "./site.js";
import { anyVaries } from "./timed.js";

export const COORDINATES = ["x", "y", "z"];
export const TIME_AXIS = 3;
const VARIABLES = [...COORDINATES, "t"];

/** A function of position and time, with unchecked values. */
export interface Datum {
  /** Present if the datum is symbolic. Its variables are x, y, z, t in any problem. */
  readonly formula?: Formula;
  /** Whether either part may depend on time. */
  readonly varies: boolean;
  readonly at: PointFunction;
  line(out: Float64Array, xs: Float64Array, from: number, to: number, y: number, z: number, t: number): void;
  /** Of the real part. */
  derivative(axis: number, order: 1 | 2): Datum;
  readonly imaginary?: Datum;
}

export function formulaDatum(formula: Formula): Datum {
  const imaginary = formula.imaginary && formulaDatum(formula.imaginary);
  return {
    formula,
    varies: formula.uses("t") || anyVaries([imaginary]),
    at: (x, y, z, t) => formula.evaluate(x, y, z, t),
    line: (out, xs, from, to, y, z, t) => formula.line(out, xs, from, to, y, z, t),
    derivative(axis, order) {
      const first = formula.derivative(VARIABLES[axis]);
      return formulaDatum(order === 1 ? first : first.derivative(VARIABLES[axis]));
    },
    imaginary,
  };
}

/** Nothing shows whether a function reads the time, so it is taken to. */
export function functionDatum(at: PointFunction, context: Context): Datum {
  const { box, time } = context;
  return {
    varies: time !== undefined,
    at,
    line(out, xs, from, to, y, z, t) {
      for (let i = from; i < to; i++) out[i] = at(xs[i], y, z, t);
    },
    derivative: (axis, order) =>
      functionDatum(differentiate(at, axis === TIME_AXIS ? time! : box[axis], axis, order), context),
  };
}

export function compileDatum(spec: ComplexSpec<FieldSpec>, site: Site, context: Context): Datum {
  const datum = compileParts(spec, site, context, (part: FieldSpec, site, context): Datum => {
    if (typeof part !== "function") return formulaDatum(compileFormula(part, COORDINATES, site, context));
    requireTimeFor(part, COORDINATES, site, context);
    return functionDatum(part, context);
  });
  return withImaginary(datum, datum.imaginary);
}

/** Refuses a function that declares a parameter for a time that there is not. */
export function requireTimeFor(f: { length: number }, before: readonly string[], site: Site, { time }: Context): void {
  if (time || f.length <= before.length) return;
  throw site.error(`takes t after ${before.join(", ")}, but only the data of a problem with "time" may, and no shape`);
}

function withImaginary(real: Datum, imaginary?: Datum): Datum {
  return imaginary && !isZero(imaginary) ? { ...real, imaginary, varies: real.varies || imaginary.varies } : real;
}

export function isZero({ formula, imaginary }: Datum): boolean {
  return formula?.constant === 0 && !imaginary;
}

/** Applies a real linear operation to both parts. */
export function mapParts(datum: Datum, map: (part: Datum) => Datum): Datum {
  return withImaginary(map({ ...datum, imaginary: undefined }), datum.imaginary && map(datum.imaginary));
}

/** A sum of complex products: one formula for each part, if every factor is one. */
export function sumOfProducts(sum: readonly Product<Datum>[], context: Context): Datum {
  const [real, imaginary] = separate(sum).map((products) => {
    const terms = products.filter(({ factors }) => factors.every(({ formula }) => formula?.constant !== 0));
    if (terms.some(({ factors }) => factors.some(({ formula }) => !formula))) {
      return functionDatum((x, y, z, t) => {
        let total = 0;
        for (const { sign, factors } of terms) {
          let product = sign;
          for (const factor of factors) product *= factor.at(x, y, z, t);
          total += product;
        }
        return total;
      }, context);
    }
    const parts: Record<string, Formula> = {};
    let template = "0";
    for (const [i, { sign, factors }] of terms.entries()) {
      template += ` + ${sign}`;
      for (const [j, { formula }] of factors.entries()) {
        parts[`f${i}_${j}`] = formula!;
        template += `*f${i}_${j}`;
      }
    }
    return formulaDatum(compose(template, parts, VARIABLES));
  });
  return withImaginary(real, imaginary);
}
