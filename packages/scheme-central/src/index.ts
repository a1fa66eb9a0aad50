export { central } from "./central.js";
