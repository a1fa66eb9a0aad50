// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { entries, heading, remarks, tally } from "./layout.js";
export type { Entry, Paper } from "./paper.js";
