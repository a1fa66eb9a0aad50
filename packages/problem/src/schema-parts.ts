import { suggestion } from "@jumpgrid/core/internal";
import * as z from "zod/mini";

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
export function mapping<Fields extends z.core.$ZodShape>(fields: Fields): z.ZodMiniObject<Fields, z.core.$strict> {
  const keys = Object.keys(fields);
  return z.strictObject(fields, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? unknownName("key", issue.keys[0], keys)
        : mismatch(`a mapping (with keys from ${keys.join(", ")})`, issue.input),
  });
}

/** One of a few words. */
export function choice<const Name extends string>(kind: string, names: Name[]): z.ZodMiniType<Name> {
  return z.custom<Name>((value) => names.includes(value as Name), {
    error: ({ input }) =>
      typeof input === "string" ? unknownName(kind, input, names) : mismatch(names.join(" or "), input),
  });
}

export function list<T>(item: z.ZodMiniType<T>, wanted: string, least = 1, most = Infinity): z.ZodMiniType<T[]> {
  const hasLength = ({ length }: T[]): boolean => length >= least && length <= most;
  return z.array(item, expecting(wanted)).check(z.refine(hasLength, expecting(wanted)));
}

/** Picks the schema by the input's form, so that a fault is reported once and not for each branch of a union. */
export function byForm<T>(pick: (value: unknown) => z.ZodMiniType): z.ZodMiniType<T> {
  return z.custom<T>().check(
    z.superRefine((value, context) => {
      for (const issue of pick(value).safeParse(value).error?.issues ?? []) context.addIssue({ ...issue });
    }),
  );
}

export function oneOrList<T>(item: z.ZodMiniType<T>, wanted: string): z.ZodMiniType<T | T[]> {
  const several = list(item, wanted);
  return byForm((value) => (Array.isArray(value) ? several : item));
}
