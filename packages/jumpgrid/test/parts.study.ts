import { testHeatSink, testPlaneParts } from "./parts/must-hold.js";
import { testNist } from "./parts/nist.js";

const SEEDS = Array.from({ length: 20 }, (_, index) => index + 2);
const NIST = ["reentrant-corner", "peak", "oscillatory", "wave-front", "boundary-layer", "multiple-difficulties"];

testPlaneParts(SEEDS);
for (const from of ["blocks", "mesh", "turned mesh"] as const) testHeatSink(from, SEEDS.slice(1, 4));
testNist(NIST);
testNist(NIST, 1e-5);
