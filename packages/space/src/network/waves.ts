import type { Field, Material } from "@jumpgrid/core";
import type { Shift } from "@jumpgrid/multigrid";
import { sampleUnknowns } from "../sample-unknowns.js";
import type { Unknowns } from "../unknowns.js";
import { mayHaveWaves } from "./coefficients.js";
import { cellShare } from "./edges.js";
import type { Network } from "./network.js";

/** Bounds on k·H for the coarsest level: the one aimed at, and the one beyond which the level is of no use. */
const RESOLVED = 0.6;
const UNRESOLVED = 1.3;
/** By dimension, the most real unknowns to factor; the factors then take a few hundred megabytes. */
const MOST_FACTORED = [2e6, 3e5, 4e4];
const FEWEST_FACTORED = 1200;

/**
 * Moves the negative and imaginary parts of the reaction out of a network, and returns them as a shift, with the
 * phases of Robin conditions. Where no level that resolves the waves can be factored, the network keeps their moduli.
 *
 * @param exactSpeed whether waves should travel as in the differential equation, rather than as in the network
 */
export function extractWaves(unknowns: Unknowns, network: Network, exactSpeed: boolean): Shift | undefined {
  const { problem, layout, size, runs } = unknowns;
  if (!mayHaveWaves(problem)) return undefined;
  const { grid, regions } = layout;
  const materials = problem.regions.map(({ material }) => material);
  const sample = (fieldOf: (material: Material) => Field): Float64Array[] =>
    (problem.complex ? [false, true] : [false]).map((imaginary) => {
      const values = new Float64Array(size);
      const fields = materials.map((material) => (imaginary ? fieldOf(material).imaginary : fieldOf(material)));
      sampleUnknowns(unknowns, fields, values);
      return values;
    });
  const parts = sample(({ reaction }) => reaction);
  const [real, imaginary] = [parts[0], parts.at(1)];
  if (!imaginary && real.every((value) => value >= 0)) return undefined;

  // Rows are turned by the phase of the diffusion, and so is their reaction.
  const diffusion = sample((material) => material.diffusion);
  const meanSquare = grid.spacing.slice(0, grid.dimension).reduce((sum, h) => sum + h * h, 0) / grid.dimension;
  const dispersion = exactSpeed ? meanSquare / (4 * (grid.dimension + 2)) : 0;
  const removed = new Float64Array(size);
  let squaredWaveNumber = 0;
  for (const { from, to, node: first, position } of runs) {
    for (let node = first, row = position; node < first + to - from; node++, row++) {
      const [p, q] = [diffusion[0][row], imaginary ? diffusion[1][row] : 0];
      const modulus = imaginary ? Math.hypot(p, q) : p;
      const [a, b] = [real[row], imaginary ? imaginary[row] : 0];
      const [re, im] = [(a * p + b * q) / modulus, (b * p - a * q) / modulus];
      const negative = Math.min(re, 0);
      squaredWaveNumber = Math.max(squaredWaveNumber, (imaginary ? Math.hypot(negative, im) : -negative) / modulus);
      const scale = network.scales[regions[node]];
      real[row] = scale * negative * Math.max(1 + (dispersion * negative) / modulus, 0.5);
      if (imaginary) imaginary[row] = scale * im;
      removed[row] = scale * ((imaginary ? Math.hypot(re, im) : Math.abs(re)) - (re - negative));
    }
  }
  if (squaredWaveNumber === 0 && network.complexRobins.length === 0) return undefined;
  const coarsest = coarsestSize(unknowns, Math.sqrt(squaredWaveNumber));
  if (coarsest === undefined) return undefined;

  for (const node of unknowns.faceConditions.keys()) {
    for (const values of [...parts, removed]) values[unknowns.positionOf(node)] *= cellShare(unknowns, node);
  }
  const { reaction } = network;
  reaction?.forEach((value, row) => (reaction[row] = Math.max(value - removed[row], 0)));
  for (const { node, conductance, phase, share } of network.complexRobins) {
    // The condition's share of the resistance turns by its phase.
    const [re, im] = [1 - share + share * Math.cos(phase), share * Math.sin(phase)];
    const row = unknowns.positionOf(node);
    real[row] += conductance * (re / (re * re + im * im) - 1);
    if (imaginary) imaginary[row] -= (conductance * im) / (re * re + im * im);
  }
  return { parts, coarsest };
}

/** The unknowns on the coarsest level that resolves a wave, with room for rounding; undefined if they are too many. */
function coarsestSize({ problem, layout: { grid }, count }: Unknowns, waveNumber: number): number | undefined {
  const most = MOST_FACTORED[grid.dimension - 1] / (problem.complex ? 2 : 1);
  let [cells, spacing] = [grid.cells.slice(0, grid.dimension), grid.spacing.slice(0, grid.dimension)];
  let unknowns = count;
  while (unknowns > FEWEST_FACTORED) {
    // Multigrid halves the axes of the shortest cells first.
    const shortest = Math.min(...spacing.filter((_, axis) => cells[axis] > 2));
    const factors = spacing.map((h, axis) => (cells[axis] > 2 && h < 1.5 * shortest ? 2 : 1));
    const resolution = 2 * waveNumber * Math.max(...spacing.filter((_, axis) => factors[axis] > 1));
    if (unknowns <= most && resolution > RESOLVED) break;
    if (resolution > UNRESOLVED) return undefined;
    cells = cells.map((along, axis) => along / factors[axis]);
    spacing = spacing.map((h, axis) => h * factors[axis]);
    for (const factor of factors) unknowns /= factor;
  }
  return 1.4 * Math.max(unknowns, 1);
}
