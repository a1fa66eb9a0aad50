import type { Problem } from "@jumpgrid/core";
import { modulus } from "@jumpgrid/core/complex";
import type { Condition } from "./conditions.js";
import { WORST_UNBALANCED_LOAD } from "./limits.js";
import { type Medium, smallest } from "./media.js";
import { type Scales, shareOfNodes } from "./scales.js";
import { type Cause, firstCause, slowestLength } from "./space.js";
import { valueAcross, type WallPath } from "./walls.js";

/**
 * The level of a region that no boundary fixes is its net load over the conductance around it. Where a flux jump
 * cancels its source, that load is a small difference, and what a grid loses of either is multiplied by the contrast.
 */
export function findAmplifiedLoad(
  problem: Problem,
  media: readonly Medium[],
  conditions: readonly Condition[][],
  paths: readonly WallPath[],
  { variation, leastDiffusion }: Scales,
): Cause | undefined {
  const { regions } = problem;
  const hasFluxJump = (region: number): boolean =>
    paths.some(([{ point, normal, inside, outside }]) => {
      if (outside === regions.length || (inside !== region && outside !== region)) return false;
      return modulus(valueAcross(problem.jump(inside, outside).flux, point, normal)) > 0;
    });
  return firstCause(media, (medium) => {
    const { region, source, reaction } = medium;
    const share = shareOfNodes(medium, media);
    // Central differences of order 4 lose a ninetieth of the fourth difference.
    const lost = (share * Math.hypot(...source.map(({ meanSharpness }) => meanSharpness))) / 90;
    const conductance = leastDiffusion / slowestLength(problem) ** 2 + share * smallest(reaction);
    if (lost / conductance <= WORST_UNBALANCED_LOAD * variation) return undefined;
    const isFixed = conditions.some(([first]) => first.region === region && modulus(first.b) === 0);
    if (isFixed || !hasFluxJump(region)) return undefined;
    return { what: `the contrast magnifies errors in the load of region "${regions[region].name}"` };
  });
}
