// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export { substitute } from "./scope.js";
export { type Branches, splitAtKinks } from "./branches.js";
