export { toCsv, type CsvOptions } from "./csv.js";
export { toDx } from "./dx.js";
export { toNpy } from "./npy.js";
export type { Part } from "./picture/part.js";
export type { Slice } from "./picture/plane.js";
export { toPng, type PngOptions } from "./png.js";
export { toVti } from "./vti.js";
export { readProblem, type ReadProblemOptions } from "./problem-file.js";
export { toPvd, type PvdEntry } from "./pvd.js";
export { toVtp } from "./vtp.js";
export { toVtu } from "./vtu.js";
export { readImage, readMesh } from "./read/data-files.js";
export { readNpy } from "./read/npy.js";
export { readPqr } from "./read/pqr.js";

/** @internal */
export * from "./internal.js";
