import { resolve } from "node:path";
import { alternatives, InputError } from "@jumpgrid/core";
import { type Identification, type IdentifyOptions, identifyShape } from "@jumpgrid/inverse";
import { readNpy, toNpy } from "@jumpgrid/io";
import type { Command } from "commander";
import { withDrafts } from "./drafts.js";
import { aboutFile, type CommonFlags, machineMemory } from "./flags.js";
import { table } from "./format.js";
import { checkSlice, planSnapshot, SNAPSHOTS, writeOutputs } from "./outputs.js";
import { parseCells, parseCount, parseNumber, parseSlice, repeated, type Slice } from "./parse.js";
import { loadBytes, loadProblem } from "./problem-file.js";
import { withProgress } from "./progress.js";
import { withCommonFlags } from "./shared-flags.js";
import { printJson, printLines, printWarnings, type Streams } from "./streams.js";

interface Flags extends CommonFlags, IdentifyOptions {
  readonly data: string;
  readonly level?: string;
  readonly out?: readonly string[];
  readonly slice?: Slice;
}

export function addIdentifyCommand(program: Command, streams: Streams): void {
  const identify = program
    .command("identify")
    .description("find a hidden cavity from values measured near the box")
    .argument("<file>", "a 3D problem whose domain is the complement of a first guess")
    .requiredOption("--data <file>", "an .npy of u at the nodes of a grid on the box, NaN where it was not measured")
    .option("--cells <N|NxMxK>", "intervals along each axis, which divide the data's (default: the data's)", parseCells)
    .option("--layer <width>", "use the data this near the box (default: 5% of its shortest side)", parseNumber)
    .option("--regularization <E>", "the weight of the cavity's area (default: fitted to the data)", parseNumber)
    .option("--max-steps <N>", "limit on the moves of the surface (default: 50)", parseCount)
    .option("--level <file>", "write the cavity as an .npy level set, for the shape `samples`")
    .option("--out <file>", `write u round the cavity as ${alternatives(SNAPSHOTS)}; may repeat`, repeated(String))
    .option("--slice <axis=position>", "the plane that a .png shows, such as z=0", parseSlice);
  withCommonFlags(identify).action((file: string, flags: Flags) =>
    aboutFile(file, () => identifyCommand(file, flags, streams)),
  );
}

async function identifyCommand(file: string, flags: Flags, streams: Streams): Promise<void> {
  const { cells, layer, regularization, maxSteps, level, out = [], slice } = flags;
  const inputs = [flags.data];
  const source = loadProblem(file, flags, inputs);
  const data = readNpy(loadBytes(flags.data), flags.data);
  const outputs = out.map((output) => planSnapshot(output, file, inputs));
  if (level !== undefined && !/\.npy$/i.test(level)) {
    throw new InputError("a level set is written as .npy", { file: level, key: "--level" });
  }
  const levelOutput = level === undefined ? undefined : planSnapshot(level, file, inputs);
  if (levelOutput && outputs.some(({ target }) => resolve(target) === resolve(levelOutput.target))) {
    throw new InputError("--out names the same file", { file: level, key: "--level" });
  }
  if (slice) checkSlice(slice, outputs, source.problem.box);

  const options = { cells, layer, regularization, maxSteps, memoryLimit: machineMemory() };
  const found = await withProgress(streams, (onProgress) => identifyShape(source, data, { ...options, onProgress }));
  await withDrafts(async (write) => {
    await writeOutputs(outputs, found.solution, { slice, title: source.title }, write);
    if (levelOutput) write(levelOutput, toNpy({ ...found.solution, values: Float64Array.from(found.level.values) }));
  });
  printWarnings(streams, found.warnings);
  if (flags.json) printJson(streams, { ...found, level: undefined, solution: undefined });
  else printLines(streams, [source.title ?? file, ...describe(found, level ? [level, ...out] : out)]);
}

function describe(found: Identification, files: readonly string[]): string[] {
  const size = Math.max(...found.bounds.map(([low, high]) => high - low));
  const unit = 10 ** (Math.floor(Math.log10(size)) - 2);
  const position = (along: number): number => Number((Math.round(along / unit) * unit).toPrecision(12));
  const rows = [
    ["grid", `${found.cells.join("x")} cells, ${found.measurements} measurements`],
    ["steps", String(found.steps)],
    ["rms misfit", found.misfit.toPrecision(3)],
    ["volume", found.volume.toPrecision(3)],
    ["centroid", `(${found.centroid.map(position).join(", ")})`],
    ["bounds", found.bounds.map((range) => `[${range.map(position).join(", ")}]`).join(" x ")],
  ];
  if (files.length > 0) rows.push(["wrote", files.join(", ")]);
  return table(rows).map((line) => `  ${line}`);
}
