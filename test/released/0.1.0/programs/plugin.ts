import { threePoint } from "./own-scheme.js";

export const scheme = threePoint(false);
