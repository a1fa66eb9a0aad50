import type { Paper } from "../paper.js";

export const fengHanMinevInterface: Paper = {};
