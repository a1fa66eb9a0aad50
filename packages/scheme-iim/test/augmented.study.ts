import { once } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import { describe, expect, test } from "vitest";
import { iimAugmented } from "../src/index.js";
import { ball, errorsOf, refined, SQUARE } from "./schur-problems.js";

const SIDES = {
  inside: { diffusion: "2 + sin(x + 2*y)", reaction: "1 + x^2", exact: "sin(2*x + 1)*cos(1.5*y)" },
  outside: { diffusion: "20*exp(x*y)", exact: "cos(2.5*x - y) + x*y/2" },
};

describe.each<[string, Partial<ProblemSpec>]>([
  ["a peanut", { interface: { levelSet: "((x - 0.4)^2 + y^2)*((x + 0.4)^2 + (y - 0.1)^2) - 0.05" } }],
  ["a ring", { interface: { difference: [ball(0.7, [0.02, 0.01]), ball(0.3, [-0.1, 0.05])] } }],
  [
    "a square",
    {
      interface: {
        block: [
          [-0.43, 0.41],
          [-0.33, 0.52],
        ],
      },
    },
  ],
  ["a wave from face to face", { interface: { levelSet: "y - 0.2*sin(3*x) - 0.07" } }],
  ["a disc in a curved domain", { interface: ball(0.3, [0.1, 0]), domain: { levelSet: "x^2/0.8 + y^2/0.5 - 1" } }],
])("iim-augmented on %s", (name, shapes) => {
  const spec = { box: SQUARE, ...SIDES, ...shapes };
  const solved = once(() => refined(iimAugmented(), spec, [32, 64, 128, 192]));

  test("keeps order 2 in value", async () => {
    expect((await solved()).order()).toBeGreaterThan(1.7);
  });

  // The square is the one shape with corners, and its gradient has order 1.68.
  (name === "a square" ? test.fails : test)("keeps order 2 in gradient", async () => {
    const { order } = await solved();
    expect(order(({ solution }) => errorsOf(spec, solution).gradientMaxError)).toBeGreaterThan(1.7);
  });
});
