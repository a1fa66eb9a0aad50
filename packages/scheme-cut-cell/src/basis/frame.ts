import type { Box, QuadratureRule } from "@jumpgrid/core";

// A frame is a centre c and a 3 × 3 matrix W, for which ξ = W·(x − c) has mean 0 and unit covariance on an element.
// Polynomials of ξ are then well scaled however thin the element is, and however it is turned.

/** The least variance that one pass can tell from rounding, as a share of the largest. */
const LEAST_VARIANCE = 1e-14;

export function boxFrame(box: Box): Float64Array {
  const frame = new Float64Array(12);
  box.forEach(([low, high], axis) => {
    frame[axis] = (low + high) / 2;
    frame[3 + 4 * axis] = Math.sqrt(12) / (high - low);
  });
  return frame;
}

/** The frame of a rule's points. A second pass, in the frame of the first, resolves a thin direction. */
export function ruleFrame(rule: QuadratureRule, cell: Box): Float64Array {
  const frame = boxFrame(cell);
  for (let pass = 0; pass < 2; pass++) whiten(frame, rule, cell.length);
  return frame;
}

/** The inverse of a frame's W, by rows. Unused axes count as the identity. */
function frameInverse(frame: Float64Array, dimension: number): number[] {
  const [a, b, c, d] = [frame[3], frame[4], frame[5], frame[6]];
  const [e, f, g, h] = [dimension > 1 ? frame[7] : 1, frame[8], frame[9], frame[10]];
  const i = dimension > 2 ? frame[11] : 1;
  const adjugate = [
    e * i - f * h,
    c * h - b * i,
    b * f - c * e,
    f * g - d * i,
    a * i - c * g,
    c * d - a * f,
    d * h - e * g,
    b * g - a * h,
    a * e - b * d,
  ];
  const determinant = a * adjugate[0] + b * adjugate[3] + c * adjugate[6];
  for (let at = 0; at < 9; at++) adjugate[at] /= determinant;
  return adjugate;
}

/** The coordinates of one frame in terms of another's: ξ_a = map[4a] + Σ map[4a + 1 + b]·η_b, with ξ of `outer`. */
export function frameChange(outer: Float64Array, inner: Float64Array, dimension: number): number[] {
  const inverse = frameInverse(inner, dimension);
  const map = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let a = 0; a < dimension; a++) {
    for (let axis = 0; axis < dimension; axis++) {
      const entry = outer[3 + 3 * a + axis];
      map[4 * a] += entry * (inner[axis] - outer[axis]);
      for (let b = 0; b < dimension; b++) map[4 * a + 1 + b] += entry * inverse[3 * axis + b];
    }
  }
  return map;
}

/** The frame of the union of some elements, from their own frames and volumes. */
export function unionFrame(
  frames: readonly Float64Array[],
  volumes: readonly number[],
  dimension: number,
): Float64Array {
  // An element has the first two moments of the 2·dimension points at ξ = ±√dimension along each axis.
  const count = 2 * dimension;
  const points = new Float64Array(3 * count * frames.length);
  const weights = new Float64Array(count * frames.length);
  frames.forEach((frame, member) => {
    const inverse = frameInverse(frame, dimension);
    weights.fill(volumes[member], count * member, count * (member + 1));
    for (let point = 0; point < count; point++) {
      const reach = (point & 1 ? 1 : -1) * Math.sqrt(dimension);
      for (let axis = 0; axis < dimension; axis++) {
        points[3 * (count * member + point) + axis] = frame[axis] + reach * inverse[3 * axis + (point >> 1)];
      }
    }
  });
  const frame = frames[volumes.indexOf(Math.max(...volumes))].slice();
  whiten(frame, { points, weights }, dimension);
  return frame;
}

/** Moves the centre to the points' mean, and multiplies W by the inverse Cholesky factor of the covariance of ξ. */
function whiten(frame: Float64Array, { points, weights }: QuadratureRule, dimension: number): void {
  const total = weights.reduce((sum, weight) => sum + weight);
  for (let axis = 0; axis < dimension; axis++) {
    let offset = 0;
    for (let p = 0; p < weights.length; p++) offset += weights[p] * (points[3 * p + axis] - frame[axis]);
    frame[axis] += offset / total;
  }
  const covariance = new Float64Array(9);
  const xi = new Float64Array(3);
  for (let p = 0; p < weights.length; p++) {
    const dx = points[3 * p] - frame[0];
    const dy = points[3 * p + 1] - frame[1];
    const dz = points[3 * p + 2] - frame[2];
    for (let a = 0; a < dimension; a++) {
      xi[a] = frame[3 + 3 * a] * dx + frame[4 + 3 * a] * dy + frame[5 + 3 * a] * dz;
      for (let b = 0; b <= a; b++) covariance[3 * a + b] += (weights[p] / total) * xi[a] * xi[b];
    }
  }
  for (let a = 0; a < dimension; a++) for (let b = 0; b < a; b++) covariance[3 * b + a] = covariance[3 * a + b];

  // The widest direction goes first, so that only the last coordinate varies fast across a thin element.
  const floor = LEAST_VARIANCE * (covariance[0] + covariance[4] + covariance[8]) || 1;
  const waiting = [0, 1, 2].slice(0, dimension);
  while (waiting.length > 0) {
    waiting.sort((a, b) => covariance[4 * b] - covariance[4 * a]);
    const pivot = waiting.shift()!;
    const variance = Math.max(covariance[4 * pivot], floor);
    for (const a of waiting) {
      const share = covariance[3 * a + pivot] / variance;
      for (const b of waiting) covariance[3 * a + b] -= share * covariance[3 * pivot + b];
      for (let axis = 0; axis < 3; axis++) frame[3 + 3 * a + axis] -= share * frame[3 + 3 * pivot + axis];
    }
    for (let axis = 0; axis < 3; axis++) frame[3 + 3 * pivot + axis] /= Math.sqrt(variance);
  }
}
