import type { Paper } from "../paper.js";

export const adamsLiMultigrid: Paper = {};
