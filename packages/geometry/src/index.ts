export type * from "./api.js";
export { ball } from "./ball.js";
export { block } from "./block.js";
export { layOut } from "./lay-out.js";
export { levelSet } from "./level-set.js";
export { complement, difference, intersection, union } from "./set-operations.js";
