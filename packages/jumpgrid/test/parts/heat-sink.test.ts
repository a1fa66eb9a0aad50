import { testHeatSink } from "./must-hold.js";

testHeatSink("blocks", [1]);
