import { createGrid, type SparseMatrix } from "@jumpgrid/core";
import { describe, expect, test } from "vitest";
import { CurvedDesign } from "../src/curved/design.js";
import { KINDS, leadingWeights } from "../src/curved/shapes.js";
import { compactCurved, curvedGradientSites } from "../src/index.js";
import { inSquare, meanResidual, orderOver, solved, specialRows } from "./compact-trials.js";

const material = { diffusion: "2 + sin(2*x + y)", exact: "sin(2*x + 1)*exp(y)" };
const domain = { levelSet: "(x - 0.03)^2 + 1.3*y^2 + 0.2*x*y + 0.2*x^3 - 0.6" };
const egg = inSquare({ domain, material });

function expectMMatrix({ size, rowStarts, columns, values }: SparseMatrix): void {
  let [largestBeside, leastSum] = [-Infinity, Infinity];
  for (let row = 0; row < size; row++) {
    let sum = 0;
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) {
      if (columns[e] !== row) largestBeside = Math.max(largestBeside, values[e]);
      sum += values[e];
    }
    leastSum = Math.min(leastSum, sum);
  }
  expect(largestBeside).toBeLessThanOrEqual(0);
  expect(leastSum).toBeGreaterThan(-1e-14);
}

/** The range of d for each τ in Table 10, by kind. */
const RANGES: readonly (readonly [number, number, (tau: number) => [number, number]])[] = [
  [-1 / 6, 7 / 6, (tau) => [0, Math.min(1 / 6 + tau, 7 / 6 - tau)]],
  [-1.1, 1.1, (tau) => [Math.abs(tau), 1.1]],
  [-0.5, 0.5, (tau) => [Math.abs(tau), (1.5 - Math.abs(tau)) / 2]],
  [-1, 1, (tau) => [(1 + Math.abs(tau)) / 2, 1]],
  [-1 / 6, 1 / 6, (tau) => [0, 1 / 6 - Math.abs(tau)]],
  [-0.1, 0.1, (tau) => [0, 0.1 - Math.abs(tau)]],
];

test.each([
  { order: 6, published: [0.591, 0.247, 0.355, 0.05, 0.875, 0.852] },
  { order: 4, published: [0.564, 0.239, 0.366, 0, 0.874, 0.852] },
])("the shapes of order $order have the least row sums of Tables 10 and 12", ({ order, published }) => {
  KINDS.forEach((kind, index) => {
    const [low, high, range] = RANGES[index];
    let least = Infinity;
    for (let step = 1; step < 400; step++) {
      const tau = low + ((high - low) * step) / 400;
      const [near, far] = range(tau);
      for (const share of [0.01, 0.5, 1]) {
        const weights = leadingWeights(kind, order, tau, near + share * (far - near))!;
        least = Math.min(
          least,
          weights.reduce((sum, weight) => sum + weight),
        );
      }
    }
    expect(Math.abs(least - published[index])).toBeLessThan(0.002);
  });
});

describe.each([2, 4, 6])("order %i", (order) => {
  test("boundary rows have at most eight points, all inside, and leave O(h^order)", async () => {
    const fitted = await orderOver([16, 40], async (cells) => {
      const rows = await specialRows((...given) => new CurvedDesign(...given, order), egg, cells);
      expect(Math.max(...rows.map(({ points }) => points.length))).toBe(order === 2 ? 2 : order + 2);
      expect(new Set(rows.flatMap(({ regions }) => regions))).toEqual(new Set([0]));
      return meanResidual(rows);
    });
    expect(fitted).toBeGreaterThan(order - 0.4);
  });

  test("the matrix is an M-matrix, even where the grid resolves neither the diffusion nor the corners", async () => {
    const { problem } = inSquare({
      domain: {
        polygon: [
          [-0.8, -0.7],
          [0.9, -0.5],
          [0.1, 0],
          [0.3, 0.85],
          [-0.7, 0.5],
        ],
      },
      material: { ...material, diffusion: "exp(6*sin(9*x)*cos(7*y))" },
    });
    const { system, diagnostics, warnings } = await compactCurved(order).discretize(
      problem,
      createGrid(problem.box, 12),
    );
    expectMMatrix(system.matrix!());
    expect(diagnostics.signCorrectedRows).toBeGreaterThan(0);
    expect(warnings.join()).toMatch(/keep their signs/);
  });
});

test("values have order 6, and the gradient 5 at most and nearly 6 in the mean", async () => {
  const errors = new Map<number, number[]>();
  const slope = new Float64Array(3);
  for (const cells of [18, 44]) {
    const { solution, error, system, warnings } = await solved(compactCurved(), egg, cells);
    expectMMatrix(system.matrix!());
    expect(warnings).toEqual([]);
    const { nodes, basePoints } = await curvedGradientSites(egg.problem, solution.grid);
    const [xs, ys] = solution.grid.coordinates;
    const errorAt = ([x, y]: readonly number[], gradient: number[]): number => {
      egg.exact![0].gradient(slope, x, y, 0);
      return Math.hypot(gradient[0] - slope[0], gradient[1] - slope[1]);
    };
    const all = [
      ...nodes.map((node) =>
        errorAt(
          [xs[node % xs.length], ys[Math.floor(node / xs.length)]],
          solution.gradients().map((part) => part[node]),
        ),
      ),
      ...basePoints.map((point) => errorAt(point, solution.at(point).gradient)),
    ];
    errors.set(cells, [error, Math.max(...all), all.reduce((sum, one) => sum + one) / all.length]);
  }
  const orderOf = (column: number): Promise<number> => orderOver([18, 44], async (cells) => errors.get(cells)![column]);
  expect(await orderOf(0)).toBeGreaterThan(5.5);
  expect(await orderOf(1)).toBeGreaterThan(4.5);
  expect(await orderOf(2)).toBeGreaterThan(5.5);
});

test("quintics are exact in a rectangle whose corners need the fallback", async () => {
  const block = inSquare({
    domain: {
      block: [
        [-0.55, 0.5],
        [-0.7, 0.45],
      ],
    },
    material: { exact: "x^5 - x^2*y^3 + y" },
  });
  const { error, diagnostics } = await solved(compactCurved(), block, 14);
  expect(diagnostics).toMatchObject({ widenedRows: 4, loweredRows: 0 });
  expect(error).toBeLessThan(1e-10);
});

test("it refuses convection, Neumann conditions and cells that are not square", async () => {
  const { problem } = inSquare({ domain, material: { ...material, velocity: [1, 0] }, boundary: { type: "neumann" } });
  expect(compactCurved().obstacles(problem).join()).toMatch(/Neumann.*convection/);
  await expect(solved(compactCurved(), egg, [20, 21])).rejects.toThrow(/square cells.*use 20x20 cells/);
});
