import { expect, test } from "vitest";
import { mibBoundary } from "../../src/index.js";
import { AWKWARD, observedOrder } from "./run.js";

test.each([6, 8])("order %i holds with variable coefficients and faces of mixed type", async (order) => {
  expect(await observedOrder(mibBoundary(order), AWKWARD, [33, 23])).toBeGreaterThan(order - 0.4);
});
