import { InputError } from "@jumpgrid/core";

/** A rule on [0, 1], its nodes ascending. */
export interface GaussRule {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

const NEWTON_STEPS = 8;
const rules = new Map<number, GaussRule>();

/** The Gauss-Legendre rule, exact up to degree 2·points − 1. Its nodes are the zeros of a Legendre polynomial. */
export function gaussRule(points: number): GaussRule {
  const known = rules.get(points);
  if (known) return known;
  if (!Number.isInteger(points) || points < 1) {
    throw new InputError(`a Gauss rule needs a whole number of points, at least 1, not ${points}`);
  }
  const nodes: number[] = [];
  const weights: number[] = [];
  for (let index = 0; index < points; index++) {
    let x = -Math.cos((Math.PI * (index + 0.75)) / (points + 0.5));
    let slope = 1;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      let [lower, value] = [1, x];
      for (let n = 2; n <= points; n++) [lower, value] = [value, ((2 * n - 1) * x * value - (n - 1) * lower) / n];
      slope = (points * (lower - x * value)) / (1 - x * x);
      x -= value / slope;
    }
    nodes.push((1 + x) / 2);
    weights.push(1 / ((1 - x * x) * slope * slope));
  }
  rules.set(points, { nodes, weights });
  return { nodes, weights };
}
