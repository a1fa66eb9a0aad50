import type { Triple } from "@jumpgrid/core";
import { between, dot, minus, moved, norm, scaled, unit } from "../surface/vectors.js";
import type { Level } from "./level.js";
import { areaVector, middleOf, spanOf } from "./loop.js";
import type { Polytope } from "./polytope.js";

/** What the values and gradients at the vertices and the middle of a convex polytope tell about a level in it. */
export interface Inspection {
  readonly level: Level;
  /** −1 or 1 if the level keeps that sign or only touches 0, and 0 if it may change sign. */
  readonly sign: number;
  /** At each vertex: the value, and the largest one that counts as 0. */
  readonly values: readonly number[];
  readonly noises: readonly number[];
  /** At each vertex, the part of the gradient that lies along the polytope. */
  readonly slopes: readonly Triple[];
  /** How far the slope within the polytope may stray from the convex hull of `slopes`. It is 0 for a quadric. */
  readonly margin: number;
  /** A slope below this marks a critical point. */
  readonly flat: number;
}

/** Short edges say little about third derivatives, and much about rounding. */
const SHORT = 0.25;

/**
 * A quadric on a convex polytope is a convex combination of the Bernstein values φ(vᵢ) + ½∇φ(vᵢ)·(vⱼ − vᵢ), which are
 * symmetric in i and j. For any other level, their asymmetry measures the cubic part, and the middle the quartic one.
 */
export function inspect(level: Level, polytope: Polytope, slack: number): Inspection {
  const { vertices } = polytope;
  const count = vertices.length;
  const middle = middleOf(vertices);
  const span = spanOf(vertices);
  const values = vertices.map((vertex) => level.at(vertex));
  const gradients = vertices.map((vertex) => level.gradient(vertex));
  const noises = gradients.map(
    (gradient, at) => slack * Math.max(norm(gradient), level.sensitivity?.(vertices[at]) ?? 0),
  );
  const central = level.at(middle);
  const side = central < 0 ? -1 : 1;

  let least = Infinity;
  let sum = 0;
  let cubic = 0;
  for (let i = 0; i < count; i++) {
    least = Math.min(least, side * values[i] + noises[i]);
    sum += values[i];
    for (let j = 0; j < i; j++) {
      const edge = minus(vertices[j], vertices[i]);
      const forth = values[i] + dot(gradients[i], edge) / 2;
      const back = values[j] - dot(gradients[j], edge) / 2;
      const asymmetry = Math.abs(forth - back);
      least = Math.min(least, (side * (forth + back)) / 2 - asymmetry + Math.min(noises[i], noises[j]));
      sum += forth + back;
      cubic = Math.max(cubic, asymmetry / Math.max(norm(edge), SHORT * span));
    }
  }
  const quartic = Math.abs(central - sum / count ** 2);
  const vanishes = values.every((value, i) => Math.abs(value) <= noises[i] && Math.abs(central) <= noises[i]);

  const along = projectionOn(polytope);
  const slopes = gradients.map(along);
  const bend = between(along(level.gradient(middle)), middleOf(slopes));
  return {
    level,
    sign: vanishes || least >= 2 * quartic ? side : 0,
    values,
    noises,
    slopes,
    margin: Math.max(bend, 1.5 * cubic, (8 * quartic) / span),
    flat: (slack / span) * Math.max(...slopes.map(norm)),
  };
}

/**
 * The least cosine between a direction and the gradient, or its opposite. If it is positive, the level is monotone
 * along the direction. A vertex at a critical point does not count.
 */
export function steepness({ slopes, margin, flat }: Inspection, direction: Triple): number {
  let rising = 1;
  let falling = 1;
  for (const slope of slopes) {
    const length = norm(slope);
    if (length <= flat && margin <= flat && flat > 0) continue;
    const rise = dot(slope, direction);
    rising = Math.min(rising, (rise - margin) / length);
    falling = Math.min(falling, (-rise - margin) / length);
  }
  return Math.max(rising, falling, -1) || 0;
}

function projectionOn({ vertices, faces }: Polytope): (vector: Triple) => Triple {
  if (faces) return (vector) => vector;
  if (vertices.length === 2) {
    const direction = unit(minus(vertices[1], vertices[0]));
    return (vector) => scaled(direction, dot(vector, direction));
  }
  const normal = unit(areaVector(vertices));
  return (vector) => moved(vector, -dot(vector, normal), normal);
}
