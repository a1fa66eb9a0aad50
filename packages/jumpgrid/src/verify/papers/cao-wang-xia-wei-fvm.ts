import type { Paper } from "../paper.js";

export const caoWangXiaWeiFvm: Paper = {};
