import { expect, test } from "vitest";
import { figure, fixture, measure, printTable } from "./study/tools.js";

/** Inside over outside. */
const CONTRASTS = [1e-9, 1e-6, 1e-3, 0.1, 10, 1e3, 1e6, 1e9];
const MILD = [0.1, 10];
const ALLOWED_LOSS = 5;
const MAX_ITERATIONS = 25;

test.each([
  ...[64, 128, 256, 500, 512, 513, 1024].map((cells) => ({ name: "star-2d", cells })),
  ...[32, 64, 128].map((cells) => ({ name: "ellipsoid-3d", cells })),
])("$name on $cells cells keeps its accuracy and iterations at any contrast", async ({ name, cells }) => {
  const rows = [];
  for (const contrast of CONTRASTS) {
    const problem = fixture(name, { betaInside: contrast, betaOutside: 1 });
    rows.push({ contrast, ...(await measure(problem, cells, 4)) });
  }
  printTable(
    `${name}, ${cells} cells, order 4`,
    rows.map(({ contrast, error, iterations }) => ({
      "inside / outside": contrast.toExponential(0),
      "relative max error": figure(error),
      iterations,
    })),
  );
  const usual = Math.max(...rows.filter(({ contrast }) => MILD.includes(contrast)).map(({ error }) => error));
  for (const { contrast, error, iterations } of rows) {
    expect.soft(error, `error at contrast ${contrast}`).toBeLessThanOrEqual(ALLOWED_LOSS * usual);
    expect.soft(iterations, `iterations at contrast ${contrast}`).toBeLessThanOrEqual(MAX_ITERATIONS);
  }
});
