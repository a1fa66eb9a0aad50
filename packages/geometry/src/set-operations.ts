import { InputError, type Shape } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "./api.js";
import { hasExactCrossings, partsSearch } from "./line-search.js";
import { partsOf, sidesOf, type LevelFunction, type OwnShape, type Sampler, type Solid } from "./solid.js";

/** The points in any of the shapes. */
export function union(shapes: readonly Shape[]): ShapeWithCrossings {
  return combine("a union", shapes, () => 1, -1);
}

/** The points in all of the shapes. */
export function intersection(shapes: readonly Shape[]): ShapeWithCrossings {
  return combine("an intersection", shapes, () => 1, 1);
}

/** The points in the first shape and in none of the others. */
export function difference(shapes: readonly Shape[]): ShapeWithCrossings {
  return combine("a difference", shapes, (index) => (index === 0 ? 1 : -1), 1);
}

/** The points beyond a shape. Its surface is outside both. */
export function complement(shape: Shape): ShapeWithCrossings {
  return combine("a complement", [shape], () => -1, 1);
}

/** The same shape, with each level set that was made from a plain function made again by `remake`. */
export function withFunctionsRemade(shape: Solid, remake: (level: LevelFunction) => Shape): Shape {
  const { form, levelFunction } = shape;
  if (levelFunction && !hasExactCrossings(shape)) return remake(levelFunction);
  if (form?.kind !== "set") return shape;
  const operands = form.operands.map((operand) => withFunctionsRemade(operand, remake));
  return combine("a set operation", operands, (index) => form.signs[index], form.isUnion ? -1 : 1);
}

/** The shape whose level is the largest (`pick` = 1) or smallest (−1) of signᵢ·levelᵢ. */
function combine(what: string, shapes: readonly Solid[], signOf: (index: number) => number, pick: number): OwnShape {
  if (shapes.length === 0) throw new InputError(`${what} needs at least one shape`);
  const signs = shapes.map((_, index) => signOf(index));
  const levels = shapes.map(({ level }) => level);
  const sides = extreme(shapes.map(sidesOf), signs, pick);
  const parts = shapes.flatMap((operand, index) =>
    partsOf(operand).map(({ shape, sign }) => ({ shape, sign: sign * signs[index] })),
  );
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
    sides,
    parts,
    crossings: partsSearch(parts, sides),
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
