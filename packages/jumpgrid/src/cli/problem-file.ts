import { fstatSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type CompiledProblem, InputError } from "@jumpgrid/core";
import { readProblem, type ReadProblemOptions } from "@jumpgrid/io";
import { tryFile } from "./file-fault.js";
import type { CommonFlags } from "./flags.js";

/** No reader takes more, and reading it first would take seconds. */
const MOST_MEBIBYTES = 500;

/** @param inputs receives the path of each file that a shape names */
export function loadProblem(file: string, { set = [] }: CommonFlags, inputs?: string[]): CompiledProblem {
  return readProblem(loadBytes(file), { ...beside(file, inputs), set: Object.fromEntries(set) });
}

export function loadCell(file: string, { set = [] }: CommonFlags): CompiledProblem {
  return readProblem(loadBytes(file), { ...beside(file), set: Object.fromEntries(set), cell: true });
}

/** @param file the name that errors give it */
export function loadBytes(path: string, file = path): Uint8Array {
  const status = tryFile(file, "read", () => statSync(path));
  if (status.isCharacterDevice() && status.rdev !== fstatSync(0).rdev)
    throw new InputError("cannot read: it is a device", { file });
  if (status.size > MOST_MEBIBYTES * 2 ** 20) {
    throw new InputError(
      `the file has ${Math.ceil(status.size / 2 ** 20)} MiB, and the limit is ${MOST_MEBIBYTES} MiB`,
      { file },
    );
  }
  return tryFile(file, "read", () => readFileSync(path));
}

/** The files that a problem names are relative to it. */
export function beside(file: string, inputs: string[] = []): ReadProblemOptions {
  const readFile = (name: string): Uint8Array => {
    const path = resolve(dirname(file), name);
    inputs.push(path);
    return loadBytes(path, name);
  };
  return { file, readFile };
}
