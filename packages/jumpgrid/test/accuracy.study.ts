import { fittedOrder } from "@jumpgrid/analysis";
import { solve } from "jumpgrid";
import { describe, expect, test } from "vitest";
import { shapes } from "./study/shapes.js";
import { smoothProblems } from "./study/smooth-problems.js";
import { figure, fixture, measure, printTable } from "./study/tools.js";

test.each([
  { name: "star-2d", cells: 128, order: 4, limit: 5e-6 },
  { name: "star-2d", cells: 128, order: 6, limit: 5e-8 },
  { name: "ellipsoid-3d", cells: 32, order: 4, limit: 2e-5 },
])("$name on $cells cells at order $order has an error within $limit", async ({ name, cells, order, limit }) => {
  const { error, iterations } = await measure(fixture(name), cells, order);
  printTable(name, [{ cells, order, "relative max error": figure(error), limit: figure(limit), iterations }]);
  expect(error).toBeLessThanOrEqual(limit);
});

const SLACK = 0.4;

/** Solves each problem once, since several tests read one error. */
const knownErrors = new Map<string, number>();
async function orderOn(shape: keyof typeof shapes, order: number, grids: readonly number[]): Promise<number> {
  const errors: number[] = [];
  for (const cells of grids) {
    const key = `${shape} ${order} ${cells}`;
    if (!knownErrors.has(key)) knownErrors.set(key, (await measure(shapes[shape](), cells, order)).error);
    errors.push(knownErrors.get(key)!);
  }
  const fitted = fittedOrder([...grids], errors);
  printTable(
    `${shape}, order ${order}: fitted order ${fitted.toFixed(2)}`,
    grids.map((cells, i) => ({ cells, "relative max error": figure(errors[i]) })),
  );
  return fitted;
}

const PLANE_SHAPES = ["flower", "bean"] as const;

test.each([
  ...PLANE_SHAPES.flatMap((shape) => [
    { shape, order: 2, grids: [64, 90, 128, 180, 256, 360, 512] },
    { shape, order: 4, grids: [64, 90, 128, 180, 256, 360, 512] },
    { shape, order: 6, grids: [48, 64, 80, 96, 128] },
  ]),
  { shape: "torus", order: 2, grids: [32, 48, 64, 96] },
] as const)("the $shape shows order $order", async ({ shape, order, grids }) => {
  expect(Math.abs((await orderOn(shape, order, grids)) - order)).toBeLessThanOrEqual(SLACK);
});

// Above 128 cells neighbouring nodes share a fit, and the error then stays near 5e-11 at any linear tolerance.
test.fails.each(PLANE_SHAPES)("the %s keeps order 6 up to 160 cells", async (shape) => {
  expect(Math.abs((await orderOn(shape, 6, [48, 64, 80, 96, 128, 160])) - 6)).toBeLessThanOrEqual(SLACK);
});

describe.each([
  { order: 4, grids: [32, 48, 64, 96] },
  { order: 6, grids: [32, 40, 48, 64] },
])("the torus at order $order", ({ order, grids }) => {
  test("converges at least that fast", async () => {
    expect(await orderOn("torus", order, grids)).toBeGreaterThanOrEqual(order - SLACK);
  });

  // Its tube is only 4 to 13 cells in radius, and the error still falls faster than it will on fine grids.
  test.fails("has settled to that order", async () => {
    expect(await orderOn("torus", order, grids)).toBeLessThanOrEqual(order + SLACK);
  });
});

test.each(Object.entries(smoothProblems))("`accuracy` is delivered: %s", async (name, problem) => {
  const rows = [];
  for (const accuracy of [1e-4, 1e-5, 1e-6, 1e-7, 1e-8].slice(0, problem.box.length === 3 ? 3 : 5)) {
    const result = await solve(problem, { accuracy });
    const error = result.errors({ gradients: false }).relativeMaxError;
    rows.push({
      accuracy: figure(accuracy),
      estimate: figure(result.estimatedError!),
      error: figure(error),
      cells: result.cells.join("x"),
      order: result.order,
      seconds: result.seconds.total.toFixed(2),
    });
    expect.soft(result.accuracyReached, result.warnings.join("\n")).toBe(true);
    expect.soft(error).toBeLessThanOrEqual(accuracy);
  }
  printTable(name, rows);
});
