import { createGrid, type Problem } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { cg, fgmres } from "@jumpgrid/krylov";
import { planCholesky } from "@jumpgrid/linalg";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cutCell } from "../src/index.js";

const cube = (dimension: number) => Array.from({ length: dimension }, () => [-1, 1]);
const sloped = { type: "dirichlet", value: "x" };

async function solved(spec: object, cells: number | number[], order = 3, { tolerance = 0, threads = 1 } = {}) {
  const { problem, exact } = compileProblem(spec);
  const discrete = await cutCell(order).discretize(problem, createGrid(problem.box, cells), undefined, threads);
  const { system } = discrete;
  const { x, iterations } = await (system.symmetric ? cg : fgmres)(system, {
    tolerance: tolerance || discrete.tolerance,
  });
  return { discrete, iterations, exact, solution: discrete.solution(x) };
}

/** A quadrilateral with its corners anywhere in their quadrants, a thin layer at any angle, and any contrast. */
const awkward = fc
  .record({
    corners: fc.array(fc.double({ min: 0.02, max: 0.98, noNaN: true }), { minLength: 8, maxLength: 8 }),
    slope: fc.double({ min: -3, max: 3, noNaN: true }),
    thickness: fc.constantFrom(1e-6, 1e-3, 0.1),
    contrast: fc.constantFrom(1e-6, 1e-2, 1e2, 1e6),
    cells: fc.integer({ min: 2, max: 9 }),
    order: fc.integer({ min: 2, max: 6 }),
  })
  .map(({ corners: c, slope, thickness, contrast, cells, order }) => ({
    spec: {
      box: cube(2),
      domain: { polygon: [[c[0], c[1]], [-c[2], c[3]], [-c[4], -c[5]], [c[6], -c[7]]] }, // prettier-ignore
      interface: { levelSet: `abs(y - (${slope})*x - 0.001) - ${thickness / 2}` },
      inside: { diffusion: contrast },
      outside: { source: 1 },
      boundary: [{ where: "x < 0", type: "robin", a: 3, b: 1, value: 1 }, { type: "dirichlet", value: 0 }], // prettier-ignore
    },
    cells,
    order,
  }));

