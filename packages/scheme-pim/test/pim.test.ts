import { direct, multiplySparse } from "@jumpgrid/linalg";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { describe, expect, test } from "vitest";
import { pim } from "../src/index.js";
import { ball, discretized, iterated, PEANUT, solved, SQUARE, waves, type ShapeSpec } from "./problems.js";

const quadratics = (shape: ShapeSpec): ProblemSpec => ({
  box: SQUARE,
  interface: shape,
  inside: { diffusion: 30, reaction: 2, exact: "1 + x - 2*y + x^2 + 3*x*y" },
  outside: { diffusion: 1, exact: "y - x*y + 2*y^2 - x^2" },
});

test.each<[string, ShapeSpec, number | number[], string]>([
  ["a circle through nodes", ball(0.5), 20, "cutEdges"],
  ["a circle on stretched cells", ball(0.6, 0.1), [13, 40], "cutEdges"],
  [
    "a square along grid lines",
    {
      block: [
        [-0.5, 0.5],
        [-0.3, 0.4],
      ],
    },
    20,
    "cutEdges",
  ],
  ["a line that meets the box", { levelSet: "x + 0.3*y - 0.85" }, 15, "cutEdges"],
  ["a ring a tenth of a cell thick", { difference: [ball(0.52), ball(0.51)] }, 20, "multipleCrossings"],
  ["a speck on one edge", ball(1e-3, 0.04), 20, "multipleCrossings"],
  ["a body round one node", ball(0.03, 0.01), 20, "hardCases"],
  ["discs that nearly touch", { union: [ball(0.4, -0.39, 0.02), ball(0.4, 0.42)] }, 20, "hardCases"],
  [
    "a sharp wedge",
    {
      polygon: [
        [-0.8, -0.1],
        [0.8, 0.1],
        [-0.7, 0.2],
      ],
    },
    20,
    "ninePointFits",
  ],
  ["a circle on two cells", ball(0.5), 2, "hardCases"],
])("piecewise quadratics are exact across %s", async (_, shape, cells, kind) => {
  const { error, diagnostics } = await solved(quadratics(shape), cells);
  expect(error).toBeLessThan(1e-9);
  expect(diagnostics[kind]).toBeGreaterThan(0);
});

test("piecewise quadratics are exact where three regions meet", async () => {
  const { inside, outside } = quadratics(PEANUT);
  const regions = [
    { name: "left", shape: ball(0.4, -0.2), material: { ...inside } },
    { name: "right", shape: ball(0.4, 0.25, 0.1), material: { diffusion: 4, exact: "x^2 - y" } },
  ];
  expect((await solved({ box: SQUARE, regions, material: outside }, 21)).error).toBeLessThan(1e-9);
});

describe("in 1D", () => {
  const layer = (from: number, to: number, inside: number): ProblemSpec => ({
    box: [[0, 1]],
    interface: { levelSet: `(x - ${from})*(x - ${to})` },
    inside: { diffusion: inside, source: "2*cos(x)" },
    outside: { diffusion: 1, source: "18*sin(3*x)" },
    boundary: { type: "dirichlet", value: "2*sin(3)*x" },
  });

  test.each([
    ["(6) and (7) at one crossing", 2, 7, 7 / (0.3 * 7 + 0.7)],
    ["Appendix A.1 at two", 0.47, 7, 7 / (0.6 * 7 + 0.4)],
    ["the standard ones for equal diffusions", 0.47, 1, 1],
  ])("the weights are %s", async (_, to, inside, coupling) => {
    const matrix = (await discretized(layer(0.43, to, inside), 10)).system.matrix?.() ?? expect.fail();
    const entry = (column: number): number => {
      const image = new Float64Array(11);
      multiplySparse(
        matrix,
        image.map((_, node) => (node === column ? 0.01 : 0)),
        image,
      );
      return image[4];
    };
    const expected = [0, -1, 1 + coupling, -coupling, 0];
    expected.forEach((weight, k) => expect(entry(2 + k)).toBeCloseTo(weight, 11));
  });

  test("a layer between two nodes is felt, as in Section 2.3", async () => {
    const fine = await solved(layer(0.38, 0.4, 2), 608);
    const errorWith = async (spec: ProblemSpec): Promise<number> =>
      Math.max(...(await solved(spec, 19)).solution.values.map((u, i) => Math.abs(u - fine.solution.values[32 * i])));
    expect(await errorWith(layer(0.38, 0.4, 2))).toBeLessThan(5e-3);
    expect(await errorWith(layer(2, 3, 2))).toBeGreaterThan(5e-2);
  });

  test("thin layers give the digits of Table 1", async () => {
    const spec: ProblemSpec = {
      box: [[0, 1]],
      interface: { levelSet: "(0.4 - x)*(0.404 - x)*(0.6 - x)*(0.604 - x)" },
      inside: { diffusion: 1, exact: 0 },
      outside: { diffusion: "1 + 0.6*sin(20*x)", exact: "exp(x)*cos(x)" },
    };
    const errors = await Promise.all([19, 79].map(async (cells) => (await iterated(spec, cells)).error));
    expect(errors.map((error) => error.toExponential(3))).toEqual(["3.361e-3", "2.266e-4"]);
  });
});

