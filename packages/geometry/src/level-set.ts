import { type Field, InputError, type Shape } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "./api.js";
import { centralDifference } from "./central-difference.js";
import { levelSearch } from "./line-search.js";
import type { LevelFunction, OwnShape } from "./solid.js";

/** The step of differences as a share of the size. It balances their error, like step⁶, against rounding. */
const RELATIVE_STEP = 2 ** -11;

/**
 * The points at which a field, or a function of x, y and z, is negative. It need not be a distance.
 * @param size roughly that of the shape. It sets the step of the differences that give a function's gradient.
 * `compileProblem` takes the size of the box instead.
 */
export function levelSet(level: Field | ((x: number, y: number, z: number) => number), size = 1): ShapeWithCrossings {
  if ("at" in level) return { level, crossings: levelSearch(level) };
  if (!(size > 0 && Number.isFinite(size))) {
    throw new InputError(`a level set's size must be positive and finite, not ${size}`);
  }
  const shape: OwnShape = { ...levelSet(fieldOf(level, RELATIVE_STEP * size)), levelFunction: level };
  return shape;
}

/** A level set that may have kinks. `split` gives it as a set operation of smooth ones, and is called at most once. */
export function branchedLevelSet(field: Field, split: () => Shape | undefined): Shape {
  let known: { shape?: Shape } | undefined;
  const shape: OwnShape = { ...levelSet(field), branches: () => (known ??= { shape: split() }).shape };
  return shape;
}

function fieldOf(at: LevelFunction, step: number): Field {
  return {
    at,
    line(out, xs, from, to, y, z) {
      for (let i = from; i < to; i++) out[i] = at(xs[i], y, z);
    },
    gradient(out, x, y, z) {
      out[0] = centralDifference((t) => at(t, y, z), x, step);
      out[1] = centralDifference((t) => at(x, t, z), y, step);
      out[2] = centralDifference((t) => at(x, y, t), z, step);
    },
  };
}
