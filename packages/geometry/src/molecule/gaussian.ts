import { BallCells, resized } from "./ball-cells.js";
import type { Level } from "./ball-union.js";

/** B in the density ρ = Σ exp(B·(1 − |x − cᵢ|²/rᵢ²)). A lone atom has ρ = 1 on its sphere, whatever B is. */
const DECAY = 2.3;
/** Terms with a lower exponent are lost to rounding beside 1. */
const LEAST_EXPONENT = -36;

/** 1 − ρ, scaled to be near the distance beside a lone atom of radius `length`. */
export function gaussianLevel(balls: Float64Array, length: number): Level {
  const cells = new BallCells(resized(balls, (radius) => radius * Math.sqrt(1 - LEAST_EXPONENT / DECAY)));
  const { starts, members } = cells;
  const rates = resized(balls, (radius) => DECAY / (radius * radius));
  const scale = length / (2 * DECAY);
  return (x, y, z, gradient) => {
    const cell = cells.cellAt(x, y, z);
    let density = 0;
    gradient[0] = gradient[1] = gradient[2] = 0;
    for (let member = starts[cell]; member < starts[cell + 1]; member++) {
      const at = 4 * members[member];
      const dx = x - balls[at];
      const dy = y - balls[at + 1];
      const dz = z - balls[at + 2];
      const exponent = DECAY - rates[at + 3] * (dx * dx + dy * dy + dz * dz);
      if (exponent < LEAST_EXPONENT) continue;
      const term = Math.exp(exponent);
      const slope = 2 * scale * rates[at + 3] * term;
      density += term;
      gradient[0] += slope * dx;
      gradient[1] += slope * dy;
      gradient[2] += slope * dz;
    }
    return scale * (1 - density);
  };
}

/** Below this, a density that is recovered from 1 − ρ has few digits left. */
const LEAST_DENSITY = 1e-12;

/** Turns a level from `gaussianLevel` into −log ρ, which is a quadric beside a lone atom. */
export function logarithmic(level: Level, length: number): Level {
  const scale = length / (2 * DECAY);
  return (x, y, z, gradient) => {
    const density = Math.max(1 - level(x, y, z, gradient) / scale, 0) + LEAST_DENSITY;
    for (let axis = 0; axis < 3; axis++) gradient[axis] /= density;
    return -scale * Math.log(density / (1 + LEAST_DENSITY));
  };
}
