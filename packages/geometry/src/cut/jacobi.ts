import { type GaussRule, gaussRule } from "../quadrature/gauss.js";

const NEWTON_STEPS = 40;
const rules = new Map<number, GaussRule>();

/** The Gauss rule for ∫ t^power f(t) dt on [0, 1], with power 1 or 2: the Jacobian of a collapsed square or cube. */
export function jacobiRule(points: number, power: number): GaussRule {
  const key = 4 * points + power;
  const known = rules.get(key);
  if (known) return known;
  const roots: number[] = [];
  const weights: number[] = [];
  for (const guess of gaussRule(points).nodes) {
    let x = 2 * guess - 1;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const { value, slope } = jacobi(points, power, x);
      // Dividing by the roots already found keeps the iteration from finding one twice.
      const deflation = roots.reduce((sum, root) => sum + 1 / (x - root), 0);
      x -= value / (slope - value * deflation);
    }
    roots.push(x);
    weights.push(1 / ((1 - x * x) * jacobi(points, power, x).slope ** 2));
  }
  const rule = { nodes: roots.map((x) => (1 + x) / 2), weights };
  rules.set(key, rule);
  return rule;
}

/** The Jacobi polynomial with α = 0, and its derivative, by the three-term recurrence. */
function jacobi(degree: number, beta: number, x: number): { value: number; slope: number } {
  let lower = { value: 1, slope: 0 };
  let current = { value: ((beta + 2) * x - beta) / 2, slope: (beta + 2) / 2 };
  for (let n = 2; n <= degree; n++) {
    const sum = 2 * n + beta;
    const divisor = 2 * n * (n + beta) * (sum - 2);
    const rise = ((sum - 1) * sum * (sum - 2)) / divisor;
    const factor = rise * x - ((sum - 1) * beta * beta) / divisor;
    const carry = (2 * (n - 1) * (n + beta - 1) * sum) / divisor;
    const value = factor * current.value - carry * lower.value;
    const slope = rise * current.value + factor * current.slope - carry * lower.slope;
    lower = current;
    current = { value, slope };
  }
  return current;
}
