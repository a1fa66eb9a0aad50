import { closest, distance } from "fastest-levenshtein";

/** Where in a problem description a fault lies. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  /** A path such as `inside.diffusion` or `boundary[1].value`. */
  readonly key?: string;
}

/** The key of an error's kind. It is the same in every copy of this package. */
const KIND = Symbol.for("jumpgrid.error");

/**
 * Makes `instanceof` hold for errors from any copy of this package, as when a plugin brings another version.
 * Those of version 0.1.0 have no brand, and are known by their name and members.
 */
function brand(errorClass: { readonly prototype: Error }, kind: string, members: readonly string[]): void {
  const isOfKind = (value: unknown): boolean => {
    if (!(value instanceof Error)) return false;
    if (KIND in value) return value[KIND] === kind;
    return value.name === kind && members.every((member) => member in value);
  };
  Object.defineProperty(errorClass.prototype, KIND, { value: kind });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // A subclass inherits this test, but must match only its own instances.
      return this === errorClass ? isOfKind(value) : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}

/** The problem, an option or a limit is at fault. The message reads `file:line: key: reason`. */
export class InputError extends Error {
  static {
    brand(this, "InputError", ["reason", "place"]);
  }

  override readonly name = "InputError";

  constructor(
    readonly reason: string,
    readonly place: Place = {},
  ) {
    const source = [place.file, place.line].filter((part) => part !== undefined).join(":");
    super([source, place.key, reason].filter(Boolean).join(": "));
  }
}

/** A solver stopped short of its tolerance. It carries no approximate answer. */
export class ConvergenceError extends Error {
  static {
    brand(this, "ConvergenceError", ["iterations", "residual"]);
  }

  override readonly name = "ConvergenceError";

  constructor(
    message: string,
    readonly iterations: number,
    readonly residual: number,
  ) {
    super(message);
  }
}

/** `; did you mean "…"?` if `name` looks like a misspelling of a known name, and otherwise nothing. */
export function suggestion(name: string, known: readonly string[]): string {
  if (known.length === 0) return "";
  const best = known.find((other) => other.toLowerCase() === name.toLowerCase()) ?? closest(name, known);
  const allowed = name.length < 3 ? 1 : Math.max(2, name.length / 3);
  return distance(name.toLowerCase(), best.toLowerCase()) <= allowed ? `; did you mean "${best}"?` : "";
}

/** "a, b or c" */
export function alternatives(names: readonly (string | number)[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}

/** A value as a message quotes it, so that the text "4" differs from the number 4. */
export function quoted(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(quoted).join(", ")}]`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The error for a name that is not among the known ones: it suggests the nearest, or else lists them all. */
export function unknownChoice(kind: string, name: unknown, known: readonly string[], key?: string): InputError {
  const advice = (typeof name === "string" && suggestion(name, known)) || `; choose ${alternatives(known)}`;
  return new InputError(`unknown ${kind} ${quoted(name)}${advice}`, { key });
}
