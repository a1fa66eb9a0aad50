export { type Ball, createBall } from "./ball.js";
export { NeighbourhoodFinder } from "./neighbourhood.js";
