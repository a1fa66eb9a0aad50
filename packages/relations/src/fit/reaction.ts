import type { Equation } from "./equation.js";

// In a short time step the reaction outweighs diffusion, and an equation only repeats the last step's value. Trusting
// it, or leaning on it for the highest degree, would let the steps amplify some modes beside a surface.

const LEAST_TRUST = 0.02;

/** From 0 to 1: how much of a differential equation is a positive reaction; 1/2 at reaction·h² = 4·diffusion. */
function reactionShare({ differential, sides }: Equation): number {
  return differential && sides[0].real[0] > 0 ? sides[0].real[0] / 4 / sides[0].size : 0;
}

export function isDominatedByReaction(equation: Equation): boolean {
  return reactionShare(equation) > 0.5;
}

/** The factor on an equation's weight in a fit. */
export function trustIn(equation: Equation): number {
  const share = reactionShare(equation);
  return share === 0 ? 1 : Math.max((1 - share) ** 4, LEAST_TRUST);
}
