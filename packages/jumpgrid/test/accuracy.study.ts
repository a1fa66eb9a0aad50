import { fittedOrder } from "@jumpgrid/analysis";
import { solve } from "jumpgrid";
import { expect, test } from "vitest";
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

test.each([
  ...(["flower", "bean"] as const).flatMap((shape) => [
    { shape, order: 2, grids: [64, 90, 128, 180, 256, 360, 512] },
    { shape, order: 4, grids: [64, 90, 128, 180, 256, 360, 512] },
    { shape, order: 6, grids: [48, 64, 80, 96, 128, 160] },
  ]),
  { shape: "torus", order: 2, grids: [32, 48, 64, 96] },
  { shape: "torus", order: 4, grids: [32, 48, 64, 96] },
  { shape: "torus", order: 6, grids: [32, 40, 48, 64] },
] as const)("the $shape shows order $order", async ({ shape, order, grids }) => {
  const errors: number[] = [];
  for (const cells of grids) errors.push((await measure(shapes[shape](), cells, order)).error);
  const fitted = fittedOrder([...grids], errors);
  printTable(
    `${shape}, order ${order}: fitted order ${fitted.toFixed(2)}`,
    grids.map((cells, i) => ({ cells, "relative max error": figure(errors[i]) })),
  );
  expect(Math.abs(fitted - order)).toBeLessThanOrEqual(0.4);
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
