import { totalmem } from "node:os";
import { InputError, unknownChoice } from "@jumpgrid/core";
import type { AnyMethod, Cells, SolveOptions } from "@jumpgrid/solve";
import { familyOf } from "@jumpgrid/solve/internal";
import type { MethodId } from "../api.js";
import { DEFAULT_METHOD, METHODS } from "../registry.js";
import type { Assignment } from "./parse.js";

export interface CommonFlags {
  readonly set?: readonly Assignment[];
  readonly json?: boolean;
}

export interface MethodFlags
  extends CommonFlags, Pick<SolveOptions, "order" | "solver" | "tolerance" | "maxIterations" | "threads"> {
  /** `--plugin` puts its method here in place of the id. */
  readonly method?: MethodId | AnyMethod;
}

export interface AccuracyFlags {
  readonly accuracy?: number;
  readonly maxUnknowns?: number;
  readonly cells?: Cells;
}

export function accuracyOptions({ accuracy, maxUnknowns, cells }: AccuracyFlags): AccuracyFlags {
  return { accuracy, maxUnknowns, cells };
}

export interface SolveFlags extends MethodFlags {
  readonly steps?: number;
  readonly option?: readonly Assignment[];
}

/** What `--option` sets for any method; its other names are the method's own. */
const NAMED_OPTIONS = ["stepper", "nonlinear"];
const SWITCHES = new Map<unknown, boolean>([
  ["true", true],
  ["false", false],
]);

/** The library's options for these flags; the library checks their values. */
export function methodOptions(flags: MethodFlags): SolveOptions {
  const { method, order, solver, tolerance, maxIterations, threads } = flags;
  return { method, order, solver, tolerance, maxIterations, threads, memoryLimit: machineMemory() };
}

export function solveOptions(flags: SolveFlags): SolveOptions {
  const { steps, option = [] } = flags;
  const method = familyOf(flags.method ?? DEFAULT_METHOD, METHODS);
  const known = [...Object.keys(method.options), ...NAMED_OPTIONS];
  for (const [name] of option) {
    if (!known.includes(name)) throw unknownChoice("option", name, known, "--option");
  }
  const general = option.filter(([name]) => NAMED_OPTIONS.includes(name));
  const own = option.filter(([name]) => !NAMED_OPTIONS.includes(name));
  const options = Object.fromEntries(own.map(([name, value]) => [name, SWITCHES.get(value) ?? value]));
  return { ...methodOptions(flags), methods: METHODS, steps, options, ...Object.fromEntries(general) };
}

/** Physical memory, or a container's share of it. */
export function machineMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

const FLAG_NAMES = new Map([
  ...["accuracy", "cells", "count", "method", "order", "solver", "steps", "threads", "tolerance"].map(
    (option) => [option, `--${option}`] as const,
  ),
  ...[
    ...["spacing", "soluteDielectric", "solventDielectric", "ionicStrength", "temperature", "surface", "probeRadius"],
    ...["margin", "data", "layer", "regularization", "maxSteps", "maxUnknowns", "ranks", "launcher", "python"],
  ].map((option) => [option, `--${option.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`] as const),
  ["slice.at", "--slice"],
  ["options", "--option"],
  ...NAMED_OPTIONS.map((option) => [option, `--option ${option}`] as const),
]);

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
