import type { Grid, Instant } from "@jumpgrid/core";
import { THINNEST_LAYER, THINNEST_SKIN, WORST_PHASE_ERROR } from "./limits.js";
import { largest, leastDiffusionOf, type Medium, smallest } from "./media.js";
import type { Scales } from "./scales.js";
import { type Cause, largestSpacing, slowestLength } from "./space.js";

/**
 * Looks for lengths that the equation itself sets in one region, and that the grid does not resolve.
 * @param duration the length of the problem's time, or Infinity
 */
export function findThinLayer(
  instant: Instant,
  grid: Grid,
  medium: Medium,
  scales: Scales,
  duration: number,
): Cause | undefined {
  const { box, regions } = instant.problem;
  const { diagonal, reaction, capacity, velocity } = medium;
  const spacing = largestSpacing(grid);
  const diffusion = leastDiffusionOf(medium) * leastShare(medium);
  const lengths = box.map(([low, high]) => high - low);
  const place = regions.length > 1 ? ` in region "${regions[medium.region].name}"` : "";
  const layer = (maker: string): Cause => ({ what: `${maker} makes layers too thin for the grid${place}` });
  const isThin = (depth: number, width = spacing): boolean => depth < THINNEST_LAYER * width;

  const speeds = nonlinearSpeeds(instant, grid, medium, scales.values);
  for (const axis of box.keys()) {
    const speed = largest(velocity[axis] ?? []) + speeds[axis];
    if (isThin(smallest(diagonal[axis]) / speed, grid.spacing[axis])) return layer("convection");
  }

  const waveNumber = Math.sqrt(Math.max(-reaction[0].least, 0) / diffusion);
  // Central differences of order 4 make a wave number too large by (kh)⁴/180 of itself.
  const phaseError = (waveNumber * Math.max(...lengths) * (waveNumber * spacing) ** 4) / 180;
  if (phaseError > WORST_PHASE_ERROR) return { what: `waves are too short for the grid${place}` };
  if (Math.sqrt(diffusion / largest(reaction)) < THINNEST_SKIN * spacing) return layer("reaction");
  if (isThin(Math.sqrt((diffusion * duration) / largest(capacity)))) return layer("the short time");

  // The slowest mode across the box decays along it, over its own length times √(diffusion along / diffusion across).
  const strongest = Math.max(...diagonal.map((parts, axis) => largest(parts) * (Math.PI / lengths[axis]) ** 2));
  const isMatrix = medium.skew.length > 0;
  const depthAlong = (axis: number): number =>
    isMatrix ? Math.sqrt((smallest(diagonal[axis]) * leastShare(medium)) / strongest) : slowestLength(instant.problem);
  const isUnresolved = box.some((_, axis) => isThin(depthAlong(axis), grid.spacing[axis]));
  return isUnresolved ? layer(isMatrix ? "anisotropy" : "the thin box") : undefined;
}

/** About the least eigenvalue of a diffusion matrix that is scaled to a unit diagonal: 1 − |ρ| for its worst pair. */
function leastShare({ diagonal, skew }: Medium): number {
  const correlations = skew.map(
    ({ row, column, parts }) => largest(parts) / Math.sqrt(largest(diagonal[row]) * largest(diagonal[column])),
  );
  return Math.max(1 - Math.max(0, ...correlations), 0);
}

/** The largest |∂F/∂u| along each axis, for the given values of u, in the middle of each run of nodes. */
function nonlinearSpeeds(instant: Instant, grid: Grid, { region, nodes }: Medium, values: readonly number[]): number[] {
  const speeds = [0, 0, 0];
  const flux = instant.convectiveFlux?.[region];
  if (!flux) return speeds;
  const out = new Float64Array(8);
  for (const { from, to, y, z } of nodes) {
    for (const u of values) {
      flux(out, u, grid.coordinates[0][(from + to) >> 1], y, z);
      speeds.forEach((speed, axis) => (speeds[axis] = Math.max(speed, Math.abs(out[axis]))));
    }
  }
  return speeds;
}
