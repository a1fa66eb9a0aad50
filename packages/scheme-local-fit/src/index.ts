export { localFit } from "./local-fit.js";
