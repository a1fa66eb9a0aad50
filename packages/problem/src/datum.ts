import type { Box, Field } from "@jumpgrid/core";
import type { Formula } from "@jumpgrid/expression";
import type { FieldSpec } from "./api.js";
import { differentiate } from "./differences.js";
import type { PointFunction } from "./differences.js";
import type { Context } from "./formulas.js";
import type { Site } from "./site.js";

export const COORDINATES = ["x", "y", "z"];

/** A function of position, with unchecked values. */
export interface Datum {
  /** Present if the datum is symbolic. Its variables are x, y, z in any dimension. */
  readonly formula?: Formula;
  readonly at: PointFunction;
  readonly line: Field["line"];
  derivative(axis: number, order: 1 | 2): Datum;
}

export function formulaDatum(formula: Formula): Datum {
  return {
    formula,
    at: (x, y, z) => formula.evaluate(x, y, z),
    line: (out, xs, from, to, y, z) => formula.line(out, xs, from, to, y, z),
    derivative(axis, order) {
      const first = formula.derivative(COORDINATES[axis]);
      return formulaDatum(order === 1 ? first : first.derivative(COORDINATES[axis]));
    },
  };
}

export function functionDatum(at: PointFunction, box: Box): Datum {
  return {
    at,
    line(out, xs, from, to, y, z) {
      for (let i = from; i < to; i++) out[i] = at(xs[i], y, z);
    },
    derivative: (axis, order) => functionDatum(differentiate(at, box, axis, order), box),
  };
}

export function compileDatum(spec: FieldSpec, site: Site, { formula, box }: Context): Datum {
  if (typeof spec === "function") return functionDatum(spec, box);
  // Fields take three coordinates, but a formula may name only those that the box has.
  if (box.length < 3) formula(spec, COORDINATES.slice(0, box.length), site);
  return formulaDatum(formula(spec, COORDINATES, site));
}
