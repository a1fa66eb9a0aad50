import type { Paper } from "../paper.js";

export const zhouZhaoFeigWeiMib: Paper = {
  caveats: ["compare orders and magnitudes, not digits"],
  isLong: ({ reference, row }) => /^Section 3/.test(reference.example ?? "") && Number(row.cells) > 100,
};
