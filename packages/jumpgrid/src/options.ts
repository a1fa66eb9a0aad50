import { InputError } from "@jumpgrid/core";
import type { SolveOptions } from "./api.js";
import { quoted, unknownChoice } from "./choice.js";

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isNumber = (value: unknown): value is number => typeof value === "number";
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 1;
const hasMethods = (value: unknown, ...names: string[]): boolean =>
  names.every((name) => typeof (value as Record<string, unknown> | null)?.[name] === "function");

const RULES: Record<keyof SolveOptions, Rule> = {
  cells: ["a number or a list of numbers", (value) => [value].flat().every(isNumber)],
  method: [
    "the id of a method, or a scheme with obstacles(), memory() and discretize()",
    (value) => typeof value === "string" || hasMethods(value, "obstacles", "memory", "discretize"),
  ],
  order: ["a whole number of at least 1", isCount],
  solver: ["the name of a solver", (value) => typeof value === "string"],
  tolerance: ["a number above 0 and below 1", (value) => isNumber(value) && value > 0 && value < 1],
  maxIterations: ["a whole number of at least 1", isCount],
  memoryLimit: ["a positive number of bytes", (value) => isNumber(value) && value > 0],
  signal: ["an AbortSignal", (value) => hasMethods(value, "throwIfAborted")],
  onProgress: ["a function", (value) => typeof value === "function"],
};

/** Refuses unknown keys and values of the wrong kind, which the types cannot do for a JavaScript caller. */
export function checkOptions(options: SolveOptions): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new InputError(`the options must be an object such as { cells: 64 }, not ${quoted(options)}`);
  }
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, key)) throw unknownChoice("option", key, Object.keys(RULES));
    const [expected, holds] = RULES[key as keyof SolveOptions];
    if (value !== undefined && !holds(value))
      throw new InputError(`must be ${expected}, not ${quoted(value)}`, { key });
  }
}
