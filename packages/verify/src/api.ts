import type { ReferenceTable } from "./reference.js";

export type Verdict = "reproduced" | "order only" | "falls short" | "not run";

/** A published figure, and ours unless it was not measured. */
export interface Pair {
  readonly published: number;
  readonly ours?: number;
  /** Both are so small that rounding decides them, so the pair is not judged. */
  readonly atRounding?: boolean;
}

export interface RowReport {
  readonly cells: readonly number[];
  readonly steps?: number;
  readonly endTime?: number;
  readonly figures: Readonly<Record<string, Pair>>;
  /** Why the row was left out. */
  readonly notRun?: string;
  /** Why its solve failed. */
  readonly failure?: string;
  readonly warnings?: readonly string[];
}

export interface ColumnReport {
  readonly name: string;
  /** The geometric mean of ours / published. */
  readonly ratio?: number;
  /** Fitted over the same rows, for a column of errors. */
  readonly order?: { readonly published: number; readonly ours: number };
  /** Why a column of errors, counts or factors has no part in the verdict. */
  readonly notJudged?: string;
}

export interface TableReport extends Omit<ReferenceTable, "rows"> {
  readonly verdict: Verdict;
  readonly reason?: string;
  /** The errors, iteration counts and convergence factors. Other figures are only shown. */
  readonly columns: readonly ColumnReport[];
  readonly rows: readonly RowReport[];
}

export interface CaseReport {
  readonly file?: string;
  readonly paper?: string;
  readonly example?: string;
  readonly tables: readonly TableReport[];
}
