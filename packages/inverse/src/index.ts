export type { Identification, IdentifyOptions, ShapeEstimate } from "./api.js";
export { identifyShape } from "./identify-shape.js";
