import {
  ConvergenceError,
  formatBytes,
  InputError,
  type LinearSolver,
  type Notice,
  type Problem,
  usableMemory,
  type Warned,
  warned,
} from "@jumpgrid/core";
import { direct } from "@jumpgrid/linalg";
import type { SolveOptions, SolveReport } from "./api.js";
import type { Plan } from "./plan/plan.js";
import { sampleScales } from "./plan/scales.js";

type Counted = Pick<SolveReport, "diagnostics">;

export interface GuardedSolver {
  readonly solver: LinearSolver;
  /** Adds what the solves so far have to report. */
  annotate(result: Counted & { readonly notices: readonly Notice[] }): Counted & Warned;
}

/** Factors are exact up to rounding, and rounding may keep their residual above a tolerance meant for iterations. */
const DIRECT_TOLERANCE = 1e-9;

/**
 * The solver for one run. Its failures name their likely cause. Left to choose, it answers a failed iteration with
 * sparse LU, and keeps to that for the rest of the run: later time steps and nonlinear iterates would fail alike.
 */
export function guardedSolver(problem: Problem, plan: Plan, options: SolveOptions): GuardedSolver {
  const mayFallBack = (options.solver ?? "auto") === "auto" && options.maxIterations === undefined;
  let failure: ConvergenceError | undefined;
  let directFallbacks = 0;

  const explained = ({ message, iterations, residual }: ConvergenceError, sequel?: string): ConvergenceError =>
    new ConvergenceError(
      [message, likelyCause(problem, plan.cells), sequel].filter(Boolean).join("; "),
      iterations,
      residual,
    );

  const solver: LinearSolver = async (system, own = {}) => {
    let spent = 0;
    if (!failure) {
      const bytes = factorBytes(system.operator.size, problem, plan);
      const hasMatrix = mayFallBack && system.matrix !== undefined;
      const fallsBack = hasMatrix && bytes <= usableMemory(options.memoryLimit);
      try {
        return await plan.solver(system, { ...own, giveUpEarly: fallsBack });
      } catch (error) {
        if (!(error instanceof ConvergenceError)) throw error;
        if (!hasMatrix) throw explained(error);
        if (!fallsBack) {
          throw explained(error, `the direct solver would need about ${formatBytes(bytes)}, which is beyond the limit`);
        }
        failure = error;
        spent = error.iterations;
      }
    }
    try {
      const tolerance = options.tolerance ?? Math.max(own.tolerance ?? 0, DIRECT_TOLERANCE);
      const result = await direct(system, { ...own, tolerance });
      directFallbacks++;
      return { ...result, iterations: spent + result.iterations };
    } catch (error) {
      if (!(error instanceof InputError || error instanceof ConvergenceError)) throw error;
      throw explained(failure, `sparse LU failed too: ${error.message}`);
    }
  };

  return {
    solver,
    annotate({ diagnostics, notices }) {
      if (!failure) return { diagnostics, ...warned(notices) };
      const wording = "{failure}; the direct solver was used instead";
      const notice = { code: "direct-fallback", wording, figures: { failure: explained(failure).message } };
      return { diagnostics: { ...diagnostics, directFallbacks }, ...warned([...notices, notice]) };
    },
  };
}

/** Nested dissection of n unknowns, whose separators are half a stencil thick, stores O(n log n) or O(n^4/3) numbers. */
function factorBytes(size: number, { dimension, complex }: Problem, { scheme }: Plan): number {
  const parts = complex ? 2 : 1;
  const nodes = size / parts;
  const fill = [4, 4 * Math.log2(nodes), 14 * Math.cbrt(nodes)][dimension - 1];
  return 8 * nodes * fill * ((parts * scheme.order) / 2) ** 2;
}

function likelyCause(problem: Problem, cells: readonly number[]): string | undefined {
  const { waveNumber, driftRate } = sampleScales(problem);
  const lengths = problem.box.map(([low, high]) => high - low);
  const peclet = (driftRate * Math.max(...lengths.map((length, axis) => length / cells[axis]))) / 2;
  const wavelengths = (waveNumber * Math.max(...lengths)) / (2 * Math.PI);
  const figure = (value: number): number => Number(value.toPrecision(2));
  if (peclet > 1) {
    return `the likely cause is strong convection: the cell Péclet number reaches ${figure(peclet)}, and a finer grid lowers it`;
  }
  if (wavelengths > 0.25) {
    return `the likely cause is the negative reaction, which makes the problem indefinite: the box is about ${figure(wavelengths)} wavelengths long`;
  }
  return undefined;
}
