export { myScheme } from "./method.js";
