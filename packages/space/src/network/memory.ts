import { featuresOf, nodeCount, type Problem } from "@jumpgrid/core";
import { sidesOf } from "@jumpgrid/geometry";
import { multigridMemory } from "@jumpgrid/multigrid";
import { THIN_DOMAIN } from "../unknowns.js";
import { mayHaveWaves } from "./coefficients.js";

const SAMPLES = 8192;

/** An estimate of the share of the box that the domain fills, from points that no lattice or plane favours. */
export function domainShare({ domain, box }: Problem): number {
  if (!domain) return 1;
  const sides = sidesOf(domain);
  const increments = [Math.SQRT2, Math.sqrt(3), Math.sqrt(7)];
  const point = new Float64Array(3);
  let inside = 0;
  for (let sample = 1; sample <= SAMPLES; sample++) {
    for (let axis = 0; axis < box.length; axis++) {
      const turns = sample * increments[axis];
      point[axis] = box[axis][0] + (box[axis][1] - box[axis][0]) * (turns - Math.floor(turns));
    }
    if (sides.at(point[0], point[1], point[2]) < 0) inside++;
  }
  return Math.max(inside, 1) / SAMPLES;
}

/** Workspace bytes that suffice for `networkPreconditioner`. Without a problem, they are those of a real Dirichlet box. */
export function networkWorkspaceBytes(cells: readonly number[], problem?: Problem): number {
  const vector = (counts: readonly number[]): number => 8 * nodeCount(counts) + 64;
  /** Besides the conductances: reaction and diagonal, and for waves what a shift and its second part need. */
  const vectors = cells.length + 2 + (problem && mayHaveWaves(problem) ? (problem.complex ? 8 : 1) : 0);
  if (!problem || featuresOf(problem).length === 0) return vectors * vector(cells) + multigridMemory(cells);
  // Two more for the copies in and out, and three for the scales and phases of rows.
  const padded = cells.map((count) => count + 2);
  const onGrid = (vectors + 5) * vector(padded) + multigridMemory(padded);
  // A coarse grid may hold far more of a thin domain than its share, and is cheap.
  const share = domainShare(problem);
  const thin = share < THIN_DOMAIN / 2 && vector(cells) > 2 ** 23;
  return thin ? Math.ceil(5 * THIN_DOMAIN * vector(cells)) + 256 : onGrid;
}

/** By dimension: the vectors that a network, its diagonal and its multigrid fill if every axis is halved at each level. */
const VECTORS_ON_EVEN_CELLS = [Infinity, 12, 13];
/** Cells of these proportions couple nearly enough alike for that. */
const EVEN_CELLS = 1.25;

/** The bytes that `networkPreconditioner` is likely to touch. */
export function networkMemory(cells: readonly number[], problem?: Problem): number {
  const bound = networkWorkspaceBytes(cells, problem);
  if (!problem || featuresOf(problem).length > 0) return bound;
  const spacings = problem.box.map(([low, high], axis) => (high - low) / cells[axis]);
  if (Math.max(...spacings) > EVEN_CELLS * Math.min(...spacings)) return bound;
  const forReaction = problem.regions.every(({ material }) => material.reaction.constant === 0) ? 0 : 4;
  const nodes = nodeCount(cells);
  return Math.min(bound, 8 * nodes * (VECTORS_ON_EVEN_CELLS[cells.length - 1] + forReaction));
}
