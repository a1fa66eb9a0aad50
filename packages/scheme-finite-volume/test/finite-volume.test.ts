import { sparseOperator } from "@jumpgrid/linalg";
import { expect, test } from "vitest";
import { cube, orderOf, solve } from "./solve.js";

const inclusion = {
  box: cube(2),
  interface: { ball: { center: [0.03, -0.05], radius: 0.55 } },
  inside: { diffusion: "10 + x", reaction: 1, exact: "exp(x)*cos(y)" },
  outside: { diffusion: "2 + sin(y)", exact: "sin(x + 2*y)" },
};

test.each([1, 2, 3])("linear pieces across layers are exact in %dD, with both jumps", async (dimension) => {
  const t = "xyz"[dimension - 1];
  const layer = (from: number, to: number) => ({ block: [...cube(dimension - 1), [from, to]] });
  const { error, diagnostics } = await solve(
    {
      box: cube(dimension),
      regions: [
        { name: "film", shape: layer(0.05, 0.06), material: { diffusion: 1e-3, exact: `40*${t} - 1` } },
        { name: "slab", shape: layer(-0.5, 0.05), material: { diffusion: 50, exact: `2 - ${t}` } },
      ],
      material: { exact: `3*${t}` },
    },
    8,
    1e-13,
  );
  expect(error).toBeLessThan(1e-11);
  expect(diagnostics.edgesCutMoreThanOnce).toBe(7 ** (dimension - 1));
});

test("the order is 2 without an interface", async () => {
  const material = { diffusion: "2 + sin(x*y)", reaction: "1 + x^2", exact: "exp(x)*sin(2*y)" };
  expect(await orderOf({ box: cube(2), material }, [16, 32, 64])).toBeCloseTo(2, 1);
});

test("the order is 1 across a curved interface", async () => {
  // The error is erratic from grid to grid, so the fit needs many.
  expect(await orderOf(inclusion, [16, 20, 32, 40, 64, 80, 128, 160, 256, 320])).toBeGreaterThan(0.9);
});

test("the default tolerance leaves the error to the discretisation", async () => {
  expect((await solve(inclusion, 64)).error / (await solve(inclusion, 64, 1e-13)).error).toBeCloseTo(1, 3);
});

test("the matrix is the operator, and a symmetric M-matrix", async () => {
  const { system } = await solve(inclusion, [9, 12]);
  const matrix = system.matrix!();
  const entries = new Map<string, number>();
  for (let row = 0; row < matrix.size; row++) {
    for (let e = matrix.rowStarts[row]; e < matrix.rowStarts[row + 1]; e++) {
      entries.set(`${row} ${matrix.columns[e]}`, matrix.values[e]);
      expect(Math.sign(matrix.values[e])).toBe(matrix.columns[e] === row ? 1 : -1);
    }
  }
  for (const [key, value] of entries) expect(entries.get(key.split(" ").reverse().join(" "))).toBe(value);
  const [byOperator, byMatrix] = [system.operator, sparseOperator(matrix)].map((operator) => {
    const product = system.space!.vector(matrix.size);
    operator.apply(system.rightSide, product);
    return product;
  });
  const size = Math.max(...byMatrix.map(Math.abs));
  expect(Math.max(...byOperator.map((value, i) => Math.abs(value - byMatrix[i])))).toBeLessThan(1e-13 * size);
});

test.each([1e-9, 1e9])("values stay between the box's on unresolved shapes at contrast %d", async (diffusion) => {
  const { values } = await solve(
    {
      box: cube(2),
      interface: { levelSet: "sin(23*x + y)*cos(19*y) + 0.3" },
      inside: { diffusion },
      outside: { diffusion: 1 },
      boundary: { type: "dirichlet", value: "if(x > 0, 1, 0)" },
    },
    16,
    1e-12,
  );
  expect(Math.min(...values)).toBeGreaterThan(-1e-9);
  expect(Math.max(...values)).toBeLessThan(1 + 1e-9);
});

test("what a flux jump puts in leaves through the box", async () => {
  const cells = 64;
  const { values } = await solve(
    {
      box: cube(2),
      interface: {
        block: [
          [-0.25, 0.25],
          [-0.5, 0.5],
        ].map((range) => range.map((end) => end + 0.01)),
      },
      inside: { diffusion: 1000 },
      outside: { diffusion: 1 },
      jump: { value: "x*y", flux: -1 },
      boundary: { type: "dirichlet", value: 0 },
    },
    cells,
    1e-12,
  );
  const at = (i: number, j: number) => values[i + (cells + 1) * j];
  let outflow = 0;
  for (let i = 1; i < cells; i++) outflow += at(i, 1) + at(i, cells - 1) + at(1, i) + at(cells - 1, i);
  const perimeter = 3;
  expect(outflow).toBeCloseTo(perimeter, 8);
});
