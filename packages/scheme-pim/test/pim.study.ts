import { expect, test } from "vitest";
import { ball, iterated, PEANUT, solved, waves, type ShapeSpec } from "./problems.js";

test.each([
  [1e3, 1],
  [1, 1e3],
])("a peanut with diffusions %d : %d takes at most 20 iterations on 512² cells", async (inside, outside) => {
  expect((await iterated(waves(PEANUT, inside, outside), 512)).iterations).toBeLessThanOrEqual(20);
});

test.each<[string, ShapeSpec]>([
  ["a ring thinner than a cell", { difference: [ball(0.504, 0.02), ball(0.5, 0.02)] }],
  [
    "a cross with corners",
    {
      union: [
        {
          block: [
            [-0.7, 0.7],
            [-0.21, 0.23],
          ],
        },
        {
          block: [
            [-0.2, 0.25],
            [-0.66, 0.6],
          ],
        },
      ],
    },
  ],
  ["a lens", { intersection: [ball(0.7, -0.4), ball(0.7, 0.43, 0.1)] }],
])("has order 2 on %s", async (_, shape) => {
  const coarse = await solved(waves(shape, 1, 20), 25);
  const fine = await solved(waves(shape, 1, 20), 200);
  expect(Math.log2(coarse.error / fine.error) / 3).toBeGreaterThan(1.7);
});
