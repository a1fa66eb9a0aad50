import type { Paper } from "../paper.js";

/** The cells from which a table's rows hold over five million unknowns, or a hundred thousand beside the boundary. */
const LONG_FROM: Readonly<Record<string, number>> = {
  "Table 1": 4096,
  "Table 2": 8192,
  "Table 3": 4096,
  "Table 5": 8192,
  "Table 6": 8192,
  "Table 7": 16384,
};

export const fengHanMinevCdr: Paper = {
  caveats: ["they depend on unstated stencil choices"],
  isLong: ({ table, row }) => Math.max(...[row.cells].flat()) >= (LONG_FROM[table.table] ?? Infinity),
};
