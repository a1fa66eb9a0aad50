// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { LinearSolves } from "./linear-solves.js";
