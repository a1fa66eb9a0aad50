import { type CompiledProblem, InputError, type LinearSystem, warned } from "@jumpgrid/core";
import type { SolveOptions, SolveReport, SolveResult } from "@jumpgrid/solve";
import { familyOf, reportOf, solveKeepingSystem } from "@jumpgrid/solve/internal";
import { METHODS } from "../registry.js";
import { type ClusterFlags, usesPetsc } from "./cluster.js";
import { withDrafts } from "./drafts.js";
import { aboutFile, type AccuracyFlags, accuracyOptions, type SolveFlags, solveOptions } from "./flags.js";
import { checkSlice, type Output, PIECES, planOutput, SERIES, SYSTEM, writeOutputs } from "./outputs.js";
import type { Slice } from "./parse.js";
import { planProbe } from "./probes.js";
import { loadProblem } from "./problem-file.js";
import { withProgress } from "./progress.js";
import { seriesWriter } from "./series.js";
import { solveOnCluster } from "./solve-on-cluster.js";
import { printJson, printLines, printWarnings, type Streams } from "./streams.js";
import { describeSummary, type Summary } from "./summary.js";
import { planSystemFiles } from "./system-files.js";

export interface Flags extends SolveFlags, ClusterFlags, AccuracyFlags {
  readonly repeat?: number;
  readonly probe?: readonly number[][];
  readonly out?: readonly string[];
  readonly every?: number;
  readonly slice?: Slice;
}

export function solveCommand(file: string, flags: Flags, streams: Streams): Promise<void> {
  return aboutFile(file, async () => {
    const { repeat = 1, probe = [], out = [], every, slice } = flags;
    const dataFiles: string[] = [];
    const source = loadProblem(file, flags, dataFiles);
    const options = { ...solveOptions(flags), ...accuracyOptions(flags) };
    const outputs = out.map((output) => planOutput(output, file, dataFiles));
    const series = outputs.filter(({ extension }) => extension === SERIES);
    const probes = probe.map((point) => planProbe(point, source.problem));
    const systems = outputs.filter(({ extension }) => extension === SYSTEM);
    const writeSystems = planSystemFiles(systems, source, [file, ...dataFiles]);
    const distributed = usesPetsc(flags);
    const { method, cells } = options;
    const mayHaveElements =
      method === undefined
        ? cells === undefined && !distributed
        : typeof method !== "string" || familyOf(method, METHODS)().adaptive !== undefined;
    checkContents(outputs, source, distributed, mayHaveElements);
    if (every && series.length === 0) throw new InputError(`add --out FILE${SERIES}`, { key: `--every ${every}` });
    if (slice) checkSlice(slice, outputs, source.problem.box);

    const summary = await withDrafts(async (write): Promise<Summary> => {
      if (distributed) return solveOnCluster({ file, dataFiles, source, flags, outputs, write }, streams);
      const onStep = series.length > 0 ? seriesWriter(series, every ?? 1, file, write) : undefined;
      let adaptive: LinearSystem | undefined;
      const keep = systems.length > 0 ? (system: LinearSystem): void => void (adaptive = system) : undefined;
      const result = await withProgress(streams, (onProgress) =>
        fastestOf(repeat, source, { ...options, onStep, onProgress }, keep),
      );
      const readings = probes.map((read) => read(result));
      const figures = { errors: source.exact && result.errors(), probes: readings.map(({ probe }) => probe) };
      const notices = [...result.notices, ...readings.flatMap((reading) => reading.notices)];
      await writeOutputs(outputs, result, { slice, title: source.title }, write);
      await writeSystems(options, result, result.maxUnknowns === undefined ? undefined : adaptive, write);
      return { ...reportOf(result), ...warned(notices), converged: true, ...figures };
    });

    printWarnings(streams, summary.warnings);
    if (flags.json) printJson(streams, summary);
    else printLines(streams, [source.title ?? file, ...describeSummary(summary, out)]);
  });
}

/** Refuses a file that the problem would leave empty. */
function checkContents(
  outputs: readonly Output[],
  { problem, evolution }: CompiledProblem,
  distributed: boolean,
  mayHaveElements: boolean,
): void {
  for (const { file, extension } of outputs) {
    if (extension === PIECES && !distributed) {
      throw new InputError("pieces are written with --solver petsc; write a .vti instead", { file, key: "--out" });
    }
    if (extension === SERIES && !evolution) {
      throw new InputError("a series needs a problem with `time`; write a .vti instead", { file, key: "--out" });
    }
    if (extension === ".vtu" && !mayHaveElements) {
      throw new InputError("only cut-cell has elements to write; add --method cut-cell, or write a .vti instead", {
        file,
        key: "--out",
      });
    }
    if (extension === ".dx" && (problem.dimension !== 3 || problem.complex)) {
      throw new InputError("a .dx file holds only a real solution in 3D", { file, key: "--out" });
    }
    if (extension === ".vtp" && problem.regions.length === 1 && !problem.domain) {
      throw new InputError("the problem has no interface or curved boundary to write", { file, key: "--out" });
    }
  }
}

/** The runs differ only in their times, so all but the last solution are dropped at once. */
async function fastestOf(
  runs: number,
  source: CompiledProblem,
  options: SolveOptions,
  onSystem?: (system: LinearSystem) => void,
): Promise<SolveResult> {
  const times: SolveReport["seconds"][] = [];
  while (times.length < runs - 1)
    times.push((await solveKeepingSystem(source, { ...options, onStep: undefined })).seconds);
  const result = await solveKeepingSystem(source, options, onSystem);
  return { ...result, seconds: times.reduce((best, next) => (next.total < best.total ? next : best), result.seconds) };
}
