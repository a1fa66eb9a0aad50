export { amibBox, type AmibBoxOptions } from "./box/amib-box.js";
