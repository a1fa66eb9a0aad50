import { type Field, regionAt, sentenceOf, type Solution } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { solve } from "jumpgrid";
import { expect, test } from "vitest";
import { subtractPointSources } from "../src/subtract.js";
import { cylinder, drained, insulated, kirkwood, row, twoSided, uniform, variable } from "./point-source-cases.js";

async function solved(spec: object, cells: number, order = 4): Promise<{ solution: Solution; error: number }> {
  const { problem, exact = [] } = compileProblem(spec);
  const split = subtractPointSources(problem, order);
  expect(split.notices).toEqual([]);
  const solution = split.restore(await solve({ problem: split.problem }, { cells, order }));
  const errors = [maxError(solution, exact)];
  if (solution.imaginary)
    errors.push(
      maxError(
        solution.imaginary,
        exact.map(({ imaginary }) => imaginary!),
      ),
    );
  return { solution, error: Math.max(...errors) };
}

/** NaN if any value is. */
function maxError({ grid, values, regions }: Solution, exact: readonly Field[]): number {
  const [xs, ys, zs] = grid.coordinates;
  return values.reduce((most, value, node) => {
    const line = Math.floor(node / xs.length);
    const point = [xs[node % xs.length], ys[line % ys.length], zs[Math.floor(line / ys.length)]] as const;
    const isSource = point[0] === 0.25 && point[1] === 0 && point[2] === 0;
    if (regions[node] === exact.length || isSource || Math.abs(value) === Infinity) return most;
    return Math.max(most, Math.abs(value - exact[regions[node]].at(...point)));
  }, 0);
}

const complex = { complex: true };
test.each<[string, object]>([
  ["a line", uniform(1, { diffusion: 2, exact: "-r/4" })],
  ["slight screening", uniform(1, { reaction: 1e-12, exact: "-sinh(1e-6*r)/2e-6" })],
  ["a stream", uniform(1, { velocity: [3], reaction: 4, exact: "exp(1.5*(x - 0.25) - 2.5*r)/5" })],
  ["a standing wave", uniform(2, { reaction: -49, exact: "-bessely(0, 7*r)/4" })],
  ["an outgoing wave", uniform(2, { reaction: -49, exact: "(i*besselj(0, 7*r) - bessely(0, 7*r))/4" }, complex)],
  [
    "a crystal",
    uniform(2, {
      diffusion: [
        [2, 1],
        [1, 5],
      ],
      exact: "-log((5*(x - 0.25)^2 - 2*(x - 0.25)*y + 2*y^2)*3.5/9/4)/(12*pi)",
    }),
  ],
  ["a plume", uniform(3, { velocity: [0, 0, 6], reaction: 16, exact: "exp(3*z - 5*r)/(4*pi*r)" })],
  [
    "a lossy medium",
    uniform(
      3,
      { diffusion: "2 + i", reaction: "(2 + i)*(1 - 2*i)^2", exact: "exp((2*i - 1)*r)/(4*pi*(2 + i)*r)" },
      complex,
    ),
  ],
])("the Green's function of %s is exact", async (_, spec) => {
  expect((await solved(spec, 8)).error).toBeLessThan(1e-13);
});

test.each<[string, object]>([
  ["an image charge", cylinder()],
  ["a contact resistance", twoSided({ resistance: "0.3 + 0.1*i" })],
  ["flux weights", twoSided({ fluxWeights: { inside: 1, outside: "2 + y" } })],
  ["a periodic row", row],
  ...Object.entries(variable)
    .filter(([name]) => name !== "space")
    .map(([name, spec]): [string, object] => [`variable coefficients (${name})`, spec]),
])("order 4 survives %s", async (_, spec) => {
  // The flow reaches its order later than the others.
  const cells = spec === variable.flow ? 40 : 20;
  const [coarse, fine] = [await solved(spec, cells), await solved(spec, 2 * cells)];
  expect(Math.log2(coarse.error / fine.error)).toBeGreaterThan(3.5);
  expect(fine.error).toBeLessThan(1e-6);
});

test("order 8 survives variable coefficients", async () => {
  const [coarse, fine] = [await solved(variable.flow, 16, 8), await solved(variable.flow, 32, 8)];
  expect(Math.log2(coarse.error / fine.error)).toBeGreaterThan(7.5);
});

test("in 3D, Kirkwood's sphere and a variable diffusion come out", async () => {
  expect((await solved(kirkwood(), 16)).error).toBeLessThan(1e-4);
  expect((await solved(variable.space, 8)).error).toBeLessThan(1e-6);
});

