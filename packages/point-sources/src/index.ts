export { type Subtraction, subtractPointSources } from "./subtract.js";
