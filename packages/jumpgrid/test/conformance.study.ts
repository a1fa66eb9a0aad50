import { testConformance } from "./study/conformance.js";

testConformance("costly");
