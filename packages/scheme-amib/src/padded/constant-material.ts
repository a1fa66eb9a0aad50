import type { Problem } from "@jumpgrid/core";

/** Why transforms cannot invert the problem's operator. */
export function materialObstacles(scheme: string, { regions }: Problem): string[] {
  const found = regions.length > 1 ? [`${scheme} does not take interfaces`] : [];
  for (const name of ["diffusion", "reaction"] as const) {
    if (regions.some(({ material }) => material[name].constant === undefined)) {
      found.push(`${scheme} does not take variable ${name}`);
    }
  }
  return found;
}

/** σ in −Δu + σ·u = source/diffusion. */
export function scaledReaction({ regions: [{ material }] }: Problem): number {
  return material.reaction.constant! / material.diffusion.constant!;
}
