import type { Triple } from "@jumpgrid/core";
import { dot, minus, moved, norm, scaled } from "../surface/vectors.js";
import { BallCells, resized } from "./ball-cells.js";

/** A part of the circle in which two spheres meet that no other ball covers. */
export interface Arc {
  readonly center: Triple;
  readonly radius: number;
  /** Unit vectors in the circle's plane: towards the arc's middle, and at a right angle to that. */
  readonly middle: Triple;
  readonly side: Triple;
  /** Half the angle that the arc spans, up to π. */
  readonly halfAngle: number;
}

/** A ball covers only what is deeper in it than this share of its squared radius, so a shared circle stays exposed. */
export const GRAZING = 1e-12;
const TURN = 2 * Math.PI;

const blend = (s: number, a: Triple, t: number, b: Triple): Triple => [
  s * a[0] + t * b[0],
  s * a[1] + t * b[1],
  s * a[2] + t * b[2],
];

/** The edges of the boundary of a union of balls. Their ends are its vertices. */
export function exposedArcs(balls: Float64Array): Arc[] {
  const radii = balls.filter((_, at) => at % 4 === 3);
  const centers = Array.from(radii, (_, ball): Triple => [balls[4 * ball], balls[4 * ball + 1], balls[4 * ball + 2]]);
  const largest = radii.reduce((most, radius) => Math.max(most, radius));
  const cells = new BallCells(resized(balls, (radius) => radius + largest));
  return centers.flatMap((origin, own) => {
    const cell = cells.cellAt(...origin);
    // Nearest first, since those bury the most circles.
    const neighbours = Array.from(cells.members.subarray(cells.starts[cell], cells.starts[cell + 1]), (ball) => {
      const offset = minus(centers[ball], origin);
      return { ball, offset, distance: norm(offset), radius: radii[ball] };
    })
      .filter(({ ball, distance, radius }) => ball !== own && distance < radius + radii[own])
      .sort((a, b) => a.distance - b.distance);

    return neighbours.flatMap(({ ball, offset, distance, radius: other }) => {
      if (ball < own || distance <= Math.abs(other - radii[own])) return [];
      const along = (distance * distance + radii[own] ** 2 - other * other) / (2 * distance);
      const radius = Math.sqrt(Math.max(radii[own] ** 2 - along * along, 0));
      const axis = scaled(offset, 1 / distance);
      const [u, v] = perpendiculars(axis);
      const covered: [from: number, to: number][] = [];
      for (const third of neighbours) {
        if (third.ball === ball) continue;
        // With (a, b) the third centre in the circle's plane, it covers 2·radius·(a·cos θ + b·sin θ) > excess.
        const a = dot(third.offset, u);
        const b = dot(third.offset, v);
        const height = dot(third.offset, axis) - along;
        const excess = a * a + b * b + height * height + radius * radius - (1 - GRAZING) * third.radius ** 2;
        const swing = 2 * radius * Math.sqrt(a * a + b * b);
        if (excess >= swing) continue;
        if (excess <= -swing) return [];
        const half = Math.acos(excess / swing);
        const from = Math.atan2(b, a) - half;
        covered.push(from < 0 ? [from + TURN, from + TURN + 2 * half] : [from, from + 2 * half]);
      }
      return gapsBetween(covered).map(([from, to]): Arc => {
        const [cos, sin] = [Math.cos((from + to) / 2), Math.sin((from + to) / 2)];
        const center = moved(origin, along, axis);
        return {
          center,
          radius,
          middle: blend(cos, u, sin, v),
          side: blend(-sin, u, cos, v),
          halfAngle: (to - from) / 2,
        };
      });
    });
  });
}

/** Two unit vectors at right angles to each other and to a unit vector. */
function perpendiculars([x, y, z]: Triple): [Triple, Triple] {
  const sign = z < 0 ? -1 : 1;
  const a = -1 / (sign + z);
  return [
    [1 + sign * x * x * a, sign * x * y * a, -sign * x],
    [x * y * a, sign + y * y * a, -y],
  ];
}

/** What intervals of angles leave of a circle. Each starts within the first turn. */
function gapsBetween(covered: [number, number][]): [number, number][] {
  if (covered.length === 0) return [[0, TURN]];
  const gaps: [number, number][] = [];
  let reached = Math.max(...covered.map(([, to]) => to)) - TURN;
  for (const [from, to] of covered.sort(([a], [b]) => a - b)) {
    if (from > reached) gaps.push([reached, from]);
    reached = Math.max(reached, to);
  }
  return gaps;
}
