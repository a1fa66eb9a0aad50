import { expect, test } from "vitest";
import { defineMethod, type Scheme } from "../src/index.js";

const method = defineMethod<{ cycle?: string; sweeps?: number }>(
  {
    id: "trial",
    orders: [2, 4],
    defaultOrder: 4,
    options: { cycle: { summary: "", choices: ["V", "W"] }, sweeps: { summary: "", range: [1, 5], whole: true } },
  },
  (order, options) => ({ order, summary: JSON.stringify(options) }) as Scheme,
);

test("a method passes on its default order and the options given", () => {
  expect(method()).toEqual({ order: 4, summary: "{}" });
  expect(method(2, { cycle: "W", sweeps: undefined })).toEqual({ order: 2, summary: '{"cycle":"W"}' });
});

test.each([
  [3, {}, /order: trial has order 2 or 4, not 3/],
  [2, { cycles: "V" }, /unknown trial option "cycles"; did you mean "cycle"/],
  [2, { toString: 1 }, /unknown trial option "toString"/],
  [2, { cycle: "F" }, /cycle must be V or W, not "F"/],
  [2, { sweeps: 1.5 }, /sweeps must be a whole number from 1 to 5, not 1.5/],
  [2, { sweeps: "2" }, /not "2"/],
  [2, { sweeps: NaN }, /not NaN/],
])("order %i with %o is refused", (order, options, message) => {
  expect(() => method(order, options as never)).toThrow(message);
});
