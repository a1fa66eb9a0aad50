import type { Contender } from "./api.js";
import { run } from "./child.js";
import { COMMAND } from "./ours.js";

const PRINT_PEAK = new URL("print-peak.js", import.meta.url).href;

export type Arguments = readonly (string | number)[];

/** What `solve`, `eigen` and `effective` print with `--json`. Each gives its own kind of answer. */
export interface CommandReport {
  readonly method: string;
  readonly unknowns: number;
  readonly iterations: number;
  /** JSON has null for an infinite estimate. */
  readonly estimatedError?: number | null;
  readonly seconds: { readonly total: number };
  readonly diagnostics?: { readonly mostSteps?: number };
  readonly errors: { readonly relativeMaxError: number };
  readonly probes: readonly { readonly value: number; readonly gradient: readonly number[] }[];
  readonly eigenvalues: readonly number[];
  readonly tensor: readonly (readonly number[])[];
}

/** The relative error of a run against the known answer. */
export type TrueError = (report: CommandReport) => number;

function runCommand(args: Arguments): { output: string; peakBytes: number } {
  const lines = run(process.execPath, ["--import", PRINT_PEAK, COMMAND, ...args])
    .trimEnd()
    .split("\n");
  return { output: lines.slice(0, -1).join("\n"), peakBytes: Number(lines.at(-1)) };
}

/** The peak memory of a command line that solves nothing. */
export const idleBytes = (): number => runCommand(["--version"]).peakBytes;

/** A fresh process of the command line on one thread, with the time that it reports itself. */
export function coldRun(name: string, args: Arguments, trueError?: TrueError): Contender {
  return {
    name,
    run() {
      const { output, peakBytes } = runCommand([...args, "--threads", 1, "--json"]);
      const report = JSON.parse(output) as CommandReport;
      const figures = {
        unknowns: report.unknowns,
        // Without refinement there is only one solve.
        mostSteps: report.diagnostics?.mostSteps ?? report.iterations,
        estimatedError: report.estimatedError ?? undefined,
        error: trueError?.(report),
      };
      return { seconds: report.seconds.total, peakBytes, method: report.method, figures };
    },
  };
}
