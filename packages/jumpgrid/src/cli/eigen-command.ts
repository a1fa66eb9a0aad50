import { InputError } from "@jumpgrid/core";
import { eigenvalues, type Spectrum } from "@jumpgrid/solve";
import { METHODS } from "../registry.js";
import { aboutFile, type AccuracyFlags, accuracyOptions, type MethodFlags, methodOptions } from "./flags.js";
import { complex, table } from "./format.js";
import { loadProblem } from "./problem-file.js";
import { withProgress } from "./progress.js";
import { printJson, printLines, printWarnings, type Streams } from "./streams.js";
import { describeChoice, describeEstimate, describeMethod } from "./summary.js";

interface Flags extends MethodFlags, AccuracyFlags {
  readonly count: number;
}

export function eigenCommand(file: string, flags: Flags, streams: Streams): Promise<void> {
  return aboutFile(file, async () => {
    const source = loadProblem(file, flags);
    const { threads, ...common } = methodOptions(flags);
    if (threads !== undefined && threads > 1)
      throw new InputError("eigenvalues are found on one thread", { key: "threads" });
    const options = { ...common, methods: METHODS, ...accuracyOptions(flags), count: flags.count };
    const spectrum = await withProgress(streams, (onProgress) => eigenvalues(source, { ...options, onProgress }));
    printWarnings(streams, spectrum.warnings);
    if (flags.json) printJson(streams, { ...spectrum, modes: undefined });
    else printLines(streams, describe(source.title ?? file, spectrum));
  });
}

function describe(title: string, spectrum: Spectrum): string[] {
  const { eigenvalues, imaginaryParts } = spectrum;
  const rows = eigenvalues.map((real, i) => [String(i + 1), complex(real, imaginaryParts?.[i])]);
  const lines = [...table(rows), ...table([...describeChoice(spectrum), ...describeEstimate(spectrum)])];
  return [`${title}: ${describeMethod(spectrum)}`, ...lines.map((line) => `  ${line}`)];
}
