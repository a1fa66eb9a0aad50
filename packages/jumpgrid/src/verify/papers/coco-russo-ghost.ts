import type { Paper } from "../paper.js";

export const cocoRussoGhost: Paper = {};
