import { InputError, suggestion } from "@jumpgrid/core";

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
