import { expect, test } from "vitest";
import { solve } from "../../src/index.js";

const disc = (inner: string, outer: string) => ({
  box: [
    [-1, 1],
    [-1, 1],
  ] as const,
  interface: { ball: { center: [0, 0], radius: 0.52 } },
  inside: { diffusion: 100, exact: inner },
  outside: { exact: outer },
});

test("fits that a 2D block shares are exact for quintics", async () => {
  const result = await solve(disc("x^5 - x*y^3", "(x - y)^5/8 + y"), { cells: 130, tolerance: 1e-13 });
  expect(result.errors({ gradients: false }).relativeMaxError).toBeLessThan(1e-9);
});

test("a coarse 2D grid keeps a problem's mirror symmetry", async () => {
  const { values } = await solve(disc("cos(5*x)*exp(y)", "cos(4*x)*y"), { cells: 32, tolerance: 1e-13 });
  const mirrored = (node: number) => node + 32 - 2 * (node % 33);
  expect(Math.max(...values.map((value, node) => Math.abs(value - values[mirrored(node)])))).toBeLessThan(1e-10);
});
