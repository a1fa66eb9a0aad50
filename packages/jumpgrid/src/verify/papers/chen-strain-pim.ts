import type { Paper } from "../paper.js";

export const chenStrainPim: Paper = {};
