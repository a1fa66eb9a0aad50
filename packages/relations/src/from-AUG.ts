export { taylorCoefficients, taylorExponents } from "./taylor-coefficients.js";
