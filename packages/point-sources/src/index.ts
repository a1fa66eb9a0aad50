export { subtractPointSources } from "./subtract.js";
