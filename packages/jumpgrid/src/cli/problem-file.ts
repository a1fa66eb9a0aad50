import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { type CompiledProblem, InputError } from "@jumpgrid/core";
import { readProblem } from "@jumpgrid/io";
import { tryFile } from "./file-fault.js";
import type { CommonFlags } from "./flags.js";

export function loadProblem(file: string, { set = [] }: CommonFlags): CompiledProblem {
  const bytes = tryFile(file, "read", () => readFileSync(file));
  // UTF-16 without a byte order mark passes for UTF-8, but is full of zeros.
  if (!isUtf8(bytes) || bytes.includes(0)) {
    throw new InputError("cannot read: it is not UTF-8 text; a problem file is YAML or JSON", { file });
  }
  return readProblem(new TextDecoder().decode(bytes), { file, set: Object.fromEntries(set) });
}
