import type { Grid } from "@jumpgrid/core";

/** With the box and flux of Deng, Ito and Li, this gives about their ε = 0.001. */
const FOR_SIGNAL = 2e-5;
/** In units of the side's square: the area that a bump adds, if it is as likely as one standard deviation of the noise. */
const LIKELY_AREA = 1e-3;

/**
 * The default weight of the area, in units of u² × length. Its first term keeps the surface smooth when the data are
 * clean. The second is the Bayesian weight for independent errors, and keeps the shape from following them.
 * @param side the box's shortest
 * @param signal the mean of (data − u on the cavity)²
 * @param noise the variance of the data's errors, or a bound on it
 */
export function defaultRegularization({ spacing }: Grid, side: number, signal: number, noise: number): number {
  return FOR_SIGNAL * side * signal + (noise * spacing[0] * spacing[1] * spacing[2]) / (LIKELY_AREA * side ** 2);
}
