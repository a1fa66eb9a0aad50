import type { CompiledProblem } from "@jumpgrid/core";
import type { SolveOptions, SolveResult } from "@jumpgrid/solve";
import type { Reference, ReferenceRow, ReferenceTable } from "./reference.js";

/** One row of one published table. */
export interface Entry {
  readonly reference: Reference;
  readonly table: ReferenceTable;
  readonly row: ReferenceRow;
}

/** A row that has been solved. */
export interface Run extends Entry {
  readonly compiled: CompiledProblem;
  readonly options: SolveOptions;
  readonly result: SolveResult;
  /** Solves the row's problem with some options changed. The rows and tables of a file share recent results. */
  solve(changes: SolveOptions): Promise<SolveResult>;
}

/** Measures one column. `undefined` says that the figure cannot be measured in this row. */
export type Figure = (run: Run) => number | undefined | Promise<number | undefined>;

/** What it takes to read one paper's tables as its authors meant them. */
export interface Paper {
  /** Columns that the paper defines for itself. They take the place of the format's columns of the same name. */
  readonly figures?: Readonly<Record<string, Figure>>;
  /** Phrases of the notes which say that data were assumed or misprinted, or that digits cannot be matched. */
  readonly caveats?: readonly string[];
  /** Why a count or factor is shown but not judged: the paper's stopping rule is not known. */
  unknownRule?(column: string, entry: Entry): string | undefined;
  /** The options for a row, given those that its table states. */
  settings?(stated: SolveOptions, entry: Entry): SolveOptions;
  /** Whether a row takes more than about two minutes. `pnpm verify` leaves such rows out unless asked for all. */
  isLong?(entry: Entry): boolean;
}
