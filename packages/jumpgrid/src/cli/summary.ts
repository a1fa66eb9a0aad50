import type { Errors } from "@jumpgrid/analysis";
import type { SolveReport } from "@jumpgrid/solve";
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
  const { seconds, errors, probes, steps, stepper, time } = summary;
  const counts = Object.entries(summary.diagnostics).filter(([, count]) => count !== 0);
  const cells = `${summary.cells.join("x")} cells`;
  const rows = [["method", `${summary.method}, order ${summary.order}`], ...describeChoice(summary)];
  rows.push(
    summary.maxUnknowns === undefined ? ["grid", `${cells}, ${summary.unknowns} unknowns`] : ["sampled on", cells],
  );
  if (time !== undefined) rows.push(["time", `${decimal(time)}, after ${steps} steps of ${stepper}`]);
  rows.push(
    ["iterations", String(summary.iterations)],
    ["seconds", `${seconds.total.toFixed(3)} (setup ${seconds.setup.toFixed(3)}, solve ${seconds.solve.toFixed(3)})`],
  );
  if (summary.peakBytes) rows.push(describeRanks(summary.peakBytes));
  if (counts.length > 0) rows.push(["diagnostics", counts.map((count) => count.join(" ")).join(", ")]);
  rows.push(...describeEstimate(summary));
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

/** The rows that say why a method was chosen, and what mesh it made. */
export function describeChoice({
  methodReason,
  unknowns,
  maxUnknowns,
  diagnostics,
}: Partial<Omit<SolveReport, "seconds">>): string[][] {
  const rows = methodReason === undefined ? [] : [["chosen since", methodReason]];
  if (maxUnknowns === undefined) return rows;
  return [...rows, ["mesh", `${diagnostics?.elements} elements, ${unknowns} unknowns of at most ${maxUnknowns}`]];
}

export function describeEstimate(report: Partial<Omit<SolveReport, "seconds">>): string[][] {
  const { estimatedError, accuracyReached, estimatedNorm } = report;
  if (estimatedError === undefined) return [];
  const scope = estimatedNorm === "rms" ? " in total fluxes and in the mean; more at edges" : "";
  return [
    ["estimated error", `${scientific(estimatedError)}${scope} (accuracy ${accuracyReached ? "" : "NOT "}reached)`],
  ];
}

/** A method and its order, with its grid unless it made a mesh of its own. */
export function describeMethod({
  method,
  order,
  cells,
  maxUnknowns,
}: Pick<SolveReport, "method" | "order" | "cells" | "maxUnknowns">): string {
  return `${method}, order ${order}${maxUnknowns === undefined ? `, ${cells.join("x")} cells` : ""}`;
}
