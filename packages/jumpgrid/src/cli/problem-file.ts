import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { type CompiledProblem, InputError } from "@jumpgrid/core";
import { readProblem } from "@jumpgrid/io";
import { tryFile } from "./file-fault.js";
import type { CommonFlags } from "./flags.js";

export function loadProblem(file: string, { set = [] }: CommonFlags): CompiledProblem {
  return readProblem(loadText(file), { file, set: Object.fromEntries(set) });
}

export function loadText(file: string): string {
  const bytes = tryFile(file, "read", () => readFileSync(file));
  const mark = 256 * bytes[0] + bytes[1];
  if (mark === 0xfffe || mark === 0xfeff)
    return new TextDecoder(mark === 0xfffe ? "utf-16le" : "utf-16be").decode(bytes);
  // UTF-16 without a byte order mark passes for UTF-8, but is full of zeros.
  if (!isUtf8(bytes) || bytes.includes(0)) {
    throw new InputError("cannot read: it is not UTF-8 text; a problem file is YAML or JSON", { file });
  }
  return new TextDecoder().decode(bytes);
}
