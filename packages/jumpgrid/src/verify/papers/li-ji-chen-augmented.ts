import type { Paper } from "../paper.js";

export const liJiChenAugmented: Paper = {};
