import { cellCounts, type CompiledProblem, InputError, type Problem, type Scheme } from "@jumpgrid/core";
import { cutCell, DEFAULT_MAX_UNKNOWNS } from "@jumpgrid/scheme-cut-cell";
import { basisSize, isConstant } from "@jumpgrid/scheme-cut-cell/internal";
import type { SolveOptions } from "../api.js";
import { pixelsOf, samplingCells, squareCells } from "../default-cells.js";
import { fitsMemory } from "../memory.js";
import { chooseScheme } from "../methods.js";
import { type Plan, planSolve } from "../plan.js";

/** What `cut-cell` refines to if no accuracy is asked for. */
export const DEFAULT_ACCURACY = 1e-3;
/** With an accuracy, the budget is this many times the default. */
const BUDGET_FOR_ACCURACY = 4;
/** By dimension: the cells of the first grid, and the fewest that it has along an axis. */
const FIRST_CELLS = [16, 8 ** 2, 5 ** 3];
const FEWEST_CELLS = 2;
/** A very thin box gets up to this many times as many, to keep them nearly square. */
const MOST_FOR_SHAPE = 16;

export function isCutCell({ name }: Scheme): boolean {
  return name === cutCell.id;
}

/** Whether the options leave the mesh to `cut-cell`. */
export function refines(source: CompiledProblem, options: SolveOptions): boolean {
  const isFixed = options.cells !== undefined && options.accuracy === undefined;
  return options.method !== undefined && !isFixed && !source.convectiveFlux && isCutCell(chooseScheme(source, options));
}

/** The plan of an adaptive solve. Its `cells` are those on which the solution will be sampled. */
export function planRefinement(source: CompiledProblem, options: SolveOptions): Plan {
  const { problem } = source;
  const order = typeof options.method === "object" ? options.order : orderFor(problem, options);
  const first = planSolve(source, { ...options, order, cells: firstCells(problem, options) });
  const maxUnknowns = budgetOf(options);
  const needed = unknownsOf(first.cells, first.scheme.order);
  if (needed > maxUnknowns) {
    throw new InputError(`must be at least the ${needed} of the first grid, of ${first.cells.join("x")} cells`, {
      key: "maxUnknowns",
    });
  }
  const accuracy = options.accuracy ?? DEFAULT_ACCURACY;
  return { ...first, cells: samplingCells(problem), refinement: { firstCells: first.cells, accuracy, maxUnknowns } };
}

/** Whether the first grid leaves room to refine. That of an image has all its pixels. */
export function fitsBudget(problem: Problem, options: SolveOptions): boolean {
  const [order, cells] = [orderFor(problem, options), firstCells(problem, options)];
  const hasRoom = !pixelsOf(problem) || 8 * unknownsOf(cells, order) <= budgetOf(options);
  return hasRoom && fitsMemory(cutCell(order), problem, cells, options.memoryLimit);
}

function budgetOf({ maxUnknowns, accuracy }: SolveOptions): number {
  return maxUnknowns ?? (accuracy === undefined ? 1 : BUDGET_FOR_ACCURACY) * DEFAULT_MAX_UNKNOWNS;
}

/**
 * A high degree pays for many digits, and in the smooth layers and peaks that sources and lower-order terms make. At a
 * corner it gains little, and an element's cost grows as the square of its basis, which in 3D is large.
 */
function orderFor({ dimension, regions }: Problem, { order, accuracy = DEFAULT_ACCURACY }: SolveOptions): number {
  if (order !== undefined) return order;
  const hasLayers = regions.some(
    ({ material: { source, velocity, reaction } }) => !isConstant(source) || velocity || reaction.constant !== 0,
  );
  const [low, high] = dimension < 3 ? [4, 6] : [3, 4];
  return accuracy < DEFAULT_ACCURACY || hasLayers ? high : low;
}

function firstCells(problem: Problem, { cells }: SolveOptions): number[] {
  const { box, dimension } = problem;
  const given = cells ?? pixelsOf(problem)?.map((count) => Math.max(count, FEWEST_CELLS));
  if (given !== undefined) return cellCounts(dimension, given);
  const lengths = box.map(([low, high]) => high - low);
  const whenSquare = lengths.reduce((product, length) => (product * FEWEST_CELLS * length) / Math.min(...lengths), 1);
  const usual = FIRST_CELLS[dimension - 1];
  return squareCells(box, Math.min(Math.max(usual, whenSquare), MOST_FOR_SHAPE * usual), FEWEST_CELLS);
}

function unknownsOf(cells: readonly number[], order: number): number {
  return cells.reduce((product, count) => product * count, basisSize(cells.length, order - 1));
}
