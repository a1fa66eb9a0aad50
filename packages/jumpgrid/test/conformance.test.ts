import { testConformance } from "./study/conformance.js";

testConformance("quick");
