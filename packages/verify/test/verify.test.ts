import type { RowReport } from "@jumpgrid/verify";
import { describe, expect, test } from "vitest";
import { scratchDirectory } from "../../jumpgrid/test/scratch.js";
import { jumpgrid } from "../../jumpgrid/test/terminal.js";
import { judge } from "../src/judge.js";

const { file, expectFailure } = scratchDirectory();

/** Rows on 10, 20, 40, … cells, from pairs of published and our figures. */
const rows = (name: string, ...pairs: [number, number?, boolean?][]): RowReport[] =>
  pairs.map(([published, ours, atRounding], i) => ({
    cells: [10 * 2 ** i],
    figures: { [name]: { published, ours, atRounding } },
  }));
const STRICT = { unknownRule: () => undefined };
const LENIENT = { ...STRICT, caveat: "the star is assumed" };

describe("the verdict", () => {
  test.each([
    ["a geometric mean of 1.49", rows("maxError", [1, 1.49 * 4], [1, 1.49 / 4]), STRICT, "reproduced"],
    ["a geometric mean of 1.51", rows("maxError", [1, 1.51 * 4], [1, 1.51 / 4]), STRICT, "falls short"],
    ["the right order, with no caveat", rows("maxError", [4, 40], [1, 10]), STRICT, "falls short"],
    ["order 1.71 for 2, with a caveat", rows("maxError", [4, 10 * 2 ** 1.71], [1, 10]), LENIENT, "order only"],
    ["order 1.69 for 2, with a caveat", rows("maxError", [4, 10 * 2 ** 1.69], [1, 10]), LENIENT, "falls short"],
    ["one row, which has no order", rows("maxError", [1, 2]), LENIENT, "falls short"],
    ["a miss only at rounding level", rows("maxError", [1, 1], [1e-15, 1e-12, true]), STRICT, "reproduced"],
    ["an error that is NaN", rows("maxError", [1, NaN]), LENIENT, "falls short"],
    ["twice the iterations, with a caveat", rows("iterations", [5, 10], [5, 10]), LENIENT, "falls short"],
    ["twice the factor", rows("convergenceFactor", [0.1, 0.2]), STRICT, "falls short"],
    ["iterations alone, by an unknown rule", rows("iterations", [5, 5]), { unknownRule: () => "unstated" }, "not run"],
    ["times alone", rows("seconds", [1, 100]), STRICT, "not run"],
    ["errors that cannot be measured", rows("oddError", [1]), STRICT, "not run"],
  ])("for %s", (_, table, allowances, verdict) => {
    expect(judge(table, allowances).verdict).toBe(verdict);
  });

  test("a failed solve is not outweighed by good rows", () => {
    const table = [...rows("maxError", [1, 0.1]), { cells: [20], figures: {}, failure: "no convergence" }];
    expect(judge(table, LENIENT)).toMatchObject({ verdict: "falls short", reason: "on 20 cells: no convergence" });
  });
});

/** Three-point differences turn sin(πx) into (θ/sin θ)² sin(πx), with θ = πh/2. */
const sineError = (cells: number) => (Math.PI / 2 / cells / Math.sin(Math.PI / 2 / cells)) ** 2 - 1;
const sine = (rows: string, method = "finite-volume") => `format: 1
box: [[0, 1]]
let: { size: 1 }
material: { exact: size*sin(pi*x) }
reference:
  tables:
    - table: Table 1(a)
      method: ${method}
      set: { size: 3 }
      rows: [${rows}]
`;

describe("jumpgrid verify", () => {
  test("measures each row with the table's settings, and leaves out those too large", async () => {
    const text = sine(
      "{ cells: 8, maxError: 0.04, seconds: 1e-9 }, { cells: 16, maxDifference: 7e-3 }, { cells: 64, maxError: 1e-9 }",
    );
    const { status, stdout } = await jumpgrid("verify", file(text), "--max-cells", "32", "--json");
    const [table] = JSON.parse(stdout).cases[0].tables;
    expect([status, table.verdict]).toEqual([0, "reproduced"]);
    expect(table.rows[0].figures.maxError.ours).toBeCloseTo(3 * sineError(8), 7);
    expect(table.rows[1].figures.maxDifference.ours).toBeCloseTo(3 * (sineError(16) - sineError(32)), 7);
    expect(table.rows[2].notRun).toMatch(/more than 32 cells/);
  });

  test("a table that falls short is status 1, with its reason", async () => {
    const { status, stdout, stderr } = await jumpgrid(
      "verify",
      file(sine("{ cells: 8, maxError: 0.01 }")),
      "--table",
      "Table 1",
    );
    expect([status, stderr]).toEqual([1, "1 of 1 tables falls short\n"]);
    expect(stdout).toMatch(/1\.00e-2 +3\.89e-2[^]*falls short: maxError is 3\.89 times the published/);
  });

  test("a row beyond the memory is not run", async () => {
    const { status, stdout } = await jumpgrid("verify", file(sine("{ cells: 2000000000, maxError: 1 }")));
    expect(status).toBe(0);
    expect(stdout).toMatch(/not run: .* memory/);
  });

  test("the default method can answer a table, up to a number of nodes", async () => {
    const path = file(sine("{ cells: 16, maxError: 1e-3, iterations: 1 }, { cells: 64, maxError: 1e-4 }"));
    const { stdout } = await jumpgrid("verify", path, "--default-order", "6", "--max-nodes", "20", "--json");
    const [{ method, rows }] = JSON.parse(stdout).cases[0].tables;
    expect(method).toBe("local-fit");
    expect(Object.keys(rows[0].figures)).toEqual(["maxError"]);
    expect(rows[0].figures.maxError.ours).toBeLessThan(1e-4);
    expect(rows[1].notRun).toMatch(/more than 20 nodes/);
  });

  test("bad input is status 2", async () => {
    await expectFailure(2, /no `reference`/, "verify", file("format: 1\nbox: [[0, 1]]\nmaterial: { exact: x }\n"));
    await expectFailure(
      2,
      /:10: reference\.tables\[0\]\.rows\[0\]\.maxError/,
      "verify",
      file(sine("{ cells: 8, maxError: small }")),
    );
    await expectFailure(2, /no table is called "Table 2"/, "verify", file(sine("{ cells: 8 }")), "--table", "Table 2");
  });
});
