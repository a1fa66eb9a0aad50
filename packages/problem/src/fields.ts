import type { Field } from "@jumpgrid/core";
import type { Datum } from "./datum.js";
import type { Context } from "./formulas.js";
import { isFiniteAround, limitAt } from "./limit.js";
import { adviceToAvoid, formatPoint } from "./points.js";
import { describe } from "./schema-parts.js";
import type { Site } from "./site.js";
import { spatialTaylor } from "./taylor.js";
import { timed } from "./timed.js";
import type { Timed } from "./timed.js";

/** A level set may have kinks away from its surface, so its gradient is left for the geometry to judge. */
type Role = "data" | "positive" | "derivedSource" | "level";

const ABSENT_AXIS = [0, 0] as const;

/**
 * A field that throws, naming `site` and the point, rather than hand out a value that is not fit for its role.
 * A derived field lists its `ingredients`, so that a fault in one of them is blamed on that one.
 */
export function checkedField(
  datum: Datum,
  site: Site,
  context: Context,
  role: Role,
  ingredients: readonly Timed<Field>[] = [],
): Timed<Field> {
  const { box } = context;
  const floor = role === "positive" ? 0 : -Infinity;
  const subject = role === "derivedSource" ? "the source derived from it " : "";
  const complaint = (value: number): string =>
    `${subject}must be ${Number.isFinite(value) ? "positive" : "finite"}, but is ${describe(value)}`;

  const constant = datum.formula?.constant;
  if (constant !== undefined && !(constant > floor && constant < Infinity)) throw site.error(complaint(constant));

  function resolve(value: number, x: number, y: number, z: number, t: number): number {
    for (const ingredient of ingredients) {
      ingredient.at(t).at(x, y, z);
      ingredient.at(t).imaginary?.at(x, y, z);
    }
    const limit = role === "derivedSource" ? limitAt(datum.at, box, x, y, z, t) : NaN;
    if (Number.isFinite(limit)) return limit;
    const pole = !Number.isFinite(value) && role !== "level" && isFiniteAround(datum.at, box, x, y, z, t);
    const advice = pole ? adviceToAvoid(box, [x, y, z]) : "";
    throw site.error(`${complaint(value)} at ${formatPoint(context, x, y, z, t)}${advice}`);
  }

  function resolveSlope(partial: Datum, value: number, x: number, y: number, z: number, t: number): number {
    const limit = limitAt(partial.at, box, x, y, z, t);
    if (Number.isFinite(limit)) return limit;
    const point = formatPoint(context, x, y, z, t);
    throw site.error(`${subject}must be differentiable, but its slope is ${value} at ${point}`);
  }

  const imaginary = datum.imaginary && checkedField(datum.imaginary, site, context, role, ingredients);
  let partials: Datum[] | undefined;

  function taylorAt(t: number): Field["taylor"] {
    const expand = datum.formula && spatialTaylor(datum.formula, box.length, t);
    if (!expand) return undefined;
    return (x, y, z, degree) => {
      const series = expand(x, y, z, degree);
      if (!(series[0] > floor && series[0] < Infinity)) series[0] = resolve(series[0], x, y, z, t);
      return series;
    };
  }

  function boundsAt(t: number): Field["bounds"] {
    const bounds = datum.formula?.bounds;
    if (!bounds) return undefined;
    const instant = [t, t] as const;
    return (ranges) => bounds(ranges[0], ranges[1] ?? ABSENT_AXIS, ranges[2] ?? ABSENT_AXIS, instant);
  }

  return timed(datum.varies, (t) => ({
    constant,
    taylor: taylorAt(t),
    bounds: boundsAt(t),
    at(x, y, z) {
      const value = datum.at(x, y, z, t);
      return Number.isFinite(value) && value > floor ? value : resolve(value, x, y, z, t);
    },
    line(out, xs, from, to, y, z) {
      datum.line(out, xs, from, to, y, z, t);
      if (constant !== undefined) return;
      for (let i = from; i < to; i++) {
        if (!(out[i] > floor && out[i] < Infinity)) out[i] = resolve(out[i], xs[i], y, z, t);
      }
    },
    gradient(out, x, y, z) {
      partials ??= box.map((_, axis) => datum.derivative(axis, 1));
      out[1] = out[2] = 0;
      for (let axis = 0; axis < partials.length; axis++) {
        const slope = partials[axis].at(x, y, z, t);
        const fit = Number.isFinite(slope) || role === "level";
        out[axis] = fit ? slope : resolveSlope(partials[axis], slope, x, y, z, t);
      }
    },
    imaginary: imaginary?.at(t),
  }));
}
