import type { Paper } from "../paper.js";

const PLANE_CASES = /^Case [12]$/;

export const caoWangXiaWeiFvm: Paper = {
  isLong: ({ reference, row }) => !PLANE_CASES.test(reference.example ?? "") && Number(row.cells) > 100,
};
