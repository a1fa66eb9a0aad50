import { InputError, quoted, unknownChoice } from "./errors.js";

/** What a value must be, in words that follow "must be", and the test of it. */
export type Requirement = readonly [expected: string, holds: (value: unknown) => boolean];

const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value);

/** The requirements that many options share. */
export const REQUIRE = {
  positive: ["a number above 0", (value) => isFiniteNumber(value) && value > 0],
  notNegative: ["a number that is not negative", (value) => isFiniteNumber(value) && value >= 0],
  count: ["a whole number of at least 1", (value) => Number.isSafeInteger(value) && (value as number) >= 1],
  threads: [
    "a whole number from 1 to 64",
    (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 64,
  ],
  bytes: ["a positive number of bytes", (value) => typeof value === "number" && value > 0],
  function: ["a function", (value) => typeof value === "function"],
  signal: ["an AbortSignal", (value) => typeof (value as Partial<AbortSignal> | null)?.throwIfAborted === "function"],
} as const satisfies Record<string, Requirement>;

/** Refuses unknown keys and values of the wrong kind, which the types cannot do for a JavaScript caller. */
export function checkRequirements(options: object, requirements: Readonly<Record<string, Requirement>>): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new InputError(`the options must be an object, not ${quoted(options)}`);
  }
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(requirements, key)) throw unknownChoice("option", key, Object.keys(requirements));
    const [expected, holds] = requirements[key];
    if (value !== undefined && !holds(value)) {
      throw new InputError(`must be ${expected}, not ${quoted(value)}`, { key });
    }
  }
}
