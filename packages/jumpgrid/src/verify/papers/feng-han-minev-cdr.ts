import type { Paper } from "../paper.js";

export const fengHanMinevCdr: Paper = {};
