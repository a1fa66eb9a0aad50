import type { Paper } from "../paper.js";

export const xiaWeiGalerkin: Paper = {};
