export type { ConformanceCheck } from "./api.js";
export { conformanceChecks } from "./conformance.js";
