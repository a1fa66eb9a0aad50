import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readProblem } from "jumpgrid";
import { expect, test } from "vitest";
import { ROOT } from "../../../scripts/workspace.js";
import { exampleOf } from "../src/playground/gallery/example.js";

test("a paper's case is set up as its first table states it, on a grid that is quick to solve", () => {
  const source = readFileSync(join(ROOT, "test-fixtures/li-ito-maximum-principle/example-6.1.yaml"), "utf8");
  const { text, ...settings } = exampleOf(source.replace("set: { b: 10 }", "set: { b: 7 }"));
  expect(settings).toMatchObject({ label: expect.stringMatching(/^Example 6.1: Circle/), method: "iim", cells: "82" });
  expect(text).not.toContain("reference");
  expect(readProblem(text).problem.regions[1].material.diffusion.constant).toBe(7);
});
