export type * from "./api.js";
export { ball } from "./ball.js";
export { block } from "./block.js";
export { curve, type CurveOptions } from "./curve.js";
export { layOut } from "./lay-out.js";
export { levelSet } from "./level-set.js";
export { polar } from "./polar.js";
export { polygon } from "./polygon.js";
export { complement, difference, intersection, union } from "./set-operations.js";
