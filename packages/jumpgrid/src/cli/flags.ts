import { totalmem } from "node:os";
import { InputError } from "@jumpgrid/core";
import type { SolveOptions } from "../api.js";
import { DEFAULT_METHOD } from "../methods.js";
import type { Assignment } from "./parse.js";

export interface CommonFlags {
  readonly set?: readonly Assignment[];
  readonly json?: boolean;
}

export interface SolveFlags
  extends CommonFlags, Pick<SolveOptions, "order" | "solver" | "tolerance" | "maxIterations"> {
  readonly method?: Extract<SolveOptions["method"], string>;
  readonly option?: readonly Assignment[];
  readonly threads?: number;
}

/** The library's options for these flags; the library checks their values. */
export function solveOptions(flags: SolveFlags): SolveOptions {
  const { method = DEFAULT_METHOD, order, solver, tolerance, maxIterations, option, threads = 1 } = flags;
  if (threads !== 1) throw new InputError(`only 1 thread is supported, not ${threads}`, { key: "--threads" });
  if (option) throw new InputError(`unknown option "${option[0][0]}"; ${method} takes none`, { key: "--option" });
  return { method, order, solver, tolerance, maxIterations, memoryLimit: machineMemory() };
}

/** Physical memory, or a container's share of it. */
function machineMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

const FLAG_NAMES = new Map(
  ["cells", "method", "order", "solver", "tolerance"].map((option) => [option, `--${option}`] as const),
);

/** Runs `work`, and words its refusals for the command line: they name the file, and a flag rather than an option. */
export async function aboutFile<T>(file: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError) || error.place.file !== undefined) throw error;
    const { key } = error.place;
    throw new InputError(error.reason, { ...error.place, file, key: FLAG_NAMES.get(key ?? "") ?? key });
  }
}