test("the error does not depend on the units", async () => {
  const { error } = await solved(cylinder(), 18);
  for (const scaled of [cylinder(1e-9, 1e20), cylinder(1e6, 1e-20)]) {
    expect((await solved(scaled, 18)).error / error).toBeCloseTo(1, 2);
  }
});

test("a floating solution keeps its zero mean", async () => {
  for (const spec of [insulated, drained]) {
    const { solution, error } = await solved(spec, 16);
    expect(error).toBeLessThan(1e-6);
    expect(solution.floating).toContain(0);
    expect(solution.at([0.5, 0.1]).value).toBeCloseTo(compileProblem(spec).exact![0].at(0.5, 0.1, 0), 6);
  }
});

test("gradients, fluxes and samples include the singular part, and a node on the source is infinite", async () => {
  const { problem, exact } = compileProblem(cylinder());
  const { solution } = await solved(cylinder(), 32);
  expect([...solution.values].filter((value) => !Number.isFinite(value))).toEqual([Infinity]);
  expect(solution.gradients().every((component) => component.every(Number.isFinite))).toBe(true);
  const slope = new Float64Array(3);
  for (const [i, j] of [
    [21, 17],
    [28, 5],
  ]) {
    const [x, y] = [i / 16 - 1, j / 16 - 1];
    const region = regionAt(problem, x, y, 0);
    const diffusion = [2, 10][region];
    exact![region].gradient(slope, x, y, 0);
    const { value, gradient, flux } = solution.at([x, y]);
    const node = i + 33 * j;
    expect(value).toBeCloseTo(exact![region].at(x, y, 0), 5);
    const slopes = [
      gradient[1],
      flux[1] / diffusion,
      solution.gradients()[1][node],
      solution.fluxes()[1][node] / diffusion,
    ];
    expect(slopes).toEqual(new Array(4).fill(expect.closeTo(slope[1], 4)));
  }
});

const moved = (spec: object, at: number[]): object => ({ ...spec, pointSources: [{ at, strength: 1 }] });
const split = (spec: object) => subtractPointSources(compileProblem(spec).problem);

test("a source must lie inside a region, though it may lie on a periodic seam", () => {
  const splitAt = (spec: object, at: number[]) =>
    subtractPointSources({ ...compileProblem(spec).problem, pointSources: [{ at, strength: 1 }] });
  expect(() => splitAt(cylinder(), [0.6, 0])).toThrow("lies on an interface");
  expect(() => splitAt(cylinder(), [1, 0])).toThrow("lies on the boundary");
  expect(() => splitAt(insulated, [0.8, 0.8])).toThrow("outside the domain");
  const { source } = splitAt(row, [1, 0]).problem.regions[0].material;
  expect(source.at(-1, 0.3, 0)).toBeCloseTo(source.at(1, 0.3, 0), 12);
  expect(source.at(-1, 0, 0)).toBeCloseTo(source.at(-1, 0.01, 0), 3);
});

test("a laminate's jump data do not depend on where the seam is", () => {
  const values = [];
  for (const low of [0, -0.5]) {
    const laminate = {
      format: 1,
      box: [
        [low, low + 2],
        [-1, 1],
      ],
      interface: {
        block: [
          [0, 1],
          [-2, 2],
        ],
      },
      inside: { diffusion: "1 + x" },
      outside: { diffusion: 5 },
      boundary: [
        { side: ["xmin", "xmax"], type: "periodic" },
        { type: "dirichlet", value: 0 },
      ],
      pointSources: [{ at: [0.5, 0.1], strength: 1 }],
    };
    const jump = split(laminate).problem.jump(0, 1);
    values.push(jump.flux(low === 0 ? 2 : 0, 0.3, 0, -1, 0, 0));
  }
  expect(values[0]).toBeCloseTo(values[1], 10);
});

test("what costs accuracy is named", async () => {
  const kinked = uniform(2, { diffusion: "1 + abs(y)", exact: "0" });
  expect(split(kinked).notices.map(sentenceOf)).toEqual([
    expect.stringContaining("not smooth at the point source at (0.25, 0)"),
  ]);
  expect(split(kinked).notices).toMatchObject([{ code: "rough-coefficients", at: [0.25, 0] }]);
  const { solution } = await solved(moved(cylinder(), [0.55, 0]), 16);
  expect(solution.warnings).toContainEqual(expect.stringMatching(/too close to an interface.* \d+x\d+ cells/));
});
