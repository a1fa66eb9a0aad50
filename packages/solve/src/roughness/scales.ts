import type { Problem } from "@jumpgrid/core";
import { modulus, over } from "@jumpgrid/core/complex";
import type { Condition } from "./conditions.js";
import { largest, leastDiffusionOf, type Medium } from "./media.js";
import { slowestLength } from "./space.js";
import { valueAcross, type WallPath } from "./walls.js";

/** What data are measured against, so that no verdict depends on units. */
export interface Scales {
  /** How much the solution varies, going by its data. It errs on the low side, which makes the verdicts cautious. */
  readonly variation: number;
  /** The least and the greatest real part that boundary and initial values give to the solution. */
  readonly values: readonly number[];
  readonly leastDiffusion: number;
}

/** A solution that is nearly constant is taken to vary by this share of its size, which is far above rounding. */
const LEAST_VARIATION = 1e-6;

/** @param duration the length of the problem's time, or Infinity */
export function estimateScales(
  problem: Problem,
  media: readonly Medium[],
  conditions: readonly Condition[][],
  paths: readonly WallPath[],
  duration: number,
): Scales {
  const length = slowestLength(problem);
  const ranges = [0, 1].map(() => ({ least: Infinity, most: -Infinity }));
  const include = (part: number, value: number): void => {
    ranges[part].least = Math.min(ranges[part].least, value);
    ranges[part].most = Math.max(ranges[part].most, value);
  };

  let driven = 0;
  for (const run of conditions) {
    let rise = 0;
    for (const { a, b, value } of run) {
      if (modulus(a) * length > modulus(b)) {
        const level = over(value, a);
        include(0, level.re);
        include(1, level.im);
      } else {
        rise += (modulus(value) * length) / modulus(b);
      }
    }
    driven = Math.max(driven, rise / run.length);
  }

  for (const medium of media) {
    const { source, reaction, velocity, capacity, diagonal, initial } = medium;
    const diffusion = Math.max(...diagonal.map(largest));
    const speed = Math.hypot(...velocity.map(largest));
    const operator = diffusion / length ** 2 + speed / length + largest(reaction) + largest(capacity) / duration;
    const load = Math.hypot(...source.map(({ meanSize }) => meanSize)) * shareOfNodes(medium, media);
    driven = Math.max(driven, load / operator);
    initial.forEach(({ least, most }, part) => [least, most].forEach((value) => include(part, value)));
  }

  const diffusionIn = (region: number): number => {
    const medium = media.find((one) => one.region === region);
    return medium ? largest(medium.diagonal[0]) : Infinity;
  };
  for (const [{ point, normal, inside, outside }] of paths) {
    if (outside === problem.regions.length) continue;
    const { value, flux } = problem.jump(inside, outside);
    const rise = (modulus(valueAcross(flux, point, normal)) * length) / (diffusionIn(inside) + diffusionIn(outside));
    driven = Math.max(driven, modulus(valueAcross(value, point, normal)), rise);
  }

  const spreads = ranges.filter(({ least, most }) => least <= most);
  const given = spreads.map(({ least, most }) => Math.max(most - least, LEAST_VARIATION * Math.max(most, -least)));
  return {
    variation: Math.max(driven, ...given),
    values: spreads.length > 0 ? [ranges[0].least, ranges[0].most] : [],
    leastDiffusion: Math.min(...media.map(leastDiffusionOf)),
  };
}

export function shareOfNodes(medium: Medium, media: readonly Medium[]): number {
  const count = ({ nodes }: Medium): number => nodes.reduce((total, { from, to }) => total + to - from, 0);
  return count(medium) / media.reduce((total, one) => total + count(one), 0);
}
