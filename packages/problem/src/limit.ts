import type { Box } from "@jumpgrid/core";
import type { PointFunction } from "./differences.js";

/** Of unequal lengths and along no axis or diagonal, so that a pole or a dependence on direction shows. */
const APPROACHES = [
  [0.9, 0.4, 0.2],
  [-0.3, 0.7, -0.5],
  [-1.7, -1.1, 0.6],
  [0.2, -0.3, -1.3],
];
/** Distances as fractions of the box. */
const NEAR = 2 ** -44;
const FAR = 2 ** -10;
const AGREEMENT = 1e-6;

/**
 * The limit of f at a point, or NaN if it has none. The chain rule gives 0/0 for smooth functions written through
 * a kink, such as r³ or cos r at r = 0. The limit exists if the values very near the point agree, compared with the
 * size of f a little further off.
 */
export function limitAt(f: PointFunction, box: Box, x: number, y: number, z: number, t: number): number {
  const near = around(f, box, NEAR, x, y, z, t);
  const scale = Math.max(...around(f, box, FAR, x, y, z, t).map(Math.abs));
  return Math.max(...near) - Math.min(...near) <= AGREEMENT * scale ? near[0] : NaN;
}

export function isFiniteAround(f: PointFunction, box: Box, x: number, y: number, z: number, t: number): boolean {
  return around(f, box, FAR, x, y, z, t).every(Number.isFinite);
}

function around(f: PointFunction, box: Box, distance: number, x: number, y: number, z: number, t: number): number[] {
  const [dx, dy, dz] = [0, 1, 2].map((axis) => (axis < box.length ? distance * (box[axis][1] - box[axis][0]) : 0));
  return APPROACHES.map(([a, b, c]) => f(x + a * dx, y + b * dy, z + c * dz, t));
}
