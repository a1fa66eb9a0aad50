// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export { type PublishedCase, readCase, type Reference, type ReferenceRow, type ReferenceTable } from "./reference.js";
export { matrixToMtx, vectorToMtx } from "./mtx.js";
export { npyHeader } from "./npy.js";
export { toPvti, toVtiPiece } from "./vti.js";
