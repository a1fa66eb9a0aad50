import {
  alternatives,
  checkRequirements,
  InputError,
  type Method,
  quoted,
  REQUIRE,
  type Requirement as Rule,
  type Scheme,
} from "@jumpgrid/core";
import type { SolveOptions } from "./api.js";

const isNumber = (value: unknown): value is number => typeof value === "number";
const hasMethods = (value: unknown, ...names: string[]): boolean =>
  names.every((name) => typeof (value as Record<string, unknown> | null)?.[name] === "function");

export const isScheme = (value: unknown): value is Scheme => hasMethods(value, "obstacles", "memory", "discretize");
export const isMethod = (value: unknown): value is Method =>
  typeof value === "function" && ["id", "orders", "defaultOrder", "options"].every((fact) => fact in value);

const oneOf = (names: readonly string[]): Rule => [alternatives(names), (value) => names.includes(value as string)];
const FRACTION: Rule = ["a number above 0 and below 1", (value) => isNumber(value) && value > 0 && value < 1];

const RULES: Record<keyof SolveOptions, Rule> = {
  accuracy: FRACTION,
  cells: ["a number or a list of numbers", (value) => [value].flat().every(isNumber)],
  method: [
    "the id of a method, what defineMethod returns, or a scheme with obstacles(), memory() and discretize()",
    (value) => typeof value === "string" || isMethod(value) || isScheme(value),
  ],
  methods: ["a list of what defineMethod returns", (value) => Array.isArray(value) && value.every(isMethod)],
  order: REQUIRE.count,
  options: [
    'an object such as { cycle: "W" }',
    (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  ],
  steps: REQUIRE.count,
  stepper: ["the name of a stepper", (value) => typeof value === "string"],
  onStep: REQUIRE.function,
  nonlinear: oneOf(["newton", "picard"]),
  solver: ["the name of a solver", (value) => typeof value === "string"],
  tolerance: FRACTION,
  maxIterations: REQUIRE.count,
  maxUnknowns: REQUIRE.count,
  threads: REQUIRE.threads,
  memoryLimit: REQUIRE.bytes,
  signal: REQUIRE.signal,
  onProgress: REQUIRE.function,
};

/** How a function's options differ from those of `solve`. */
interface Variation {
  /** Further options, each a whole number. */
  readonly counts?: readonly string[];
  readonly without?: readonly (keyof SolveOptions)[];
}

/** Refuses unknown keys and values of the wrong kind, which the types cannot do for a JavaScript caller. */
export function checkOptions(options: object, { counts = [], without = [] }: Variation = {}): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new InputError(`the options must be an object such as { cells: 64 }, not ${quoted(options)}`);
  }
  const rules: Record<string, Rule> = { ...RULES, ...Object.fromEntries(counts.map((key) => [key, REQUIRE.count])) };
  for (const key of without) delete rules[key];
  checkRequirements(options, rules);
}
