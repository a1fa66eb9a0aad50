import { BallCells, resized } from "./ball-cells.js";
import { type Level, unionLevel } from "./ball-union.js";
import { type Arc, exposedArcs, GRAZING } from "./exposed-arcs.js";

/** The numbers kept for an arc: its centre, middle, side, radius, and the cosine and sine of its half angle. */
const ARC_SIZE = 12;

/**
 * The level of what a probe cannot touch, within ±band. The probe's centre stays out of the balls swollen by its
 * radius, so the level is that radius plus the signed distance from their union's boundary. From within, the nearest
 * point of that boundary is either straight out on the sphere that the point is deepest in, or on an exposed arc.
 */
export function excludedLevel(atoms: Float64Array, probe: number, band: number): Level {
  const balls = resized(atoms, (radius) => radius + probe);
  const union = unionLevel(balls, Math.max(band - probe, 0));
  const isCovered = coverTest(balls);
  const distanceToArcs = arcDistance(exposedArcs(balls), probe + band);
  return (x, y, z, gradient) => {
    const depth = -union(x, y, z, gradient);
    if (Math.abs(probe - depth) >= band) {
      gradient.fill(0);
      return Math.sign(probe - depth) * band;
    }
    const isStraight =
      depth <= 0 || !isCovered(x + depth * gradient[0], y + depth * gradient[1], z + depth * gradient[2]);
    return isStraight ? probe - depth : Math.min(probe - distanceToArcs(x, y, z, gradient), band);
  };
}

function coverTest(balls: Float64Array): (x: number, y: number, z: number) => boolean {
  const cells = new BallCells(balls);
  const { starts, members } = cells;
  // Far from the origin, a point put on a sphere misses it by the rounding of its coordinates.
  const rounding = 8 * Number.EPSILON * balls.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  const limits = resized(balls, (radius) => (1 - GRAZING) * (radius - rounding) ** 2);
  return (x, y, z) => {
    const cell = cells.cellAt(x, y, z);
    for (let member = starts[cell]; member < starts[cell + 1]; member++) {
      const at = 4 * members[member];
      if ((x - balls[at]) ** 2 + (y - balls[at + 1]) ** 2 + (z - balls[at + 2]) ** 2 < limits[at + 3]) return true;
    }
    return false;
  };
}

/** The distance to the nearest arc, up to `reach`, with the direction towards it as the gradient. */
function arcDistance(arcs: readonly Arc[], reach: number): Level {
  const cells = new BallCells(arcs.flatMap((arc) => boundingBall(arc, reach)));
  const { starts, members } = cells;
  const data = Float64Array.from(
    arcs.flatMap(({ center, middle, side, radius, halfAngle }) => [
      ...center,
      ...middle,
      ...side,
      radius,
      Math.cos(halfAngle),
      Math.sin(halfAngle),
    ]),
  );
  return (x, y, z, direction) => {
    const cell = cells.cellAt(x, y, z);
    let least = reach * reach;
    direction[0] = direction[1] = direction[2] = 0;
    for (let member = starts[cell]; member < starts[cell + 1]; member++) {
      const at = ARC_SIZE * members[member];
      const dx = x - data[at];
      const dy = y - data[at + 1];
      const dz = z - data[at + 2];
      const a = dx * data[at + 3] + dy * data[at + 4] + dz * data[at + 5];
      const b = dx * data[at + 6] + dy * data[at + 7] + dz * data[at + 8];
      const fromAxis = Math.sqrt(a * a + b * b);
      // The nearest point is in the point's own direction from the axis, or else at the nearer end.
      const isWithin = a > fromAxis * data[at + 10];
      const along = data[at + 9] * (isWithin ? a / fromAxis : data[at + 10]);
      const aside = data[at + 9] * (isWithin ? b / fromAxis : b < 0 ? -data[at + 11] : data[at + 11]);
      const tx = along * data[at + 3] + aside * data[at + 6] - dx;
      const ty = along * data[at + 4] + aside * data[at + 7] - dy;
      const tz = along * data[at + 5] + aside * data[at + 8] - dz;
      const squared = tx * tx + ty * ty + tz * tz;
      if (squared >= least) continue;
      least = squared;
      direction[0] = tx;
      direction[1] = ty;
      direction[2] = tz;
    }
    const distance = Math.sqrt(least);
    if (distance > 0) for (let axis = 0; axis < 3; axis++) direction[axis] /= distance;
    return distance;
  };
}

/** A ball that holds all that is within `reach` of an arc. Up to a half circle, the arc's chord is a diameter of one. */
function boundingBall({ center, middle, radius, halfAngle }: Arc, reach: number): number[] {
  const angle = Math.min(halfAngle, Math.PI / 2);
  const shift = radius * Math.cos(angle);
  return [...center.map((part, axis) => part + shift * middle[axis]), radius * Math.sin(angle) + reach];
}
