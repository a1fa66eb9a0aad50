import type { Problem, Triple } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { largestDiffusion } from "./diffusion.js";

/** Of two regions with these diffusions at a point of their interface, the one whose ghosts carry the flux jump. */
export type FluxSide = (region: number, across: number, diffusion: number, diffusionAcross: number) => number;

/** The ratio of diffusions above which the stiffer side takes the flux, whatever holds elsewhere on the interface. */
const DECISIVE = 3;

/**
 * The side with the larger diffusion carries the flux, (7) and (8). Where the two are alike, the side that is larger on
 * average carries it, on every grid: if the choice flickered along a curve, restriction could not match residuals.
 */
export function chooseFluxSide({ regions }: Problem, { crossings }: Layout): FluxSide {
  const count = regions.length;
  const logRatios = new Float64Array(count * count);
  for (const list of crossings.values()) {
    for (const { before, after, x, y, z } of list) {
      const [inside, outside] = [Math.min(before, after), Math.max(before, after)];
      if (outside === count) continue;
      const point: Triple = [x, y, z];
      const ratio =
        largestDiffusion(regions[inside].material, point) / largestDiffusion(regions[outside].material, point);
      logRatios[inside * count + outside] += Math.log(ratio);
    }
  }
  return (region, across, diffusion, diffusionAcross) => {
    if (diffusion > DECISIVE * diffusionAcross) return region;
    if (diffusionAcross > DECISIVE * diffusion) return across;
    const [inside, outside] = [Math.min(region, across), Math.max(region, across)];
    return logRatios[inside * count + outside] >= 0 ? inside : outside;
  };
}
