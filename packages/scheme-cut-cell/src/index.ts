export { cutCell } from "./cut-cell.js";
