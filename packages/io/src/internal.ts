// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { matrixToMtx, vectorToMtx } from "./mtx.js";
export { npyHeader } from "./npy.js";
export { type PublishedCase, readCase, type Reference, type ReferenceRow, type ReferenceTable } from "./reference.js";
export { toPvti, toVtiPiece } from "./vti.js";
