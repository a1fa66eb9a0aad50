import { testSamples } from "./samples.js";

testSamples("costly");
