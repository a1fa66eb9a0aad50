import { ConvergenceError, InputError } from "@jumpgrid/core";
import type { AnyMethod, SolveOptions } from "@jumpgrid/solve";
import type { Pair, RowReport, TableReport } from "./api.js";
import { isError, measure, roundingLevel } from "./columns.js";
import { errorsOnly, withDefaultMethod } from "./default-method.js";
import { judge } from "./judge.js";
import type { Entry, Paper, Run } from "./paper.js";
import { PAPERS } from "./papers/index.js";
import type { PublishedCase, ReferenceTable } from "./reference.js";
import { Solves, TooLarge } from "./solves.js";

export interface VerifyOptions extends Pick<SolveOptions, "memoryLimit" | "onProgress"> {
  /** Those that the tables name. The first is the default method. */
  readonly methods: readonly AnyMethod[];
  /** Which tables to run. Default: all. */
  includes?(table: ReferenceTable): boolean;
  /** Solve with the default method at this order in place of each table's own, and measure only errors. */
  readonly defaultOrder?: number;
  /** Rows that need a grid with more nodes are left out. */
  readonly maxNodes?: number;
  /** Why a row is to be left out, if it is. */
  excuse?(entry: Entry, paper: Paper): string | undefined;
}

/** Runs the tables of a case, and yields each with its verdict. */
export async function* verifyCase(published: PublishedCase, options: VerifyOptions): AsyncGenerator<TableReport> {
  const { includes, excuse, defaultOrder, maxNodes, ...common } = options;
  const { reference } = published;
  const own = Object.hasOwn(PAPERS, reference.paper ?? "") ? PAPERS[reference.paper ?? ""] : {};
  const paper = defaultOrder === undefined ? own : withDefaultMethod(own, defaultOrder);
  const notes = reference.notes?.replace(/\s+/g, " ") ?? "";
  const caveat = paper.caveats?.find((phrase) => notes.includes(phrase));
  const solves = new Solves(common, maxNodes);
  for (const whole of reference.tables) {
    const table = defaultOrder === undefined ? whole : errorsOnly(whole, options.methods[0].id, defaultOrder);
    if (includes && !includes(table)) continue;
    const { rows: stated, ...heading } = table;
    const rows: RowReport[] = [];
    for (const row of stated) {
      const entry = { reference, table, row };
      rows.push(await runRow(published, entry, paper, solves, excuse?.(entry, paper)));
    }
    const unknownRule = (column: string): string | undefined =>
      paper.unknownRule?.(column, { reference, table, row: stated[0] });
    yield { ...heading, ...judge(rows, { caveat, unknownRule }), rows };
  }
}

async function runRow(
  published: PublishedCase,
  entry: Entry,
  paper: Paper,
  solves: Solves,
  notRun?: string,
): Promise<RowReport> {
  const { table, row } = entry;
  const { steps, endTime } = row;
  const compiled = published.compile(table, row);
  const cells = typeof row.cells === "number" ? compiled.problem.box.map(() => row.cells as number) : row.cells;
  const figures: Record<string, Pair> = Object.fromEntries(
    Object.entries(row.figures).map(([name, value]) => [name, { published: value }]),
  );
  const report = { cells, steps, endTime, figures };
  if (notRun) return { ...report, notRun };
  if (Object.keys(figures).length === 0) return { ...report, notRun: "it holds no figure to compare" };

  const stated = statedOptions(entry);
  const options = paper.settings?.(stated, entry) ?? stated;
  const solve: Run["solve"] = (changes) => solves.solve(compiled, [table.set, endTime], { ...options, ...changes });
  try {
    const run: Run = { ...entry, compiled, options, solve, result: await solve({}) };
    for (const [name, value] of Object.entries(row.figures)) {
      const ours = await measure(name, paper, run);
      const atRounding = ours !== undefined && isError(name) && Math.max(ours, value) <= roundingLevel(name, run);
      figures[name] = { published: value, ours, ...(atRounding && { atRounding }) };
    }
    return { ...report, warnings: run.result.warnings };
  } catch (error) {
    if (error instanceof TooLarge) return { ...report, notRun: error.message };
    if (error instanceof InputError || error instanceof ConvergenceError) return { ...report, failure: error.message };
    throw error;
  }
}

/** A table's `options` mix those of `solve` with the method's own. */
function statedOptions({ table, row }: Entry): SolveOptions {
  const { solver, tolerance, stepper, nonlinear, ...options } = table.options ?? {};
  const general = { solver, tolerance, stepper: stepper === "crank-nicolson" ? "cn" : stepper, nonlinear };
  return {
    method: table.method,
    order: table.order,
    cells: row.cells,
    steps: row.steps,
    options,
    ...general,
  } as SolveOptions;
}
