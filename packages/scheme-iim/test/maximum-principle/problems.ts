import { measureErrors } from "@jumpgrid/analysis";
import { createGrid, type Discretization, type Problem, type Scheme, type Solution } from "@jumpgrid/core";
import { evolve, type EvolveResult } from "@jumpgrid/evolve";
import { layOut } from "@jumpgrid/geometry";
import { fgmres } from "@jumpgrid/krylov";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { assemble, type Equations } from "../../src/assembly/assemble.js";
import { createMesh, type Mesh, type Recipe } from "../../src/assembly/mesh.js";
import type { Rows } from "../../src/assembly/rows.js";
import { iim } from "../../src/iim/iim.js";

export type ShapeSpec = NonNullable<ProblemSpec["interface"]>;
export type DiffusionSpec = NonNullable<NonNullable<ProblemSpec["inside"]>["diffusion"]>;

export const SQUARE: ProblemSpec["box"] = [
  [-1, 1],
  [-1, 1],
];
export const CUBE: ProblemSpec["box"] = [...SQUARE, [-1, 1]];
export const CIRCLE: ShapeSpec = { ball: { center: [0, 0], radius: 0.5 } };
/** One of Cassini's ovals, with a waist. */
export const PEANUT: ShapeSpec = {
  levelSet: "((x - 0.03)^2 + (y + 0.02)^2)^2 - 0.6*((x - 0.03)^2 - (y + 0.02)^2) - 0.04",
};
export const WAVY_LINE: ShapeSpec = { levelSet: "y - 0.3*x - 0.2*sin(3*x) - 0.07" };

export const symmetric = (xx: number | string, xy: number | string, yy: number | string): DiffusionSpec => [
  [xx, xy],
  [xy, yy],
];

export function quadratics(shape: ShapeSpec, inside: DiffusionSpec, outside: DiffusionSpec): ProblemSpec {
  return {
    box: SQUARE,
    interface: shape,
    inside: { diffusion: inside, exact: "1 + x - 2*y + x^2 + 3*x*y" },
    outside: { diffusion: outside, exact: "y - x*y + 2*y^2 - x^2" },
  };
}

/** A solution with both jumps, and a reaction that jumps too. */
export function waves(shape: ShapeSpec, inside: DiffusionSpec, outside: DiffusionSpec): ProblemSpec {
  return {
    box: SQUARE,
    interface: shape,
    inside: { diffusion: inside, reaction: 3, exact: "1 + exp(x)*cos(2*y)" },
    outside: { diffusion: outside, exact: "sin(2*x + y)" },
  };
}

/** Li and Ito's Example 6.1, and with no line source Adams and Li's section 4.1. */
export function publishedCircle(b: number, lineSource: number): ProblemSpec {
  return {
    box: SQUARE,
    let: { b, C: lineSource, r: "sqrt(x^2 + y^2)" },
    interface: CIRCLE,
    inside: { diffusion: "x^2 + y^2 + 1", exact: "x^2 + y^2" },
    outside: { diffusion: "b", exact: "(1 - 1/(8*b) - 1/b)/4 + (r^4/2 + r^2)/b + C*log(2*r)/b" },
  };
}

export interface Solved extends Pick<Discretization, "diagnostics" | "warnings"> {
  readonly solution: Solution;
  readonly error: number;
  readonly iterations: number;
}

export async function solved(scheme: Scheme, spec: ProblemSpec, cells: number | readonly number[]): Promise<Solved> {
  const { problem, exact } = compileProblem(spec);
  const discretization = await scheme.discretize(problem, createGrid(problem.box, cells));
  const { x, iterations } = await fgmres(discretization.system, { tolerance: 1e-12 });
  const solution = discretization.solution(x);
  const error = exact ? measureErrors(solution, exact, { gradients: false }).maxError : NaN;
  return { ...discretization, solution, error, iterations };
}

export async function marched(
  spec: ProblemSpec,
  cells: number,
  steps?: number,
): Promise<EvolveResult & { error: number }> {
  const compiled = compileProblem({ time: { start: 0, end: 0.5 }, ...spec });
  const result = await evolve(compiled, createGrid(compiled.problem.box, cells), {
    scheme: iim(),
    solver: fgmres,
    steps,
  });
  const { exact } = compiled;
  return { ...result, error: exact ? measureErrors(result.solution, exact, { gradients: false }).maxError : NaN };
}

export async function errorsOn(scheme: Scheme, spec: ProblemSpec, grids: readonly number[]): Promise<number[]> {
  const errors: number[] = [];
  for (const cells of grids) errors.push((await solved(scheme, spec, cells)).error);
  return errors;
}

export async function assembled(
  recipeFor: (problem: Problem) => Recipe,
  spec: ProblemSpec,
  cells: number | readonly number[],
): Promise<Mesh & Equations & { problem: Problem }> {
  const { problem } = compileProblem(spec);
  const recipe = recipeFor(problem);
  const mesh = await createMesh(problem, await layOut(problem, createGrid(problem.box, cells)), recipe);
  return { problem, ...mesh, ...(await assemble(problem, mesh, recipe)) };
}

/** A row's entries off the diagonal, by their step from its node. */
export function entriesOf({ rowStarts, columns, values }: Rows, node: number): Map<number, number> {
  const entries = new Map<number, number>();
  for (let e = rowStarts[node]; e < rowStarts[node + 1]; e++) entries.set(columns[e] - node, values[e]);
  return entries;
}
