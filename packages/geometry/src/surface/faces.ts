import type { Dimension, Triple } from "@jumpgrid/core";
import type { Foot, SmoothPiece, SurfacePoint } from "./api.js";
import { between, dot, minus, moved, scaled } from "./vectors.js";

export interface FootQuery {
  readonly target: Triple;
  readonly dimension: Dimension;
  readonly reach: number;
  /** Points known to be on the surface, nearest first. Without them a level set is searched along rays. */
  readonly seeds?: readonly SurfacePoint[];
  /** Whether nothing can hide a foot, so that the farther ones may be left out. */
  readonly nearestOnly?: boolean;
}

export interface Candidate extends Foot {
  /** For a foot on an edge, the direction into its own face. */
  readonly inwards?: Triple;
}

/** The feet of a simple shape that may be nearest within reach, should a set operation hide the others. */
export type FootSearch = (query: FootQuery) => Candidate[];

export function plane(anchor: Triple, normal: Triple): SmoothPiece {
  const piece: SmoothPiece = {
    project(target) {
      const height = dot(minus(target, anchor), normal);
      return { point: moved(target, -height, normal), normal, distance: Math.abs(height), piece };
    },
    meet(origin, direction) {
      const slope = dot(direction, normal);
      if (!(slope > 0)) return undefined;
      return { point: moved(origin, dot(minus(anchor, origin), normal) / slope, direction), normal };
    },
  };
  return piece;
}

export function ballFeet(center: Triple, radius: number): FootSearch {
  const piece: SmoothPiece = {
    project(target) {
      const length = between(target, center);
      const normal: Triple = length > 0 ? scaled(minus(target, center), 1 / length) : [1, 0, 0];
      return { point: moved(center, radius, normal), normal, distance: Math.abs(length - radius), piece };
    },
    meet(origin, direction) {
      const offset = minus(origin, center);
      const ahead = dot(offset, direction);
      const excess = dot(offset, offset) - radius * radius;
      const root = Math.sqrt(ahead * ahead - excess);
      if (!(root > 0)) return undefined;
      const step = ahead > 0 ? -excess / (ahead + root) : root - ahead;
      return { point: moved(origin, step, direction), normal: scaled(moved(offset, step, direction), 1 / radius) };
    },
  };
  return ({ target, dimension }) =>
    dimension > 1
      ? [piece.project(target)]
      : [-1, 1].map((side) => plane([center[0] + side * radius, 0, 0], [side, 0, 0]).project(target));
}

export function blockFeet(lows: readonly number[], highs: readonly number[]): FootSearch {
  return ({ target, dimension }) =>
    Array.from({ length: 2 * dimension }, (_, face): Candidate => {
      const axis = face >> 1;
      const each = (value: (other: number) => number): Triple => [value(0), value(1), value(2)];
      const normal = each((other) => (other === axis ? 2 * (face & 1) - 1 : 0));
      const point = each((other) =>
        other === axis ? (face & 1 ? highs : lows)[axis] : Math.min(Math.max(target[other], lows[other]), highs[other]),
      );
      const inwards = each((other) =>
        other === axis ? 0 : Number(point[other] === lows[other]) - Number(point[other] === highs[other]),
      );
      const onEdge = inwards.some((part) => part !== 0);
      return { point, normal, distance: between(point, target), piece: plane(point, normal), onEdge, inwards };
    });
}

/** The same foot, seen from the other side of the surface. */
export function reversed<F extends Foot>(foot: F): F {
  const { piece } = foot;
  return {
    ...foot,
    normal: scaled(foot.normal, -1),
    piece: {
      project: (target) => reversed(piece.project(target)),
      meet(origin, direction, reach) {
        const met = piece.meet(origin, scaled(direction, -1), reach);
        return met && { point: met.point, normal: scaled(met.normal, -1) };
      },
    },
  };
}
