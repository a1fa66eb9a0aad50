import type { Paper } from "../paper.js";

export const dengItoLi3d: Paper = {};
