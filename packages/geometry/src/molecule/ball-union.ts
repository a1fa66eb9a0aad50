import { BallCells, resized } from "./ball-cells.js";

/** A level at a point. It also writes its gradient there to `gradient`. */
export type Level = (x: number, y: number, z: number, gradient: Float64Array) => number;

/** The least signed distance from any of the spheres, or `band` if that is less. */
export function unionLevel(balls: Float64Array, band: number): Level {
  const cells = new BallCells(resized(balls, (radius) => radius + band));
  const { starts, members } = cells;
  return (x, y, z, gradient) => {
    const cell = cells.cellAt(x, y, z);
    let least = band;
    gradient[0] = gradient[1] = gradient[2] = 0;
    for (let member = starts[cell]; member < starts[cell + 1]; member++) {
      const at = 4 * members[member];
      const dx = x - balls[at];
      const dy = y - balls[at + 1];
      const dz = z - balls[at + 2];
      const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
      if (distance - balls[at + 3] >= least) continue;
      least = distance - balls[at + 3];
      // At a centre every direction is as good as any other.
      gradient[0] = distance > 0 ? dx / distance : 1;
      gradient[1] = distance > 0 ? dy / distance : 0;
      gradient[2] = distance > 0 ? dz / distance : 0;
    }
    return least;
  };
}
