import type { Paper } from "../paper.js";

export const renZhaoAmibMultigrid: Paper = {};
