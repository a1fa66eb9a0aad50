import { expect, test } from "vitest";
import { advectionErrors } from "./examples.js";
import { ADVECTION_ERRORS, expectHeatSpectrum, expectStabilityLimits, STABILITY } from "./published-stability.js";

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])("advection meets Table VI at t = %i", (end) => {
  advectionErrors(end).forEach((error, norm) => expect(error).toBeLessThan(1.5 * ADVECTION_ERRORS[norm][end - 1]));
});

test.each(STABILITY)("Tables VII and VIII for M = $M", (row) => expectStabilityLimits(row, 200));

test.each([1, 2, 3, 4])("Table IX for M = %i", (M) => {
  for (let L = 1; L <= 10; L++) expectHeatSpectrum(M, L);
});
