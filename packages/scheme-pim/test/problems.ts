import { measureErrors } from "@jumpgrid/analysis";
import { createGrid, type Discretization, type Solution } from "@jumpgrid/core";
import { fgmres } from "@jumpgrid/krylov";
import { direct } from "@jumpgrid/linalg";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { pim, type PimOptions } from "../src/index.js";

export type ShapeSpec = NonNullable<ProblemSpec["interface"]>;

export const SQUARE: ProblemSpec["box"] = [
  [-1, 1],
  [-1, 1],
];
export const ball = (radius: number, x = 0, y = 0): ShapeSpec => ({ ball: { center: [x, y], radius } });
/** One of Cassini's ovals, with a narrow waist. */
export const PEANUT: ShapeSpec = {
  levelSet: "((x - 0.03)^2 + (y + 0.02)^2)^2 - 0.6*((x - 0.03)^2 - (y + 0.02)^2) - 0.02",
};

/** A solution with jumps, which varies like 1/β on each side. */
export function waves(shape: ShapeSpec, inside: number, outside: number): ProblemSpec {
  return {
    box: SQUARE,
    interface: shape,
    inside: { diffusion: `${inside}*(2 + x*y)`, reaction: 3, exact: `1 + exp(x)*cos(2*y)/${inside}` },
    outside: { diffusion: outside, exact: `sin(2*x + y)/${outside}` },
  };
}

export async function discretized(
  spec: ProblemSpec,
  cells: number | number[],
  options?: PimOptions,
): Promise<Discretization> {
  const { problem } = compileProblem(spec);
  return pim(2, options).discretize(problem, createGrid(problem.box, cells));
}

export async function solved(
  spec: ProblemSpec,
  cells: number | number[],
  solver = direct,
): Promise<
  Pick<Discretization, "diagnostics" | "warnings"> & { solution: Solution; error: number; iterations: number }
> {
  const discretization = await discretized(spec, cells);
  const { x, iterations } = await solver(discretization.system);
  const solution = discretization.solution(x);
  const { exact } = compileProblem(spec);
  const error = exact ? measureErrors(solution, exact, { gradients: false }).maxError : NaN;
  return { ...discretization, solution, error, iterations };
}

export const iterated = (spec: ProblemSpec, cells: number | number[]): ReturnType<typeof solved> =>
  solved(spec, cells, fgmres);
