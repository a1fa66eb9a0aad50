import {
  cellCounts,
  type CompiledProblem,
  InputError,
  type Method,
  pixelsOf,
  type Problem,
  type Scheme,
} from "@jumpgrid/core";
import type { SolveOptions } from "../api.js";
import { chooseScheme } from "./choose-scheme.js";
import { samplingCells, squareCells } from "./default-cells.js";
import { fitsMemory } from "./memory.js";
import { type Plan, planSolve } from "./plan.js";

/** What a method refines to if no accuracy is asked for. */
const DEFAULT_ACCURACY = 1e-3;
/** The unknowns within which it does so, and those for an accuracy that is asked for. */
const [DEFAULT_BUDGET, BUDGET_FOR_ACCURACY] = [400_000, 1_600_000];
/** The first grid of an image takes at most this share of the budget. */
const SHARE_FOR_PIXELS = 1 / 8;
/** By dimension: the cells of the first grid, and the fewest that it has along an axis. */
const FIRST_CELLS = [16, 8 ** 2, 5 ** 3];
const FEWEST_CELLS = 2;
/** A very thin box gets up to this many times as many, to keep them nearly square. */
const MOST_FOR_SHAPE = 16;

/** Whether the options leave the mesh to a scheme that refines. */
export function refines(source: CompiledProblem, options: SolveOptions): boolean {
  const isFixed = options.cells !== undefined && options.accuracy === undefined;
  return !isFixed && !source.convectiveFlux && chooseScheme(source, options).adaptive !== undefined;
}

/** The plan of an adaptive solve. Its `cells` are those on which the solution will be sampled. */
export function planRefinement(source: CompiledProblem, options: SolveOptions): Plan {
  const { problem } = source;
  const order =
    typeof options.method === "object" ? options.order : orderFor(problem, chooseScheme(source, options), options);
  const first = planSolve(source, { ...options, order, cells: firstCells(problem, options) });
  const maxUnknowns = budgetOf(options);
  const needed = unknownsOf(first.scheme, first.cells);
  if (needed > maxUnknowns) {
    throw new InputError(`must be at least the ${needed} of the first grid, of ${first.cells.join("x")} cells`, {
      key: "maxUnknowns",
    });
  }
  const accuracy = options.accuracy ?? DEFAULT_ACCURACY;
  return { ...first, cells: samplingCells(problem), refinement: { firstCells: first.cells, accuracy, maxUnknowns } };
}

/** Whether the first grid leaves room to refine. That of an image has all its pixels. */
export function fitsBudget(problem: Problem, method: Method, options: SolveOptions): boolean {
  const scheme = method(orderFor(problem, method(), options));
  const cells = firstCells(problem, options);
  const hasRoom = !pixelsOf(problem) || unknownsOf(scheme, cells) <= SHARE_FOR_PIXELS * budgetOf(options);
  return hasRoom && fitsMemory(scheme, problem, cells, options.memoryLimit);
}

function budgetOf({ maxUnknowns, accuracy }: SolveOptions): number {
  return maxUnknowns ?? (accuracy === undefined ? DEFAULT_BUDGET : BUDGET_FOR_ACCURACY);
}

function orderFor(problem: Problem, { adaptive }: Scheme, { order, accuracy }: SolveOptions): number {
  return order ?? adaptive!.orderFor(problem, accuracy ?? DEFAULT_ACCURACY);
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

function unknownsOf({ adaptive }: Scheme, cells: readonly number[]): number {
  return cells.reduce((product, count) => product * count, adaptive!.unknownsPerCell(cells.length));
}
