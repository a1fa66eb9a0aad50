import type { Paper } from "../paper.js";

export const fengTrencheaNonlinear: Paper = {};
