import type { Paper } from "../paper.js";

export const zhaoWeiBoundary: Paper = {};
