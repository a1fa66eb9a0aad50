import type { Paper } from "../paper.js";

export const zhouZhaoFeigWeiMib: Paper = {};
