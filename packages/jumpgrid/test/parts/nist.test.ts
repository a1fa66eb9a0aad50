import { solve } from "jumpgrid";
import { expect, test } from "vitest";
import { example, testNist, trueError } from "./nist.js";

testNist(["reentrant-corner", "peak", "oscillatory"], 1e-5);
testNist(["multiple-difficulties"]);

test("Kellogg's problem says how far it got, and where the trouble is", async () => {
  const source = example("nist/intersecting-interfaces");
  const result = await solve(source, { accuracy: 1e-5 });
  expect(result).toMatchObject({ accuracyReached: false, diagnostics: { depth: 30 } });
  const [, x, y] = /not reached.*near \((.*), (.*)\), where.*strong singularity/.exec(result.warnings[0])!;
  expect(Math.hypot(Number(x), Number(y))).toBeLessThan(1e-8);
  const error = trueError(result, source);
  expect(result.estimatedError).toBeGreaterThan(error);
  expect(result.estimatedError).toBeLessThan(20 * error);
});
