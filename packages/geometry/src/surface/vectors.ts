import type { Triple } from "@jumpgrid/core";

export const toTriple = (point: ArrayLike<number>): Triple => [point[0], point[1] ?? 0, point[2] ?? 0];
export const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Triple): number => Math.sqrt(dot(a, a));
export const scaled = (a: Triple, factor: number): Triple => [a[0] * factor, a[1] * factor, a[2] * factor];
export const unit = (a: Triple): Triple => scaled(a, 1 / norm(a));
export const minus = (a: Triple, b: Triple): Triple => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const between = (a: Triple, b: Triple): number => norm(minus(a, b));
export const unitVector = (axis: number): Triple => [Number(axis === 0), Number(axis === 1), Number(axis === 2)];

/** from + step·direction */
export function moved(from: Triple, step: number, direction: Triple): Triple {
  return [from[0] + step * direction[0], from[1] + step * direction[1], from[2] + step * direction[2]];
}

export function cross(a: Triple, b: Triple): Triple {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The dimension − 1 unit vectors that complete a unit normal to a right-handed frame. */
export function tangentsOf(normal: Triple, dimension: number): Triple[] {
  if (dimension < 3) return dimension === 2 ? [[-normal[1], normal[0], 0]] : [];
  const first = unit(cross(unitVector(Math.abs(normal[2]) < 0.8 ? 2 : 0), normal));
  return [first, cross(normal, first)];
}

/** The distance below which positions count as one, within `length` of a point. */
export function roundingNear(point: Triple, length: number): number {
  return 4 * Number.EPSILON * (norm(point) + length);
}
