export { finiteVolume } from "./finite-volume.js";
