import type { Field } from "@jumpgrid/core";
import { createScope, type Formula } from "@jumpgrid/expression";
import { substitute } from "@jumpgrid/expression/internal";
import { COORDINATES } from "./datum.js";

/** The Taylor coefficients of a formula in the space variables alone, at a fixed time. */
export function spatialTaylor(formula: Formula, dimension: number, time: number): NonNullable<Field["taylor"]> {
  let frozen: Formula | undefined;
  return (x, y, z, degree) => {
    frozen ??= substitute(formula, "t", createScope().formula(time, COORDINATES.slice(0, dimension)));
    return frozen.taylor([x, y, z].slice(0, dimension), degree).coefficients;
  };
}
