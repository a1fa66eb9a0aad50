export { amibBox, type AmibBoxOptions } from "./box/amib-box.js";
export { amibFft, type AmibFftOptions } from "./fft/amib-fft.js";
export { amibMultigrid } from "./multigrid/amib-multigrid.js";
