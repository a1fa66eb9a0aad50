import type { Paper } from "../paper.js";

export const renFengZhaoAmibFft: Paper = {
  isLong: ({ reference, row }) => /^Example 7/.test(reference.example ?? "") && Number(row.cells) > 128,
};
