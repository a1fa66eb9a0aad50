import { randomUUID } from "node:crypto";
import { accessSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { InputError, type Solution } from "@jumpgrid/core";
import { type PngOptions, toCsv, toNpy, toPng, toVti } from "@jumpgrid/io";
import { unknownChoice } from "../choice.js";
import { tryFile } from "./file-fault.js";

type Writer = (solution: Solution, picture: PngOptions) => Uint8Array;

const WRITERS: Record<string, Writer> = {
  ".npy": (solution) => toNpy(solution),
  ".vti": (solution) => toVti(solution),
  ".csv": (solution) => toCsv(solution),
  ".png": (solution, picture) => toPng(solution, picture),
};

export const EXTENSIONS = Object.keys(WRITERS);

export interface Output {
  /** As the user wrote it. */
  readonly file: string;
  /** With links followed, so that a link is written through and not replaced. */
  readonly target: string;
  readonly extension: string;
}

/** Checks, before any work is done, that `file` has a known format and can be written. */
export function planOutput(file: string, problemFile: string): Output {
  const extension = extname(file).toLowerCase();
  const existing = tryFile(file, "write", () => statSync(file, { throwIfNoEntry: false, bigint: true }));
  const problem = tryFile(problemFile, "read", () => statSync(problemFile, { bigint: true }));
  if (existing?.dev === problem.dev && existing.ino === problem.ino) {
    throw new InputError("cannot write: it would overwrite the problem file", { file });
  }
  if (/[/\\]$/.test(file) || existing?.isDirectory()) throw new InputError("cannot write: it is a directory", { file });
  if (existing && !existing.isFile()) throw new InputError("cannot write: it is not a regular file", { file });
  if (!Object.hasOwn(WRITERS, extension)) {
    throw new InputError(unknownChoice("extension", extension, EXTENSIONS).reason, { file, key: "--out" });
  }
  return tryFile(file, "write", () => {
    const target = existing ? realpathSync(file) : file;
    accessSync(join(dirname(target), "/"), constants.W_OK);
    if (existing) accessSync(target, constants.W_OK);
    return { file, target, extension };
  });
}

/** Writes each file beside its target, and renames none until all are whole: a failure leaves the targets as they were. */
export function writeOutputs(outputs: readonly Output[], solution: Solution, picture: PngOptions): void {
  const drafts = outputs.map(({ target }) => join(dirname(target), `.jumpgrid-${randomUUID()}.tmp`));
  try {
    for (const [i, { file, extension }] of outputs.entries()) {
      const bytes = WRITERS[extension](solution, picture);
      tryFile(file, "write", () => writeFileSync(drafts[i], bytes, { flag: "wx" }));
    }
    for (const [i, { file, target }] of outputs.entries()) tryFile(file, "write", () => renameSync(drafts[i], target));
  } finally {
    for (const draft of drafts) rmSync(draft, { force: true });
  }
}
