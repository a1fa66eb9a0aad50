export { BoxClosure } from "./closure/box-closure.js";
export { type GhostRows, ghostRows } from "./closure/ghost-rows.js";
