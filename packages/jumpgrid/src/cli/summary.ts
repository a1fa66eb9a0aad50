import type { Errors } from "@jumpgrid/analysis";
import type { SolveReport } from "../api.js";
import { describeRanks } from "./cluster.js";
import { complex, decimal, scientific, table, tuple } from "./format.js";
import type { Probe } from "./probes.js";

/** What `solve --json` prints. */
export interface Summary extends SolveReport {
  readonly converged: true;
  /** With PETSc: the peak memory of each rank. */
  readonly peakBytes?: readonly number[];
  readonly errors?: Errors;
  readonly probes: readonly Probe[];
}

export function describeSummary(summary: Summary, files: readonly string[]): string[] {
  const { seconds, errors, probes, steps, stepper, time, estimatedError } = summary;
  const counts = Object.entries(summary.diagnostics).filter(([, count]) => count !== 0);
  const rows = [
    ["method", `${summary.method}, order ${summary.order}`],
    ["grid", `${summary.cells.join("x")} cells, ${summary.unknowns} unknowns`],
  ];
  if (time !== undefined) rows.push(["time", `${decimal(time)}, after ${steps} steps of ${stepper}`]);
  rows.push(
    ["iterations", String(summary.iterations)],
    ["seconds", `${seconds.total.toFixed(3)} (setup ${seconds.setup.toFixed(3)}, solve ${seconds.solve.toFixed(3)})`],
  );
  if (summary.peakBytes) rows.push(describeRanks(summary.peakBytes));
  if (counts.length > 0) rows.push(["diagnostics", counts.map((count) => count.join(" ")).join(", ")]);
  if (estimatedError !== undefined) {
    const verdict = summary.accuracyReached ? "accuracy reached" : "accuracy NOT reached";
    rows.push(["estimated error", `${scientific(estimatedError)} (${verdict})`]);
  }
  if (errors) {
    rows.push(
      ["max error", scientific(errors.maxError)],
      ["relative max error", scientific(errors.relativeMaxError)],
      ["rms error", scientific(errors.rmsError)],
      ["gradient max error", scientific(errors.gradientMaxError)],
    );
  }
  for (const { at, value, gradient, imaginary } of probes) {
    const slopes = gradient.map((slope, axis) => complex(slope, imaginary?.gradient[axis]));
    rows.push([`u${tuple(at)}`, `${complex(value, imaginary?.value)}, gradient (${slopes.join(", ")})`]);
  }
  if (files.length > 0) rows.push(["wrote", files.join(", ")]);
  return table(rows).map((line) => `  ${line}`);
}
