import type { Paper } from "../paper.js";

export const hanSimCurved: Paper = {};
