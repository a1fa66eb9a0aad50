import type { Errors } from "@jumpgrid/analysis";
import { type Box, type CompiledProblem, InputError } from "@jumpgrid/core";
import type { Cells, SolveOptions, SolveReport, SolveResult } from "../api.js";
import { reportOf, solve } from "../solve.js";
import { aboutFile, type SolveFlags, solveOptions } from "./flags.js";
import { decimal, scientific, table, tuple } from "./format.js";
import { type Output, planOutput, writeOutputs } from "./outputs.js";
import type { Slice } from "./parse.js";
import { loadProblem } from "./problem-file.js";
import { withProgress } from "./progress.js";
import { printJson, printLines, printWarnings, type Streams } from "./streams.js";

interface Flags extends SolveFlags {
  readonly cells?: Cells;
  readonly repeat?: number;
  readonly probe?: readonly number[][];
  readonly out?: readonly string[];
  readonly slice?: Slice;
}

interface Summary extends SolveReport {
  readonly converged: true;
  readonly errors?: Errors;
  readonly probes: readonly { at: number[]; value: number; gradient: number[] }[];
}

export function solveCommand(file: string, flags: Flags, streams: Streams): Promise<void> {
  return aboutFile(file, async () => {
    const { cells, repeat = 1, probe = [], out = [], slice } = flags;
    const source = loadProblem(file, flags);
    const options = solveOptions(flags);
    const outputs = out.map((output) => planOutput(output, file));
    for (const point of probe) checkProbe(point, source.problem.box);
    if (slice) checkSlice(slice, source.problem.box, outputs);

    const result = await withProgress(streams, (onProgress) =>
      fastestOf(repeat, source, { ...options, cells, onProgress }),
    );
    const summary: Summary = {
      ...reportOf(result),
      converged: true,
      errors: source.exact && result.errors(),
      probes: probe.map((at) => {
        const { value, gradient } = result.at(at);
        return { at, value, gradient };
      }),
    };
    writeOutputs(outputs, result, { slice, title: source.title });

    printWarnings(streams, result.warnings);
    if (flags.json) printJson(streams, summary);
    else printLines(streams, [source.title ?? file, ...describe(summary, out)]);
  });
}

function checkProbe(point: readonly number[], box: Box): void {
  const place = { key: `--probe ${point.join(",")}` };
  if (point.length !== box.length)
    throw new InputError(`give one coordinate for each axis of a ${box.length}D problem`, place);
  if (box.some(([low, high], axis) => point[axis] < low || point[axis] > high)) {
    throw new InputError(
      `the point is outside the box ${box.map((range) => `[${range.join(", ")}]`).join(" x ")}`,
      place,
    );
  }
}

function checkSlice({ axis, at }: Slice, box: Box, outputs: readonly Output[]): void {
  const place = { key: `--slice ${axis}=${at}` };
  if (box.length !== 3) throw new InputError(`only a 3D problem can be sliced, and this one is ${box.length}D`, place);
  if (!outputs.some(({ extension }) => extension === ".png")) throw new InputError("add --out FILE.png", place);
  const [low, high] = box["xyz".indexOf(axis)];
  if (at < low || at > high)
    throw new InputError(`the plane misses the box, whose ${axis} runs from ${low} to ${high}`, place);
}

/** The runs differ only in their times, so all but the last solution are dropped at once. */
async function fastestOf(runs: number, source: CompiledProblem, options: SolveOptions): Promise<SolveResult> {
  const times: SolveReport["seconds"][] = [];
  while (times.length < runs - 1) times.push(await solve(source, options).then(({ seconds }) => seconds));
  const result = await solve(source, options);
  return { ...result, seconds: times.reduce((best, next) => (next.total < best.total ? next : best), result.seconds) };
}

function describe(summary: Summary, files: readonly string[]): string[] {
  const { seconds, errors, probes } = summary;
  const counts = Object.entries(summary.diagnostics).filter(([, count]) => count !== 0);
  const rows = [
    ["method", `${summary.method}, order ${summary.order}`],
    ["grid", `${summary.cells.join("x")} cells, ${summary.unknowns} unknowns`],
    ["iterations", String(summary.iterations)],
    ["seconds", `${seconds.total.toFixed(3)} (setup ${seconds.setup.toFixed(3)}, solve ${seconds.solve.toFixed(3)})`],
  ];
  if (counts.length > 0) rows.push(["diagnostics", counts.map((count) => count.join(" ")).join(", ")]);
  if (errors) {
    rows.push(
      ["max error", scientific(errors.maxError)],
      ["relative max error", scientific(errors.relativeMaxError)],
      ["rms error", scientific(errors.rmsError)],
      ["gradient max error", scientific(errors.gradientMaxError)],
    );
  }
  for (const { at, value, gradient } of probes) {
    rows.push([`u${tuple(at)}`, `${decimal(value)}, gradient ${tuple(gradient)}`]);
  }
  if (files.length > 0) rows.push(["wrote", files.join(", ")]);
  return table(rows).map((line) => `  ${line}`);
}
