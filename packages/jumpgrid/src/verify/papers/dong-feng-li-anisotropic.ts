import type { Paper } from "../paper.js";

export const dongFengLiAnisotropic: Paper = {};
