import { InputError } from "@jumpgrid/core";
import type { Cells } from "../api.js";
import { eigenvalues, type Spectrum } from "../eigenvalues.js";
import { aboutFile, type MethodFlags, methodOptions } from "./flags.js";
import { complex, table } from "./format.js";
import { loadProblem } from "./problem-file.js";
import { withProgress } from "./progress.js";
import { printJson, printLines, printWarnings, type Streams } from "./streams.js";

interface Flags extends MethodFlags {
  readonly cells?: Cells;
  readonly count: number;
}

export function eigenCommand(file: string, flags: Flags, streams: Streams): Promise<void> {
  return aboutFile(file, async () => {
    const source = loadProblem(file, flags);
    const { threads, ...common } = methodOptions(flags);
    if (threads !== undefined && threads > 1)
      throw new InputError("eigenvalues are found on one thread", { key: "threads" });
    const options = { ...common, cells: flags.cells, count: flags.count };
    const spectrum = await withProgress(streams, (onProgress) => eigenvalues(source, { ...options, onProgress }));
    printWarnings(streams, spectrum.warnings);
    if (flags.json) printJson(streams, { ...spectrum, modes: undefined });
    else printLines(streams, describe(source.title ?? file, spectrum));
  });
}

function describe(title: string, { method, order, cells, eigenvalues, imaginaryParts }: Spectrum): string[] {
  const rows = eigenvalues.map((real, i) => [String(i + 1), complex(real, imaginaryParts?.[i])]);
  return [`${title}: ${method}, order ${order}, ${cells.join("x")} cells`, ...table(rows).map((line) => `  ${line}`)];
}
