// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { matrixToMtx, vectorToMtx } from "./mtx.js";
export { npyHeader } from "./npy.js";
export { parseProblemFile } from "./problem-file.js";
export { dataFiles } from "./read/data-files.js";
export { toPvti, toVtiPiece } from "./vti.js";
