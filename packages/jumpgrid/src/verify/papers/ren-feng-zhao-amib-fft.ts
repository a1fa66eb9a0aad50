import type { Paper } from "../paper.js";

export const renFengZhaoAmibFft: Paper = {};
