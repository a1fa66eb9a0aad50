import { createGrid, type Grid, InputError, type Monitor } from "@jumpgrid/core";
import { layOut, type Layout } from "@jumpgrid/geometry";
import { sparseTransfer, type Transfer } from "@jumpgrid/multigrid";
import type { FluxSide } from "../flux-side.js";
import { assembleLevel, type Level } from "../level.js";
import { prolongation } from "./prolongation.js";
import { restriction } from "./restriction.js";

export interface Hierarchy {
  /** The finest first. */
  readonly levels: readonly Level[];
  /** Between each level and the next. */
  readonly transfers: readonly Transfer[];
}

/** The layouts made so far for one set of shapes, by their cell counts. */
export type CoarseLayouts = Map<string, Layout>;

/** By dimension: the default for the coarsest grid, and the unknowns that sparse LU factors in about a second. */
const COARSEST_CELLS = [0, 0, 16, 8];
const CHEAP_TO_FACTOR = [0, 0, 70_000, 15_000];
/** Relaxation smooths only along the axes whose spacing is within this factor of the smallest. */
const STRETCH = 1.5;
/** A grid is too coarse for its shapes if more than this share of its ghosts need a linear interpolant. */
const MOST_LINEAR = 0.1;

/**
 * Discretises the problem again on ever coarser grids. Unless `coarsestCells` is given, it stops before a grid that
 * does not resolve the shapes, provided that the grid it has reached is cheap to solve directly.
 */
export async function coarsen(
  finest: Level,
  fluxSide: FluxSide,
  coarsestCells?: number,
  monitor?: Monitor,
  layouts: CoarseLayouts = new Map(),
): Promise<Hierarchy> {
  const { problem } = finest.numbering;
  const levels = [finest];
  const transfers: Transfer[] = [];
  for (let fine = finest; ;) {
    const cells = coarserCells(fine.numbering.grid, coarsestCells ?? COARSEST_CELLS[problem.dimension]);
    const coarse = cells && (await assembleIfPossible(finest, cells, fluxSide, layouts, monitor));
    if (!coarse) break;
    const { matrix, orphans } = prolongation(fine.numbering, coarse.numbering);
    const mayStop = coarsestCells === undefined && fine.numbering.size <= CHEAP_TO_FACTOR[problem.dimension];
    if (mayStop && (orphans > 0 || !resolves(coarse))) break;
    transfers.push(sparseTransfer(matrix, restriction(fine, coarse)));
    levels.push((fine = coarse));
  }
  return { levels, transfers };
}

/** Halves the cell counts, rounding up, along the finest axes; undefined if none can be halved. */
function coarserCells({ dimension, cells, spacing }: Grid, fewest: number): number[] | undefined {
  const counts = cells.slice(0, dimension);
  if (Math.ceil(Math.max(...counts) / 2) < fewest) return undefined;
  // A short axis of a long box may go below the fewest, so that its cells stay square.
  const axes = counts.map((_, axis) => axis).filter((axis) => counts[axis] > 2);
  const smallest = Math.min(...axes.map((axis) => spacing[axis]));
  return counts.map((count, axis) => (count > 2 && spacing[axis] < STRETCH * smallest ? Math.ceil(count / 2) : count));
}

/** Undefined if the grid misses the domain, or one side of an interface. */
async function assembleIfPossible(
  finest: Level,
  cells: number[],
  fluxSide: FluxSide,
  layouts: CoarseLayouts,
  monitor?: Monitor,
): Promise<Level | undefined> {
  const { problem } = finest.numbering;
  const pause = monitor && (() => monitor("multigrid", 0));
  try {
    const layout = layouts.get(cells.join()) ?? (await layOut(problem, createGrid(problem.box, cells), pause));
    layouts.set(cells.join(), layout);
    return await assembleLevel(problem, layout, fluxSide, pause);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function resolves({ fallbacks, numbering }: Level): boolean {
  return (
    fallbacks.unresolvedNodes.length === 0 && fallbacks.linearStencils.length <= MOST_LINEAR * numbering.ghosts.length
  );
}
