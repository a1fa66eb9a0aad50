export { toCsv, type CsvOptions } from "./csv.js";
export { toNpy } from "./npy.js";
export type { Slice } from "./picture/plane.js";
export { toPng, type PngOptions } from "./png.js";
export { toVti } from "./vti.js";
export { readProblem, type ReadProblemOptions } from "./problem-file.js";
