import { fittedOrder } from "@jumpgrid/analysis";
import type { LinearOperator, SparseMatrix } from "@jumpgrid/core";
import { multiplySparse } from "@jumpgrid/linalg";
import { galerkinHierarchy, multigridCycle } from "@jumpgrid/multigrid";
import type { ProblemSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { withoutBox } from "../../src/assembly/rows.js";
import { iim } from "../../src/iim/iim.js";
import { interfaceMultigrid } from "../../src/iim/interface-multigrid.js";
import { iimParts } from "../../src/iim/parts.js";
import {
  assembled,
  errorsOn,
  marched,
  PEANUT,
  publishedCircle,
  solved,
  type Solved,
  SQUARE,
  waves,
  WAVY_LINE,
} from "./problems.js";

test.each([
  [1, "a peanut", PEANUT],
  [2, "a peanut", PEANUT],
  [2, "a curve that meets the box", WAVY_LINE],
])("has order %d on %s", async (order, _, shape) => {
  const cells = [20, 40, 80];
  const errors = await errorsOn(iim(order), waves(shape, "2 + x*y", 20), cells);
  expect(fittedOrder(cells, errors)).toBeGreaterThan(order - 0.3);
});

test("has order 2 in space and time together, with convection and a jump that changes", async () => {
  const spec: ProblemSpec = {
    box: SQUARE,
    interface: PEANUT,
    inside: { diffusion: "2 + x*y", velocity: [2, -1], exact: "sin(3*t) + cos(2*t)*exp(x)*cos(y)" },
    outside: { diffusion: 10, velocity: ["1 + y", 1], exact: "sin(2*x + y - 3*t)" },
  };
  const cells = [16, 32, 64];
  const errors: number[] = [];
  for (const count of cells) errors.push((await marched(spec, count, count / 2)).error);
  expect(fittedOrder(cells, errors)).toBeGreaterThan(1.8);
});

/** The mean factor by which six cycles reduce a smooth residual. */
function factorOf(matrix: SparseMatrix, cycle: LinearOperator): number {
  const residual = new Float64Array(matrix.size).fill(1);
  const [correction, image] = [0, 1].map(() => new Float64Array(matrix.size));
  const first = Math.hypot(...residual);
  for (let count = 0; count < 6; count++) {
    cycle.apply(residual, correction);
    multiplySparse(matrix, correction, image);
    image.forEach((entry, node) => (residual[node] -= entry));
  }
  return (Math.hypot(...residual) / first) ** (1 / 6);
}

test("the cycle is fast at low contrast, and at high contrast owes its speed to the interface's rule", async () => {
  const factors = async (b: number): Promise<number[]> => {
    const { problem, layout, diffusion } = await assembled(
      (given) => iimParts(2, {}).recipe(given),
      publishedCircle(b, 0),
      64,
    );
    const matrix = withoutBox(diffusion.rows);
    const plain = galerkinHierarchy(matrix, layout.grid, {
      coarsestCells: 16,
      restriction: "injection",
      ordering: "multicolour",
    });
    return [
      factorOf(matrix, interfaceMultigrid(problem, layout, 16)(matrix).cycle),
      factorOf(matrix, multigridCycle(plain, { preSmooth: 2, postSmooth: 2 })),
    ];
  };
  expect((await factors(1.25))[0]).toBeLessThan(0.05);
  const [withRule, without] = await factors(0.005);
  expect(withRule).toBeLessThan(0.5);
  expect(without).toBeGreaterThan(1.5 * withRule);
});

test.each(["interface", "algebraic"] as const)(
  "the %s cycle is as good on odd and unequal cell counts",
  async (multigrid) => {
    const on = (cells: number[]): Promise<Solved> => solved(iim(2, { multigrid }), waves(PEANUT, 1e3, 1), cells);
    expect((await on([61, 75])).iterations).toBeLessThanOrEqual(1.5 * (await on([64, 64])).iterations);
  },
);
