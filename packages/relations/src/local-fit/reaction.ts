import type { Equation } from "../equations/equation.js";

/**
 * How a fit treats a positive reaction c, which in a time step is capacity/Δt with the history in the source.
 * - `weak`: like any other term.
 * - `nodal`: c multiplies the nodal value and not the polynomial, so the rows are one discretisation in space for every
 *   Δt, and no error builds up from step to step. Equations off the nodes, where the history is poor, are left out.
 * - `dominant`: an equation only repeats the last step's value. Trusting it, or leaning on it for the highest degree,
 *   would let the steps amplify some modes beside a surface.
 */
export type ReactionRegime = "weak" | "nodal" | "dominant";

/** By order, the values of c·h²/β from which the two later regimes hold. Order 8 is unstable in the nodal one. */
const THRESHOLDS: Record<number, readonly [number, number]> = {
  2: [0.1, Infinity],
  4: [0.1, 300],
  6: [0.1, 60],
  8: [4, 4],
};
const LEAST_TRUST = 0.02;

/** The positive real reaction in a differential equation, and otherwise 0. */
export function reactionOf({ differential, sides }: Equation): number {
  return differential ? Math.max(sides[0].real[0], 0) : 0;
}

/** c·h²/β */
export function reactionNumber(equation: Equation): number {
  const reaction = reactionOf(equation);
  return reaction === 0 ? 0 : reaction / Math.max(equation.sides[0].size - reaction / 4, 0);
}

export function regimeOf(largestNumber: number, order: number): ReactionRegime {
  const [nodal, dominant] = THRESHOLDS[order] ?? THRESHOLDS[8];
  return largestNumber > dominant ? "dominant" : largestNumber > nodal ? "nodal" : "weak";
}

/** The factor on the weight of an equation that keeps its reaction. */
export function trustIn(equation: Equation): number {
  const number = reactionNumber(equation);
  return number === 0 ? 1 : Math.max((1 + number / 4) ** -4, LEAST_TRUST);
}
