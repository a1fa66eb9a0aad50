import { testPlaneParts } from "./must-hold.js";

testPlaneParts([1]);