test("the matrix is symmetric and positive definite, whatever the cuts and the contrast", async () => {
  const property = fc.asyncProperty(awkward, async ({ spec, cells, order }) => {
    const { problem } = compileProblem(spec) as { problem: Problem };
    const { system } = await cutCell(order).discretize(problem, createGrid(problem.box, cells));
    const matrix = system.matrix!();
    expect(system.symmetric).toBe(true);
    expect(planCholesky(matrix, 1).factor((entry) => matrix.values.subarray(entry, entry + 1), 1)).toBeDefined();
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test("what enters each region equals what leaves, on any grid and at a loose tolerance", async () => {
  const property = fc.asyncProperty(awkward, async ({ spec, cells, order }) => {
    const { solution } = await solved(spec, cells, order, { tolerance: 1e-5 });
    const [net, gross] = [[0, 0, 0], [0, 0, 0]]; // prettier-ignore
    const add = (region: number, amount: number) =>
      ([net[region], gross[region]] = [net[region] + amount, gross[region] + Math.abs(amount)]);
    for (const { region, rule } of solution.elements!.list())
      if (region === 1)
        add(
          1,
          rule(0).weights.reduce((a, b) => a + b),
        );
    for (const { inside, outside, flux } of solution.elements!.faceFluxes()) {
      add(inside, flux[0]);
      add(outside, -flux[1]);
    }
    for (const region of [0, 1]) expect(Math.abs(net[region])).toBeLessThanOrEqual(1e-8 * (gross[0] + gross[1]));
  });
  await fc.assert(property, { seed: 2, numRuns: 30 });
});

test.each([1e-9, 1e9])("the order is full across a curved interface at contrast %d", async (contrast) => {
  const spec = {
    box: cube(2),
    let: { phi: "(x - 0.03)^2 + 1.4*(y + 0.05)^2 - 0.3", wave: "sin(2*x + 1)*cos(3*y)" },
    interface: { levelSet: "phi" },
    inside: { diffusion: contrast, exact: `phi*wave/${contrast}` },
    outside: { exact: "phi*wave" },
    jump: { value: 0, flux: 0 },
  };
  for (const order of [2, 3, 4, 5, 6]) {
    /** The root mean square error of each region, relative to its own solution. */
    const errorsOn = async (cells: number) => {
      const { solution, exact } = await solved(spec, cells, order);
      const [errors, sizes] = [[0, 0], [0, 0]]; // prettier-ignore
      for (const { region, rule, at } of solution.elements!.list()) {
        const { points, weights } = rule(2 * order);
        weights.forEach((weight, p) => {
          const known = exact![region].at(points[3 * p], points[3 * p + 1], 0);
          errors[region] += weight * (at([points[3 * p], points[3 * p + 1]]).value - known) ** 2;
          sizes[region] += weight * known ** 2;
        });
      }
      return Math.sqrt((errors[0] + errors[1]) / (sizes[0] + sizes[1]));
    };
    expect(Math.log2((await errorsOn(12)) / (await errorsOn(24)))).toBeGreaterThan(order - 0.4);
  }
});

describe("the solver's steps", () => {
  const ball = (dimension: number, diffusion: number) => ({
    box: cube(dimension),
    interface: { ball: { center: cube(dimension).map(() => 0.03), radius: 0.5 } },
    inside: { diffusion, source: 1 },
    outside: {},
    boundary: sloped,
  });

  test("do not grow with the size", async () => {
    const [small, large] = [await solved(ball(2, 1e3), 32), await solved(ball(2, 1e3), 160)];
    expect(large.discrete.diagnostics.levels).toBeGreaterThan(2);
    expect(large.iterations).toBeLessThanOrEqual(1.5 * small.iterations);
  });

  test.each([1e-9, 1e9])("stay few at contrast %d", async (contrast) => {
    expect((await solved(ball(2, contrast), 48, 4)).iterations).toBeLessThanOrEqual(50);
    expect((await solved(ball(3, contrast), 8, 3)).iterations).toBeLessThanOrEqual(50);
  });

  test("stay few in a film of two layers", async () => {
    const layer = (rank: number) => ({
      shape: { levelSet: `abs(y - 0.31*x - ${0.013 + rank * 1e-6}) - 5e-7` },
      material: { diffusion: 1e4 * (1 + rank) },
    });
    const spec = { box: cube(2), regions: [layer(0), layer(1)], material: { source: 1 }, boundary: sloped };
    expect((await solved(spec, 48, 4)).iterations).toBeLessThanOrEqual(50);
  });

  test("give the same bits on two threads as on one", async () => {
    const [one, two] = [await solved(ball(2, 10), 64, 4), await solved(ball(2, 10), 64, 4, { threads: 2 })];
    expect(two.solution.values).toEqual(one.solution.values);
  });
});

describe("a floating part", () => {
  const insulated = { box: cube(2), boundary: { type: "neumann" } };

  test.each([undefined, ["1 + y", "x*y"]])("gets zero mean, with the velocity %o", async (velocity) => {
    const { solution } = await solved({ ...insulated, material: { velocity, exact: "x^2*y + x" } }, 5, 4);
    expect(solution.floating!.every((label) => label === 0)).toBe(true);
    expect(solution.at([0.3, -0.4]).value).toBeCloseTo(0.3 - 0.09 * 0.4, 9);
    expect(solution.warnings).toEqual([expect.stringMatching(/only up to a constant on the domain/)]);
  });

  test("whose data do not balance is refused", async () => {
    const spec = { ...insulated, material: { source: 1 }, boundary: { type: "neumann", value: 0 } };
    await expect(solved(spec, 4)).rejects.toThrow(/incompatible, with an imbalance of 4 \(100%/);
  });
});

test("geometry that cannot be cut reliably is counted, and named with its place", async () => {
  const levelSet = (x: number, y: number) => Math.max(Math.abs(x - 0.11) + (y - 0.07) ** 2, Math.abs(y)) - 0.4;
  const { discrete } = await solved(
    { box: cube(2), interface: { levelSet }, inside: { diffusion: 2 }, outside: {}, boundary: sloped },
    3,
    2,
  );
  expect(discrete.diagnostics.doubtfulCuts).toBeGreaterThan(0);
  expect(discrete.warnings).toEqual([expect.stringMatching(/could not be cut reliably near \(-?0\.\d+, -?0\.\d+\)/)]);
});

test("a region that is not there is named, and a point is read from either side of an interface", async () => {
  const regions = [
    { name: "lost", shape: { ball: { center: [5, 5], radius: 1 } }, material: {} },
    { name: "left", shape: { levelSet: "x - 0.1" }, material: { exact: "y" } },
  ];
  const { discrete, solution } = await solved(
    {
      box: cube(2),
      regions: regions.map((region) => ({ ...region, material: { exact: "y" } })),
      material: { exact: "y + 2" },
    },
    4,
  );
  expect(discrete.warnings).toEqual(['region "lost" has no part within the box and the domain']);
  expect([solution.at([0.1, 0.5], "left").value, solution.at([0.1, 0.5]).value]).toEqual([
    expect.closeTo(0.5, 10),
    expect.closeTo(2.5, 10),
  ]);
  expect(() => solution.at([0.9, 0.5], "left")).toThrow(/not in or near region "left"/);
});
