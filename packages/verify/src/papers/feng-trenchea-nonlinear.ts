import { type Difference, measureDifference } from "@jumpgrid/analysis";
import type { Figure, Paper } from "../paper.js";

/**
 * The paper's references, on 2048 and 4096 cells, do not fit in memory. By its own tables, one on this many cells differs
 * from them by under half a percent of the figures of the rows up to `FINEST_ROW`.
 */
const REFERENCE_CELLS = 1024;
const FINEST_ROW = 256;

function againstReference(stencil: string, norm: keyof Difference): Figure {
  return async ({ result, options, solve }) => {
    if (result.cells[0] > FINEST_ROW) return undefined;
    const reference = await solve({ cells: REFERENCE_CELLS, ...(options.options && { options: { stencil } }) });
    return measureDifference(result, reference)[norm];
  };
}

export const fengTrencheaNonlinear: Paper = {
  figures: {
    l2VsReference: againstReference("reduced-pollution", "l2Difference"),
    maxVsReference: againstReference("reduced-pollution", "maxDifference"),
    l2VsBasicReference: againstReference("basic", "l2Difference"),
    maxVsBasicReference: againstReference("basic", "maxDifference"),
  },
  isLong: ({ row }) =>
    "l2VsReference" in row.figures ? Number(row.cells) > FINEST_ROW : Number(row.cells) ** 2 * (row.steps ?? 1) > 2e6,
};
