import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileProblem } from "../src/index.js";
import type { MaterialSpec } from "../src/index.js";
import { conditionAt, faultOf, square } from "./support.js";

const { sin, cos, exp } = Math;
const coordinate = fc.double({ min: -1, max: 1, noNaN: true });
const seeded = { seed: 1 };

const materialOf = (material: MaterialSpec, box = square) =>
  compileProblem({ box, material }).problem.regions[0].material;

describe("the source derived from exact", () => {
  const u = (x: number, y: number, z: number) => sin(3 * x) * exp(y) + z ** 2;
  const beta = (x: number, _: number, z: number) => 3 + x + z;
  const source = (x: number, y: number, z: number) =>
    y * u(x, y, z) - 3 * cos(3 * x) * exp(y) - 2 * z - beta(x, y, z) * (2 - 8 * sin(3 * x) * exp(y));
  const formulas = { diffusion: "3 + x + z", reaction: "y", exact: "sin(3*x)*exp(y) + z^2" };

  test.each([
    ["formulas", formulas, 1e-13],
    ["a function for diffusion", { ...formulas, diffusion: beta }, 1e-9],
    ["a function for exact", { ...formulas, exact: u }, 1e-7],
  ])("is the operator applied to it, from %s", (_, material, tolerance) => {
    const derived = materialOf(material, [...square, [-1, 1]]).source;
    const out = new Float64Array(3);
    fc.assert(
      fc.property(coordinate, coordinate, coordinate, (x, y, z) => {
        expect(Math.abs(derived.at(x, y, z) - source(x, y, z))).toBeLessThan(tolerance);
        derived.line(out, Float64Array.of(0, x, 0), 1, 2, y, z);
        expect(Math.abs(out[1] - source(x, y, z))).toBeLessThan(tolerance);
        expect([out[0], out[2]]).toEqual([0, 0]);
      }),
      seeded,
    );
  });

  test("gives way to a source that is written out, and is 0 without exact", () => {
    expect(materialOf({ exact: "x^2", source: 7 }).source.constant).toBe(7);
    const { problem, exact } = compileProblem({ box: square, boundary: { type: "dirichlet", value: 1 } });
    expect(problem.regions[0].material.source.constant).toBe(0);
    expect(exact).toBeUndefined();
  });

  test.each([
    ["sqrt(x^2 + y^2)^3", 0],
    ["cos(sqrt(x^2 + y^2))", 2],
  ])("takes its limit where the chain rule gives 0/0: %s", (exact, limit) => {
    expect(materialOf({ exact }).source.at(0, 0, 0)).toBeCloseTo(limit, 10);
  });

  test.each(["sqrt(x^2 + y^2)", "log(x^2 + y^2)", "x^3/sqrt(x^2 + y^2)"])("has no value at the pole of %s", (exact) => {
    const fault = faultOf(() => materialOf({ exact }).source.at(0, 0, 0));
    expect(fault.message).toMatch(/^material\.exact: .* at \(x, y\) = \(0, 0\); .* an odd cell count, such as 65$/);
  });
});

describe("gradients of functions", () => {
  test.each([1e-9, 1, 1e6])("are accurate on a box of length %d, and never look beyond it", (length) => {
    const diffusion = (x: number) => (x < 0 || x > length ? NaN : 2 + sin((9 * x) / length));
    const field = materialOf({ diffusion, exact: 0 }, [[0, length]]).diffusion;
    const slope = new Float64Array([1, 1, 1]);
    for (const fraction of [0, 1e-4, 6e-4, 0.37, 1 - 3e-4, 1]) {
      field.gradient(slope, fraction * length, 0, 0);
      expect(slope[0] * length).toBeCloseTo(9 * cos(9 * fraction), 9);
      expect([slope[1], slope[2]]).toEqual([0, 0]);
    }
  });
});

describe("jumps", () => {
  const twoSided = {
    box: square,
    interface: { ball: { center: [0, 0], radius: 0.5 } },
    inside: { diffusion: 2, exact: "x^2 + y^2" },
    outside: { diffusion: "10 + x", exact: "3*y" },
  };

  test("are outside minus inside", () => {
    const { value, flux } = compileProblem(twoSided).problem.jump(0, 1);
    expect(value(0.3, 0.4, 0, 0.6, 0.8, 0)).toBeCloseTo(1.2 - 0.25, 14);
    expect(flux(0.3, 0.4, 0, 0.6, 0.8, 0)).toBeCloseTo(10.3 * 3 * 0.8 - 2, 13);
  });

  test("are derived one by one, and may use the normal", () => {
    const { value, flux } = compileProblem({ ...twoSided, jump: { flux: "x*ny" } }).problem.jump(0, 1);
    expect(value(0.3, 0.4, 0, 0.6, 0.8, 0)).toBeCloseTo(0.95, 14);
    expect(flux(0.3, 0.4, 0, 0.6, 0.8, 0)).toBeCloseTo(0.24, 14);
  });

  test("are not guessed when only one side has exact", () => {
    expect(faultOf(() => compileProblem({ ...twoSided, inside: {} })).message).toMatch(
      /^jump\.value: .*"inside" has no/,
    );
  });

  test("between regions belong to the earlier one", () => {
    const disc = (radius: number) => ({ ball: { center: [0, 0], radius } });
    const { problem } = compileProblem({
      box: square,
      regions: [
        { name: "core", shape: disc(0.2), material: { exact: 1 }, jump: { flux: 5 } },
        { name: "coat", shape: disc(0.5), material: { exact: 10 } },
      ],
      material: { exact: 100 },
    });
    const jumps = (inside: number, outside: number) =>
      (["value", "flux"] as const).map((key) => problem.jump(inside, outside)[key](0, 0, 0, 1, 0, 0));
    expect(problem.regions.map(({ name }) => name)).toEqual(["core", "coat", "material"]);
    expect([jumps(0, 1), jumps(0, 2), jumps(1, 2)]).toEqual([
      [9, 5],
      [99, 5],
      [90, 0],
    ]);
  });
});

describe("boundary values", () => {
  test("come from the exact solution of the region at the point", () => {
    const spec = { box: square, interface: { levelSet: "x" }, inside: { exact: "y" }, outside: { exact: "5*y" } };
    const { problem } = compileProblem(spec);
    expect(problem.boundary(0, 0, -1, 0.5, 0, -1, 0, 0)).toEqual({
      type: "dirichlet",
      a: 1,
      b: 0,
      value: 0.5,
      rank: 0,
    });
    expect(problem.boundary(1, 1, 1, 0.5, 0, 1, 0, 0).value).toBe(2.5);
  });

  test("come from the first condition that matches, and may use the normal", () => {
    const boundary = [
      { side: "ymax", where: "x > 0", value: "10*ny" },
      { side: ["xmin", "xmax"], value: "nx" },
      { where: (_: number, y: number) => y < 0, value: (x: number) => 4 * x },
    ].map((condition) => ({ type: "dirichlet", ...condition }));
    const { problem } = compileProblem({ box: square, boundary });
    const at = (side: number, x: number, y: number) => conditionAt(problem, side, x, y).value;
    expect([at(3, 1, 1), at(0, -1, 1), at(1, 1, -1), at(2, 0.5, -1)]).toEqual([10, -1, 1, 2]);
    expect(() => at(3, -0.5, 1)).toThrow("boundary: no condition covers (x, y) = (-0.5, 1)");
  });
});
