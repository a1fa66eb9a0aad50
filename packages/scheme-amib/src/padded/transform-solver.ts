import { type Grid, InputError } from "@jumpgrid/core";
import { createPoissonSolver, type PoissonSolver } from "@jumpgrid/fft";
import { lineStencils } from "@jumpgrid/linalg";
import type { FastSolver } from "../augmented/api.js";
import { fastCount, PaddedLattice } from "./padded-lattice.js";

export interface TransformSolver extends FastSolver {
  readonly lattice: PaddedLattice;
  /** How often the padding grew because the padded box resonated. */
  readonly enlargements: number;
}

/** Cells of padding below and above the grid, along one axis. */
export type Margins = readonly [number, number];

/** A divisor below this share of the reaction would cost too many digits. */
const RESONANT = 1e-4;
const MOST_ENLARGEMENTS = 6;

/**
 * The central differences of −Δ + reaction, inverted by sine transforms on a lattice with at least these margins. The
 * solution is 0 in the padding however wide that is, so it grows to a count that transforms fast and does not resonate.
 */
export function paddedSolver(
  grid: Grid,
  order: number,
  reaction: number,
  margins: readonly Margins[],
): TransformSolver {
  const needed = margins.map(([low, high], axis) => low + grid.cells[axis] + high);
  const cells = needed.map(fastCount);
  let best: { poisson: PoissonSolver; cells: number[]; enlargements: number } | undefined;
  for (let enlargements = 0; ; enlargements++) {
    try {
      const poisson = createPoissonSolver({ cells, spacing: grid.spacing, order, reaction });
      if (!best || poisson.smallestDivisor > best.poisson.smallestDivisor) {
        best = { poisson, cells: [...cells], enlargements };
      }
    } catch (error) {
      // An exact resonance, unless it lasts.
      if (!(error instanceof InputError) || (enlargements === MOST_ENLARGEMENTS && !best)) throw error;
    }
    if (best && (best.poisson.smallestDivisor > -RESONANT * reaction || enlargements === MOST_ENLARGEMENTS)) break;
    const axis = enlargements % cells.length;
    cells[axis] = fastCount(cells[axis] + 1);
  }
  const before = best.cells.map((count, axis) => margins[axis][0] + ((count - needed[axis]) >> 1));
  return solverOn(new PaddedLattice(grid, best.cells, before), best.poisson, order, best.enlargements);
}

/** The same on the grid itself, whose faces are then mirrors. */
export function unpaddedSolver(grid: Grid, order: number, reaction: number): TransformSolver {
  const cells = grid.cells.slice(0, grid.dimension);
  const poisson = createPoissonSolver({ cells, spacing: grid.spacing, order, reaction });
  return solverOn(new PaddedLattice(grid, cells, []), poisson, order, 0);
}

function solverOn(
  lattice: PaddedLattice,
  poisson: PoissonSolver,
  order: number,
  enlargements: number,
): TransformSolver {
  const { first, weights } = lineStencils(order + 1, 2)[order / 2];
  const stencils = lattice.grid.spacing.map((h) => ({ first, weights: weights.map((weight) => -weight / h ** 2) }));
  const { values } = poisson;
  return {
    lattice,
    enlargements,
    source: values,
    stencil: (axis) => stencils[axis],
    solve() {
      poisson.apply(values, values);
      return values;
    },
  };
}
