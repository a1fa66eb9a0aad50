import type { Paper } from "../paper.js";

export const fengTrencheaNonlinear: Paper = {
  isLong: ({ row }) => Number(row.cells) ** 2 * (row.steps ?? 1) > 5e6,
};
