import { type Errors, measureDifference } from "@jumpgrid/analysis";
import type { Figure, Paper, Run } from "./paper.js";

export const isError = (column: string): boolean => /Error|Difference|Vs\w*Reference/.test(column);
export const isEffort = (column: string): boolean => /^iterations$|[cC]onvergenceFactor$/.test(column);

const measured = new WeakMap<object, Partial<Errors>>();

function errorNorm(name: keyof Errors): Figure {
  return ({ compiled, result }) => {
    if (!compiled.exact) return undefined;
    if (measured.get(result)?.[name] === undefined) {
      measured.set(result, result.errors({ gradients: name.startsWith("gradient") }));
    }
    return measured.get(result)?.[name];
  };
}

function differenceNorm(name: "maxDifference" | "l2Difference"): Figure {
  return async ({ result, solve }) => {
    const finer = await solve({
      cells: result.cells.map((count) => 2 * count),
      steps: result.steps && 2 * result.steps,
    });
    return measureDifference(result, finer)[name];
  };
}

/** The columns that the problem format defines. */
const STANDARD: Readonly<Record<string, Figure>> = {
  maxError: errorNorm("maxError"),
  rmsError: errorNorm("rmsError"),
  l2Error: errorNorm("l2Error"),
  relativeMaxError: errorNorm("relativeMaxError"),
  relativeL2Error: errorNorm("relativeL2Error"),
  gradientMaxError: errorNorm("gradientMaxError"),
  gradientL2Error: errorNorm("gradientL2Error"),
  maxDifference: differenceNorm("maxDifference"),
  l2Difference: differenceNorm("l2Difference"),
  iterations: ({ result }) => result.iterations,
  unknowns: ({ result }) => result.unknowns,
  seconds: ({ result }) => result.seconds.total,
  setupSeconds: ({ result }) => result.seconds.setup,
};

/** Our figure for a column: by the paper's definition, or else the format's, or else the diagnostic of that name. */
export async function measure(column: string, paper: Paper, run: Run): Promise<number | undefined> {
  const figures = [paper.figures ?? {}, STANDARD].find((known) => Object.hasOwn(known, column));
  if (figures) return figures[column](run);
  return Object.hasOwn(run.result.diagnostics, column) ? run.result.diagnostics[column] : undefined;
}

/**
 * The error below which rounding decides a column: ε times the largest value, amplified by the condition number
 * cells², by the number of time steps, and in any case by 10⁵ for wide one-sided stencils.
 */
export function roundingLevel(column: string, { result }: Run): number {
  let size = 0;
  for (const value of result.values) if (Number.isFinite(value)) size = Math.max(size, Math.abs(value));
  const growth = Math.max(1e5, Math.max(...result.cells) ** 2, result.steps ?? 0);
  return Number.EPSILON * growth * (column.startsWith("relative") ? 1 : size);
}
