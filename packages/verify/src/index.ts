export type * from "./api.js";
export { type PublishedCase, readCase, type Reference, type ReferenceRow, type ReferenceTable } from "./reference.js";
export { verifyCase, type VerifyOptions } from "./verify.js";
