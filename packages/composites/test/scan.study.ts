import { compileProblem } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { homogenize } from "../src/index.js";
import { noise, unitBox } from "./cells.js";

test("a random 200³ image at contrast 1e6 solves within 2 GB", async () => {
  const image = { file: noise([200, 200, 200], 0.3), label: 1 };
  const spec = { box: unitBox(3), interface: { image }, inside: { diffusion: 1e6 }, outside: { diffusion: 1 } };
  const { tensor, iterations } = await homogenize(compileProblem(spec, { cell: true }).problem, { cells: 200 });
  const bytes = 1024 * process.resourceUsage().maxRSS;
  console.log({ tensor, iterations, bytes });
  expect(bytes).toBeLessThan(2e9);
  // Noise has no preferred axis.
  for (const axis of [1, 2]) expect(tensor[axis][axis] / tensor[0][0]).toBeCloseTo(1, 0);
});
