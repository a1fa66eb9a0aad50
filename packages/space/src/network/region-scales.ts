import type { Unknowns } from "../unknowns.js";
import { seenFrom } from "./edges.js";
import { normalDiffusion, surfaceModulus } from "./coefficients.js";

/**
 * A factor s for each region's equation, such that s·diffusion is in proportion to the flux weights: the weighted
 * flux condition then conserves the scaled flux. Where the proportion varies, its geometric mean is taken.
 */
export function regionScales({ problem, layout }: Unknowns): number[] {
  const count = problem.regions.length;
  const pairs = problem.regions.flatMap((_, outside) =>
    problem.regions.slice(0, outside).map((_, inside) => problem.jump(inside, outside)),
  );
  if (!pairs.some((jump) => jump.fluxWeights)) return new Array<number>(count).fill(1);

  const contacts = new Map<number, { inside: number; outside: number; logarithms: number; crossings: number }>();
  for (const crossing of [...layout.crossings.values()].flat()) {
    const [inside, outside] = [Math.min(crossing.before, crossing.after), Math.max(crossing.before, crossing.after)];
    if (outside === count) continue;
    const contact = contacts.get(inside * count + outside) ?? { inside, outside, logarithms: 0, crossings: 0 };
    contacts.set(inside * count + outside, contact);
    const weights = problem.jump(inside, outside).fluxWeights;
    const ratio = weights
      ? (surfaceModulus(weights.outside, crossing) / surfaceModulus(weights.inside, crossing)) *
        (normalDiffusion(problem.regions[inside].material, seenFrom(problem, crossing, inside)) /
          normalDiffusion(problem.regions[outside].material, seenFrom(problem, crossing, outside)))
      : 1;
    if (!(ratio > 0 && ratio < Infinity)) continue;
    contact.logarithms += Math.log(ratio);
    contact.crossings++;
  }

  // Spread the ratios over a spanning tree, by the largest contacts first.
  const scales = new Array<number>(count).fill(1);
  const groups = scales.map((_, region) => region);
  const bySize = [...contacts.values()].sort((a, b) => b.crossings - a.crossings);
  for (const { inside, outside, logarithms, crossings } of bySize) {
    const [joining, joined] = [groups[inside], groups[outside]];
    if (joining === joined || crossings === 0) continue;
    const factor = scales[outside] / scales[inside] / Math.exp(logarithms / crossings);
    for (let region = 0; region < count; region++) {
      if (groups[region] !== joining) continue;
      groups[region] = joined;
      scales[region] *= factor;
    }
  }
  return scales;
}
