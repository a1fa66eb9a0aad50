import type { Box, Field, SurfaceField } from "@jumpgrid/core";
import type { SurfaceFieldSpec } from "./api.js";
import { COORDINATES } from "./datum.js";
import type { Datum } from "./datum.js";
import type { Context } from "./formulas.js";
import { limitAt } from "./limit.js";
import { describe } from "./schema-parts.js";
import type { Site } from "./site.js";

const NORMAL = ["nx", "ny", "nz"];

/** A level set may have kinks away from its surface, so its gradient is left for the geometry to judge. */
type Role = "data" | "diffusion" | "derivedSource" | "level";

export function formatPoint(box: Box, x: number, y: number, z: number): string {
  const values = [x, y, z].slice(0, box.length).map((value) => Number(value.toPrecision(10)));
  return box.length === 1
    ? `x = ${values[0]}`
    : `(${COORDINATES.slice(0, box.length).join(", ")}) = (${values.join(", ")})`;
}

/**
 * A field that throws, naming `site` and the point, rather than hand out a value that is not fit for its role.
 * A derived field lists its `ingredients`, so that a fault in one of them is blamed on that one.
 */
export function checkedField(datum: Datum, site: Site, box: Box, role: Role, ingredients: Field[] = []): Field {
  const floor = role === "diffusion" ? 0 : -Infinity;
  const subject = role === "derivedSource" ? "the source derived from it " : "";
  const complaint = (value: number): string =>
    `${subject}must be ${Number.isFinite(value) ? "positive" : "finite"}, but is ${describe(value)}`;

  const constant = datum.formula?.constant;
  if (constant !== undefined && !(constant > floor && constant < Infinity)) throw site.error(complaint(constant));

  function resolve(value: number, x: number, y: number, z: number): number {
    for (const ingredient of ingredients) ingredient.at(x, y, z);
    const limit = role === "derivedSource" ? limitAt(datum.at, box, x, y, z) : NaN;
    if (Number.isFinite(limit)) return limit;
    throw site.error(`${complaint(value)} at ${formatPoint(box, x, y, z)}`);
  }

  function resolveSlope(partial: Datum, value: number, x: number, y: number, z: number): number {
    const limit = limitAt(partial.at, box, x, y, z);
    if (Number.isFinite(limit)) return limit;
    throw site.error(`${subject}must be differentiable, but its slope is ${value} at ${formatPoint(box, x, y, z)}`);
  }

  let partials: Datum[] | undefined;
  return {
    constant,
    at(x, y, z) {
      const value = datum.at(x, y, z);
      return Number.isFinite(value) && value > floor ? value : resolve(value, x, y, z);
    },
    line(out, xs, from, to, y, z) {
      datum.line(out, xs, from, to, y, z);
      if (constant !== undefined) return;
      for (let i = from; i < to; i++) {
        if (!(out[i] > floor && out[i] < Infinity)) out[i] = resolve(out[i], xs[i], y, z);
      }
    },
    gradient(out, x, y, z) {
      partials ??= box.map((_, axis) => datum.derivative(axis, 1));
      out[1] = out[2] = 0;
      for (let axis = 0; axis < partials.length; axis++) {
        const slope = partials[axis].at(x, y, z);
        out[axis] = Number.isFinite(slope) || role === "level" ? slope : resolveSlope(partials[axis], slope, x, y, z);
      }
    },
  };
}

export function compileSurfaceField(spec: SurfaceFieldSpec, site: Site, context: Context): SurfaceField {
  const evaluate = typeof spec === "function" ? spec : surfaceFormula(spec, site, context);
  return (x, y, z, nx, ny, nz) => {
    const value = evaluate(x, y, z, nx, ny, nz);
    if (Number.isFinite(value)) return value;
    throw site.error(`must be finite, but is ${describe(value)} at ${formatPoint(context.box, x, y, z)}`);
  };
}

function surfaceFormula(text: string | number, site: Site, { formula, box }: Context): SurfaceField {
  if (box.length < 3) formula(text, [...COORDINATES.slice(0, box.length), ...NORMAL.slice(0, box.length)], site);
  const compiled = formula(text, [...COORDINATES, ...NORMAL], site);
  return (x, y, z, nx, ny, nz) => compiled.evaluate(x, y, z, nx, ny, nz);
}
