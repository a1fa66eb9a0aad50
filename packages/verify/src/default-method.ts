import { isError } from "./columns.js";
import type { Paper } from "./paper.js";
import type { ReferenceTable } from "./reference.js";

/** A paper's norms, grids and time steps, for solves with the default method. */
export function withDefaultMethod(paper: Paper, order: number): Paper {
  return {
    figures: paper.figures,
    settings(stated, entry) {
      const { cells, steps } = paper.settings?.(stated, entry) ?? stated;
      return { cells, steps, order };
    },
  };
}

/** A table as the default method can answer it. Counts and factors belong to the paper's own solver. */
export function errorsOnly(table: ReferenceTable, method: string, order: number): ReferenceTable {
  const rows = table.rows.map((row) => ({
    ...row,
    figures: Object.fromEntries(Object.entries(row.figures).filter(([name]) => isError(name))),
  }));
  return { ...table, method, order, options: undefined, rows };
}
