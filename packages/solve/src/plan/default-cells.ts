import { type Box, pixelsOf, type Problem } from "@jumpgrid/core";
import { regionWidths } from "./region-widths.js";
import { sampleScales } from "./scales.js";

/** Cells in the domain for 1, 2 and 3 axes: as a rule, at most, and for the first grid of a refinement. */
const USUAL = [256, 128 ** 2, 32 ** 3];
const MOST = [2 ** 14, 512 ** 2, 64 ** 3];
const COARSE = [32, 32 ** 2, 12 ** 3];
/** Cells in the box, however little of it the domain fills. */
const MOST_IN_BOX = [2 ** 16, 1024 ** 2, 160 ** 3];
/** Enough nodes across a thin box for the widest stencil. */
const FEWEST_CELLS = 12;

const CELLS_ACROSS_REGION = 6;
const CELLS_IN_WAVELENGTH = 24;

/** The grid for a solve that names none. It is refined for the problem's sake only as far as `fits` allows. */
export function defaultCells(problem: Problem, fits: (cells: number[]) => boolean): number[] {
  const usual = USUAL[problem.dimension - 1];
  const pixels = pixelsOf(problem);
  if (!pixels) return cellsFor(problem, usual, 1, fits);
  // Each pixel is split into whole cells.
  const split = Math.max(Math.floor((usual / pixels.reduce((a, b) => a * b)) ** (1 / pixels.length)), 1);
  return pixels.map((count) => Math.max(split * count, 2));
}

/** The grid on which an adaptive solution is sampled. */
export function samplingCells(problem: Problem): number[] {
  return pixelsOf(problem) ? defaultCells(problem, () => true) : squareCells(problem.box, USUAL[problem.dimension - 1]);
}

/** A grid that only just sees the problem's features, from which to refine. */
export function coarseCells(problem: Problem, fits: (cells: number[]) => boolean): number[] {
  return cellsFor(problem, COARSE[problem.dimension - 1], 0.5, fits);
}

/** At least `usual` cells in the domain, and `strictness` times the resolution that each of its scales asks for. */
function cellsFor(problem: Problem, usual: number, strictness: number, fits: (cells: number[]) => boolean): number[] {
  const { box, dimension } = problem;
  const { share, waveNumber, decayRate, driftRate } = sampleScales(problem);
  const most = Math.min(MOST[dimension - 1] / share, MOST_IN_BOX[dimension - 1]);
  const lengths = box.map(([low, high]) => high - low);
  const cellsAt = (spacing: number): number => lengths.reduce((product, length) => product * (length / spacing), 1);

  // A region that even the finest default would miss is no reason to pay for that grid.
  const widths = regionWidths(problem)
    .map((chords) => Math.min(...chords))
    .filter((width) => cellsAt(width) <= most);
  const spacing = Math.min(
    Math.min(...widths) / CELLS_ACROSS_REGION,
    (2 * Math.PI) / waveNumber / CELLS_IN_WAVELENGTH,
    1 / decayRate,
    1 / driftRate,
  );
  // A domain that fills half the box, as a ball does, is served well enough by the usual grid.
  let budget = Math.min(Math.max(usual / Math.min(2 * share, 1), cellsAt(spacing / strictness)), most);
  while (budget > usual && !fits(squareCells(box, budget))) budget = Math.max(budget / 2, usual);
  return squareCells(box, budget);
}

/** Shares a number of cells among the axes, so that they are as nearly square as the box allows. */
export function squareCells(box: Box, budget: number, fewest = FEWEST_CELLS): number[] {
  const lengths = box.map(([low, high]) => high - low);
  const shortestFirst = [...lengths.keys()].sort((a, b) => lengths[a] - lengths[b]);
  const cells = new Array<number>(box.length);
  for (const [rank, axis] of shortestFirst.entries()) {
    // With n cells here, square cells give the axes that remain n·(their length / this length) each.
    const remaining = shortestFirst.slice(rank);
    const stretch = remaining.reduce((product, other) => product * (lengths[other] / lengths[axis]), 1);
    const count = Math.max(fewest, (budget / stretch) ** (1 / remaining.length));
    cells[axis] = Math.round(count);
    budget /= count;
  }
  return cells;
}