test("an insulating film that holds no node keeps its two banks apart", async () => {
  // The flux 1 passes through a film of width 0.002 normal to (0.8, 0.6), across which u rises by 2.
  const across = "(0.8*x + 0.6*y - 0.013)";
  const spec: ProblemSpec = {
    box: SQUARE,
    interface: {
      polygon: [-1, 1].flatMap((s) =>
        [-s, s].map((t): [number, number] => [
          0.8 * (0.013 + 0.001 * s) - 1.8 * t,
          0.6 * (0.013 + 0.001 * s) + 2.4 * t,
        ]),
      ),
    },
    inside: { diffusion: 1e-3, exact: `1000*${across}` },
    outside: { diffusion: 1, exact: `${across} + 0.999*${across}/abs(${across})` },
  };
  expect((await solved(spec, 16)).error).toBeLessThan(1e-9);
});

test("has order 2 on a peanut", async () => {
  const [coarse, fine] = await Promise.all([18, 72].map((cells) => iterated(waves(PEANUT, 1, 50), cells)));
  expect(Math.log2(coarse.error / fine.error) / 2).toBeGreaterThan(1.8);
});

test("continues a diffusion that is defined only in its own region, and says so", async () => {
  const inside = { diffusion: (x: number, y: number): number => (x * x + y * y < 0.26 ? 2 + x : NaN), source: 1 };
  const spec: ProblemSpec = {
    box: SQUARE,
    interface: ball(0.5),
    inside,
    outside: { diffusion: 1 },
    boundary: { type: "dirichlet", value: 0 },
  };
  const partial = await solved(spec, 21);
  const whole = await solved({ ...spec, inside: { ...inside, diffusion: "2 + x" } }, 21);
  expect(partial.warnings.join()).toContain(`at ${partial.diagnostics.continuedDiffusions} places`);
  expect(partial.solution.at([0, 0]).value).toBeCloseTo(whole.solution.at([0, 0]).value, 4);
});

test("takes new data without assembling again", async () => {
  const first = quadratics(PEANUT);
  const second = {
    ...first,
    inside: { ...first.inside, exact: "sin(x)" },
    outside: { ...first.outside, exact: "y^3" },
  };
  const reused = (await (await discretized(first, 12)).withData?.(compileProblem(second).problem)) ?? expect.fail();
  expect(reused.solution((await direct(reused.system)).x).values).toEqual((await solved(second, 12)).solution.values);
});

test("refuses by name what it cannot take", () => {
  const obstacles = (spec: Partial<ProblemSpec>): string[] =>
    pim().obstacles(compileProblem({ box: SQUARE, material: { diffusion: 1, exact: "x" }, ...spec }).problem);
  expect(obstacles({ box: [...SQUARE, [0, 1]] })).toEqual(["pim does not take 3D problems"]);
  expect(obstacles({ domain: ball(0.5) })).toEqual(["pim does not take curved domains"]);
  expect(() => pim(4)).toThrow("pim has order 2");
});
