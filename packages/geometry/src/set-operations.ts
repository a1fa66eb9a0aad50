import { InputError, type Shape } from "@jumpgrid/core";
import { partsOf, sidesOf, type Sampler, type Solid } from "./solid.js";

/** The points in any of the shapes. */
export function union(shapes: readonly Shape[]): Shape {
  return combine("a union", shapes, () => 1, -1);
}

/** The points in all of the shapes. */
export function intersection(shapes: readonly Shape[]): Shape {
  return combine("an intersection", shapes, () => 1, 1);
}

/** The points in the first shape and in none of the others. */
export function difference(shapes: readonly Shape[]): Shape {
  return combine("a difference", shapes, (index) => (index === 0 ? 1 : -1), 1);
}

/** The points beyond a shape. Its surface is outside both. */
export function complement(shape: Shape): Shape {
  return combine("a complement", [shape], () => -1, 1);
}

/** The shape whose level is the largest (`pick` = 1) or smallest (−1) of signᵢ·levelᵢ. */
function combine(what: string, shapes: readonly Solid[], signOf: (index: number) => number, pick: number): Solid {
  if (shapes.length === 0) throw new InputError(`${what} needs at least one shape`);
  const signs = shapes.map((_, index) => signOf(index));
  const levels = shapes.map(({ level }) => level);
  return {
    level: {
      ...extreme(levels, signs, pick),
      gradient(out, x, y, z) {
        const values = levels.map((level, index) => pick * signs[index] * level.at(x, y, z));
        const active = values.reduce((best, value, index) => (value > values[best] ? index : best), 0);
        levels[active].gradient(out, x, y, z);
        for (let axis = 0; axis < 3; axis++) out[axis] *= signs[active];
      },
    },
    form: { kind: "set", operands: shapes, signs, isUnion: pick < 0 },
    pixels: shapes.find(({ pixels }) => pixels)?.pixels,
    sides: extreme(shapes.map(sidesOf), signs, pick),
    parts: shapes.flatMap((operand, index) =>
      partsOf(operand).map(({ shape, sign }) => ({ shape, sign: sign * signs[index] })),
    ),
  };
}

function extreme(samplers: readonly Sampler[], signs: readonly number[], pick: number): Sampler {
  let scratch = new Float64Array(0);
  return {
    at(x, y, z) {
      let best = -Infinity;
      for (let index = 0; index < samplers.length; index++) {
        best = Math.max(best, pick * signs[index] * samplers[index].at(x, y, z));
      }
      return pick * best;
    },
    line(out, xs, from, to, y, z) {
      if (scratch.length < to) scratch = new Float64Array(xs.length);
      const values = scratch;
      out.fill(-pick * Infinity, from, to);
      for (let index = 0; index < samplers.length; index++) {
        samplers[index].line(values, xs, from, to, y, z);
        const sign = signs[index];
        for (let i = from; i < to; i++) if (pick * (sign * values[i] - out[i]) > 0) out[i] = sign * values[i];
      }
    },
  };
}
