// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { suggestion } from "./errors.js";
export { directions } from "./grid.js";
export { distinctNotices, topicOf } from "./notices.js";
export { checkObstacles } from "./stages.js";
