import { type Errors, fittedOrder, measureErrors } from "@jumpgrid/analysis";
import { createGrid, type Discretization, type Solution } from "@jumpgrid/core";
import { fgmres } from "@jumpgrid/krylov";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { ghostPoint, type GhostPointOptions } from "../src/index.js";

type Shape = NonNullable<ProblemSpec["domain"]>;
type Diffusion = NonNullable<ProblemSpec["inside"]>["diffusion"];
type Cells = number | number[];

export const SQUARE: ProblemSpec["box"] = [
  [-1, 1],
  [-1, 1],
];
export const CUBE: ProblemSpec["box"] = [...SQUARE, [-1, 1]];
export const ELLIPSE: Shape = { levelSet: "x^2/0.8 + (y - x/5)^2/0.5 - 1" };
export const ball = (radius: number, center = [0.03, -0.02]): Shape => ({ ball: { center, radius } });

/** Unrelated waves on the two sides of an interface. */
export function waves(shape: Shape, more: Partial<ProblemSpec> = {}, diffusion: Diffusion = 10): ProblemSpec {
  return {
    box: SQUARE,
    interface: shape,
    inside: { diffusion, exact: "sin(2*x + 1)*cos(1.5*y)" },
    outside: { diffusion: "1 + x^2/2", exact: "cos(2.5*x - y) + x*y/2" },
    ...more,
  };
}

/** The geometry of the paper's Examples 2 and 4, with no data. */
export function flowers(contrast: number): ProblemSpec {
  return {
    box: SQUARE,
    let: { x0: "0.01*sqrt(3)", y0: "0.02*sqrt(2)", turn: "pi/12" },
    domain: { polar: { radius: "0.75 + sin(5*theta)/8", center: ["x0", "y0"] } },
    interface: {
      polar: {
        radius: "0.45 + sin(5*(theta - turn))/12",
        center: ["x0*cos(turn) - y0*sin(turn)", "x0*sin(turn) + y0*cos(turn)"],
      },
    },
    inside: { diffusion: contrast, exact: 0 },
    outside: { diffusion: 1, exact: 0 },
  };
}

export function discretized(spec: ProblemSpec, cells: Cells, options?: GhostPointOptions): Promise<Discretization> {
  const { problem } = compileProblem(spec);
  return ghostPoint(2, options).discretize(problem, createGrid(problem.box, cells));
}

export interface Solved {
  readonly discrete: Discretization;
  readonly x: Float64Array;
  readonly iterations: number;
  readonly solution: Solution;
  readonly errors: Errors;
}

export async function solved(spec: ProblemSpec, cells: Cells, tolerance?: number): Promise<Solved> {
  const discrete = await discretized(spec, cells);
  const { x, iterations } = await fgmres(discrete.system, { tolerance: tolerance ?? discrete.tolerance });
  const solution = discrete.solution(x);
  return { discrete, x, iterations, solution, errors: measureErrors(solution, compileProblem(spec).exact ?? []) };
}

/** The orders of the maximum errors, and the most iterations, over some grids. */
export async function refined(
  spec: ProblemSpec,
  grids: Cells[],
): Promise<Record<"value" | "gradient" | "iterations", number>> {
  const runs: Solved[] = [];
  for (const cells of grids) runs.push(await solved(spec, cells));
  const order = (norm: "maxError" | "gradientMaxError"): number =>
    fittedOrder(
      grids.map((cells) => [cells].flat()[0]),
      runs.map(({ errors }) => errors[norm]),
    );
  return {
    value: order("maxError"),
    gradient: order("gradientMaxError"),
    iterations: Math.max(...runs.map(({ iterations }) => iterations)),
  };
}

/** The mean factor by which cycles 6 to 15 reduce the residual of a rough error. */
export function cycleFactor({ operator, preconditioner }: Discretization["system"]): number {
  const error = Float64Array.from({ length: operator.size }, (_, i) => Math.sin(i * i));
  const [residual, change] = [0, 1].map(() => new Float64Array(operator.size));
  const norms = Array.from({ length: 16 }, () => {
    operator.apply(error, residual);
    preconditioner?.apply(residual, change);
    change.forEach((part, i) => (error[i] -= part));
    return residual.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  });
  return (norms[15] / norms[5]) ** 0.1;
}
