export { Workspace } from "./workspace.js";

/** @internal */
export * from "./internal.js";
