export type { CheckKind, ConformanceCheck } from "./api.js";
export { conformanceChecks } from "./conformance.js";
