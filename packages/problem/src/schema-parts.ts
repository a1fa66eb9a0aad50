import { suggestion } from "@jumpgrid/core/internal";
import * as z from "zod";

export function describe(value: unknown): string {
  if (value === null) return "empty";
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "object") return "a mapping";
  if (typeof value === "function") return "a function";
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

export function mismatch(wanted: string, value: unknown): string {
  return value === undefined ? `is missing; it must be ${wanted}` : `must be ${wanted}, but is ${describe(value)}`;
}

/** Options that make a zod schema say what it wanted and what it got. */
export function expecting(wanted: string): { error: (issue: { input?: unknown }) => string } {
  return { error: ({ input }) => mismatch(wanted, input) };
}

function unknownName(kind: string, name: string, known: string[]): string {
  const hint = suggestion(name, known);
  return `unknown ${kind} "${name}"${hint || `; expected one of ${known.join(", ")}`}`;
}

/** A mapping with no keys but those of `fields`. */
export function mapping<Fields extends z.ZodRawShape>(fields: Fields): z.ZodObject<Fields, z.core.$strict> {
  const keys = Object.keys(fields);
  return z.strictObject(fields, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? unknownName("key", issue.keys[0], keys)
        : mismatch(`a mapping (with keys from ${keys.join(", ")})`, issue.input),
  });
}

/** One of a few words. */
export function choice<const Name extends string>(kind: string, names: Name[]): z.ZodType<Name> {
  return z.custom<Name>((value) => names.includes(value as Name), {
    error: ({ input }) =>
      typeof input === "string" ? unknownName(kind, input, names) : mismatch(names.join(" or "), input),
  });
}

export function list<T>(item: z.ZodType<T>, wanted: string, least = 1, most = Infinity): z.ZodType<T[]> {
  return z.array(item, expecting(wanted)).refine(({ length }) => length >= least && length <= most, expecting(wanted));
}

/** Picks the schema by the input's form, so that a fault is reported once and not for each branch of a union. */
export function byForm<T>(pick: (value: unknown) => z.ZodType): z.ZodType<T> {
  return z.custom<T>().superRefine((value, context) => {
    for (const issue of pick(value).safeParse(value).error?.issues ?? []) context.addIssue({ ...issue });
  });
}

export function oneOrList<T>(item: z.ZodType<T>, wanted: string): z.ZodType<T | T[]> {
  const several = list(item, wanted);
  return byForm((value) => (Array.isArray(value) ? several : item));
}
