import type { Paper } from "../paper.js";

export const liItoMaximumPrinciple: Paper = {};
