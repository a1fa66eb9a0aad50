// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export { slabBorders } from "./slab/layers.js";
