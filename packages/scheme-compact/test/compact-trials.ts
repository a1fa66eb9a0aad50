import { fittedOrder, measureErrors } from "@jumpgrid/analysis";
import { type CompiledProblem, createGrid, pointOf, type Scheme } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { gmres } from "@jumpgrid/krylov";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import type { Designer, NodeRow } from "../src/system/design.js";
import { Tally } from "../src/system/tally.js";

export const inSquare = (spec: Omit<ProblemSpec, "box">): CompiledProblem =>
  compileProblem({
    box: [
      [-1, 1],
      [-1, 1],
    ],
    ...spec,
  });

export async function solved(scheme: Scheme, { problem, exact }: CompiledProblem, cells: number | number[]) {
  const discretization = await scheme.discretize(problem, createGrid(problem.box, cells));
  const { x, iterations } = await gmres(discretization.system, { tolerance: 1e-13 });
  const solution = discretization.solution(x);
  const error = exact ? measureErrors(solution, exact, { gradients: false }).relativeMaxError : NaN;
  return { ...discretization, solution, iterations, error };
}

export async function orderOver(cells: number[], errorAt: (cells: number) => Promise<number>): Promise<number> {
  const errors: number[] = [];
  for (const count of cells) errors.push(await errorAt(count));
  return fittedOrder(cells, errors);
}

/** The rows beside the curve, each with what the exact solution leaves of it. */
export async function specialRows(
  designer: Designer,
  { problem, exact }: CompiledProblem,
  cells: number,
): Promise<(NodeRow & { regions: number[]; residual: number })[]> {
  const layout = await layOut(problem, createGrid(problem.box, cells));
  const design = designer(problem, layout, new Tally("", layout.grid, []));
  return [...design.special].map((node) => {
    const row = design.row(node);
    const nodes = row.points.map(([i, j]) => node + i + j * (cells + 1));
    const regions = nodes.map((other) => layout.regions[other]);
    const terms = nodes.map((other, k) => row.weights[k] * exact![regions[k]].at(...pointOf(layout.grid, other)));
    return { ...row, regions, residual: Math.abs(terms.reduce((sum, term) => sum + term) - row.rightSide) };
  });
}

export const meanResidual = (rows: readonly { residual: number }[]): number =>
  rows.reduce((sum, { residual }) => sum + residual, 0) / rows.length;

export const reachOf = ({ points }: NodeRow): number => Math.max(...points.flat().map(Math.abs));
