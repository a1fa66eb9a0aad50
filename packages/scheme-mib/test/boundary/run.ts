import {
  createGrid,
  type Discretization,
  type Field,
  type MarchedState,
  type Scheme,
  type Solution,
} from "@jumpgrid/core";
import { fgmres } from "@jumpgrid/krylov";
import { direct } from "@jumpgrid/linalg";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { nodalValues } from "@jumpgrid/relations";

export const LINE: ProblemSpec["box"] = [[0, 1]];
export const SQUARE: ProblemSpec["box"] = [...LINE, ...LINE];
export const CUBE: ProblemSpec["box"] = [...SQUARE, ...LINE];

export const WAVE = "sin(5*x + 1)*cos(4*y) + x*y";

/** Every coefficient varies and is complex, and two faces change their type part way. */
export const AWKWARD: ProblemSpec = {
  complex: true,
  box: [
    [0, 1],
    [-0.3, 0.4],
  ],
  material: {
    diffusion: "2 + x*y + i*x",
    velocity: ["3*y", "i - x"],
    reaction: "i*y",
    exact: `${WAVE} + i*exp(x*y)`,
  },
  boundary: [
    { where: "x + y < 0.45", type: "dirichlet" },
    { type: "robin", a: "1 + i*x", b: 2 },
  ],
};

export interface Outcome {
  readonly solution: Solution;
  readonly exact: Field;
  /** The largest modulus of the error, over that of the solution. */
  readonly error: number;
}

function outcome(solution: Solution, exact: Field): Outcome {
  const { grid, regions, values, imaginary } = solution;
  const layout = { grid, regions, cuts: regions, crossings: new Map() };
  const [p, q] = [exact, exact.imaginary].map((part) => nodalValues(layout, [part]));
  const largest = (of: (node: number) => number): number => p.reduce((most, _, node) => Math.max(most, of(node)), 0);
  const error = largest((node) => Math.hypot(values[node] - p[node], (imaginary?.values[node] ?? 0) - q[node]));
  return { solution, exact, error: error / largest((node) => Math.hypot(p[node], q[node])) };
}

export async function steady(
  scheme: Scheme,
  spec: ProblemSpec,
  cells: number | number[],
  solver = fgmres,
): Promise<Outcome & { discretization: Discretization; iterations: number }> {
  const { problem, exact } = compileProblem(spec);
  const discretization = await scheme.discretize(problem, createGrid(problem.box, cells));
  const { x, iterations } = await solver(discretization.system, { tolerance: discretization.tolerance });
  return { ...outcome(discretization.solution(x), exact![0]), discretization, iterations };
}

export async function march(
  scheme: Scheme,
  spec: ProblemSpec,
  cells: number | number[],
  steps?: number,
): Promise<Outcome> {
  const { problem, exact, evolution } = compileProblem(spec);
  const [grid, stepper] = [createGrid(problem.box, cells), scheme.stepper!];
  const settings = { steps: steps ?? stepper.defaultSteps(evolution!, grid), solver: direct };
  let last: MarchedState | undefined;
  for await (last of stepper.march(evolution!, grid, settings));
  return outcome(last!.solution(), exact![0]);
}

/** The order between a grid and one twice as fine. */
export async function observedOrder(scheme: Scheme, spec: ProblemSpec, cells: number[]): Promise<number> {
  const coarse = await steady(scheme, spec, cells);
  const fine = await steady(
    scheme,
    spec,
    cells.map((count) => 2 * count),
  );
  return Math.log2(coarse.error / fine.error);
}
