import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { type Box, InputError, type Solution, unknownChoice } from "@jumpgrid/core";
import { type PngOptions, toCsv, toDx, toNpy, toPng, toVti, toVtp, toVtu } from "@jumpgrid/io";
import type { Destination, Write } from "./drafts.js";
import { tryFile } from "./file-fault.js";
import type { Slice } from "./parse.js";

type Writer = (solution: Solution, picture: PngOptions) => Uint8Array | Promise<Uint8Array>;

const WRITERS: Record<string, Writer> = {
  ".npy": (solution) => toNpy(solution),
  ".vti": (solution) => toVti(solution),
  ".vtp": (solution) => toVtp(solution),
  ".vtu": (solution) => toVtu(solution),
  ".csv": (solution) => toCsv(solution),
  ".dx": (solution) => toDx(solution),
  ".png": (solution, picture) => toPng(solution, picture),
};

export const SERIES = ".pvd";
export const SYSTEM = ".mtx";
export const PIECES = ".pvti";
/** The formats that hold one solution. */
export const SNAPSHOTS = Object.keys(WRITERS);
export const EXTENSIONS = [...SNAPSHOTS, SERIES, SYSTEM, PIECES];

export interface Output extends Destination {
  readonly extension: string;
}

/** Checks, before any work is done, that `file` has a known format and can be written. */
export function planOutput(file: string, problemFile: string, dataFiles: readonly string[] = []): Output {
  const extension = extname(file).toLowerCase();
  const existing = tryFile(file, "write", () => statSync(file, { throwIfNoEntry: false, bigint: true }));
  for (const [index, input] of [problemFile, ...dataFiles].entries()) {
    const { dev, ino } = tryFile(input, "read", () => statSync(input, { bigint: true }));
    if (existing?.dev !== dev || existing.ino !== ino) continue;
    throw new InputError(
      `cannot write: it would overwrite ${index === 0 ? "the problem file" : "a file that the problem reads"}`,
      { file },
    );
  }
  if (/[/\\]$/.test(file) || existing?.isDirectory()) throw new InputError("cannot write: it is a directory", { file });
  if (existing && !existing.isFile()) throw new InputError("cannot write: it is not a regular file", { file });
  if (!EXTENSIONS.includes(extension)) {
    throw new InputError(unknownChoice("extension", extension, EXTENSIONS).reason, { file, key: "--out" });
  }
  return tryFile(file, "write", () => {
    const target = existing ? realpathSync(file) : file;
    accessSync(join(dirname(target), "/"), constants.W_OK);
    if (existing) accessSync(target, constants.W_OK);
    return { file, target, extension };
  });
}

/** The same for a command that has no time steps. */
export function planSnapshot(file: string, problemFile: string, dataFiles?: readonly string[]): Output {
  const output = planOutput(file, problemFile, dataFiles);
  if (SNAPSHOTS.includes(output.extension)) return output;
  if (output.extension !== SERIES) throw new InputError("only solve writes such a file", { file, key: "--out" });
  throw new InputError("there are no time steps to make a series of; write a .vti instead", { file, key: "--out" });
}

/** Refuses a slice that no picture shows or, if the box is known by now, that misses it. */
export function checkSlice({ axis, at }: Slice, outputs: readonly Output[], box?: Box): void {
  const place = { key: `--slice ${axis}=${at}` };
  if (box && box.length !== 3) {
    throw new InputError(`only a 3D problem can be sliced, and this one is ${box.length}D`, place);
  }
  if (!outputs.some(({ extension }) => extension === ".png")) throw new InputError("add --out FILE.png", place);
  const [low, high] = box?.["xyz".indexOf(axis)] ?? [-Infinity, Infinity];
  if (at < low || at > high) {
    throw new InputError(`the plane misses the box, whose ${axis} runs from ${low} to ${high}`, place);
  }
}

/** The name of a file that goes with an output: the same, with `suffix` in place of the extension. */
export function companionOf({ file, extension }: Output, suffix: string): string {
  return file.slice(0, -extension.length) + suffix;
}

/** Writes the outputs that are one file of the final solution. */
export async function writeOutputs(
  outputs: readonly Output[],
  solution: Solution,
  picture: PngOptions,
  write: Write,
): Promise<void> {
  for (const output of outputs) {
    if (output.extension in WRITERS) write(output, await WRITERS[output.extension](solution, picture));
  }
}
