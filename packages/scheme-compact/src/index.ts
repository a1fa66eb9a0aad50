export { compactCdr } from "./cdr/method.js";
export { compactCurved, curvedGradientSites, type GradientSites } from "./curved/method.js";
export { compactInterface } from "./interface/method.js";
export { compactNonlinear, type CompactNonlinearOptions } from "./nonlinear/method.js";
