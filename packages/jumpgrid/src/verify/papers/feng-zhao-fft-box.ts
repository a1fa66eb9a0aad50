import type { Paper } from "../paper.js";

export const fengZhaoFftBox: Paper = {};
