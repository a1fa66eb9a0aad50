import { testHeatSink } from "./must-hold.js";

testHeatSink("blocks", [1]);
testHeatSink("turned mesh", [2]);
