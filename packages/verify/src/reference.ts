import { type CompiledProblem, InputError, type OptionValue } from "@jumpgrid/core";
import type { ReadProblemOptions } from "@jumpgrid/io";
import { dataFiles, parseProblemFile } from "@jumpgrid/io/internal";
import { compileProblem } from "@jumpgrid/problem";
import { z } from "zod";

/** The published results that a problem file carries. */
export interface Reference {
  readonly paper?: string;
  readonly example?: string;
  readonly notes?: string;
  readonly tables: readonly ReferenceTable[];
}

export interface ReferenceTable {
  readonly table: string;
  readonly method?: string;
  readonly order?: number;
  readonly options?: Readonly<Record<string, OptionValue>>;
  /** Overrides of `let`. */
  readonly set?: Readonly<Record<string, number | string>>;
  readonly rows: readonly ReferenceRow[];
}

export interface ReferenceRow {
  readonly cells: number | readonly number[];
  readonly steps?: number;
  readonly endTime?: number;
  /** Every other entry of the row, by its name. */
  readonly figures: Readonly<Record<string, number>>;
}

export interface PublishedCase {
  readonly reference: Reference;
  /** The file's problem as a row of a table states it. */
  compile(table: ReferenceTable, row: ReferenceRow): CompiledProblem;
}

const count = z.int().positive();
const label = z.union([z.string(), z.number()]).transform(String);
const row = z
  .object({ cells: z.union([count, z.array(count).min(1)]), steps: count.optional(), endTime: z.number().optional() })
  .catchall(z.number())
  .transform(({ cells, steps, endTime, ...figures }) => ({ cells, steps, endTime, figures }));
const table = z.strictObject({
  table: label,
  method: z.string().optional(),
  order: count.optional(),
  options: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).optional(),
  set: z.record(z.string(), z.union([z.string(), z.number()])).optional(),
  rows: z.array(row).min(1),
});
const schema = z.strictObject({
  paper: z.string().optional(),
  example: label.optional(),
  notes: z.string().optional(),
  tables: z.array(table).default([]),
});

/**
 * Reads a problem file together with its `reference`.
 *
 * @throws InputError naming the file, line, key and cause.
 */
export function readCase(
  text: string | Uint8Array,
  { file, readFile }: Omit<ReadProblemOptions, "set"> = {},
): PublishedCase {
  const { spec, locate } = parseProblemFile(text, file);
  const files = readFile && dataFiles(readFile);
  compileProblem(spec, { locate, files });
  const { reference, time } = spec as { reference?: unknown; time?: object };
  if (reference === undefined)
    throw new InputError("the file has no `reference`, so nothing to compare with", { file });
  const parsed = schema.safeParse(reference);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const path = ["reference", ...(issue.path as (string | number)[])];
    const key = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
    throw new InputError(issue.message, { ...locate(path), key: key.slice(1) });
  }
  return {
    reference: parsed.data,
    compile({ set }, { endTime }) {
      if (endTime === undefined) return compileProblem(spec, { set, locate, files });
      if (!time) throw new InputError("a row has an endTime, but the problem has no `time`", locate(["reference"]));
      return compileProblem({ ...(spec as object), time: { ...time, end: endTime } }, { set, locate, files });
    },
  };
}
