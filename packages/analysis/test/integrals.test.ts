import { createGrid, InputError, nodeIndices, type Solution } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { compileProblem } from "@jumpgrid/problem";
import { reconstruct } from "@jumpgrid/relations";
import { integrateSolution } from "@jumpgrid/space/internal";
import { describe, expect, test } from "vitest";
import { fittedOrder, integrate, surfaceValues, totalFlux, volume } from "../src/index.js";
import { surfaceCells } from "../src/surface-cells.js";

const { PI, abs, exp, hypot } = Math;
const cube = (dimension: number) => Array.from({ length: dimension }, () => [-1, 1]);
const round = (center: number[], radius: number) => ({
  levelSet: `${center.map((along, axis) => `(${"xyz"[axis]} - (${along}))^2`).join(" + ")} - ${radius}^2`,
});

/** The solution that has the exact values at the nodes. */
async function sampled(description: object, cells: number, order = 4): Promise<Solution> {
  const { problem, exact } = compileProblem({ format: 1, ...description } as Parameters<typeof compileProblem>[0]);
  const grid = createGrid(problem.box, cells);
  const layout = await layOut(problem, grid);
  const values = Float64Array.from(layout.regions, (region, node) => {
    const [x, y, z] = nodeIndices(grid, node).map((index, axis) => grid.coordinates[axis][index]);
    return exact![region]?.at(x, y, z) ?? NaN;
  });
  return reconstruct(problem, layout, values, order);
}

/** u = r² inside a ball of radius 0.6 with diffusion 2, and 3r² + 1 outside with diffusion 5. */
function quadratic(dimension: number, more: object = {}): object {
  const squared = ["x^2", "y^2", "z^2"].slice(0, dimension).join(" + ");
  return {
    box: cube(dimension),
    interface: round([0, 0, 0].slice(0, dimension), 0.6),
    inside: { diffusion: 2, exact: squared },
    outside: { diffusion: 5, exact: `3*(${squared}) + 1` },
    ...more,
  };
}

describe.each([
  [1, 16, 2],
  [2, 16, PI],
  [3, 6, (4 * PI) / 3],
])("a quadratic solution in %iD", async (d, cells, unitBall) => {
  const solution = await sampled(quadratic(d), cells, 2);
  const inner = unitBall * 0.6 ** d;
  const moment = (inner * 0.36 * d) / (d + 2);
  const options = { order: 4 };
  const near = (value: number, exact: number) => expect(abs(value / exact - 1)).toBeLessThan(2e-6);

  test("has the analytic volumes and integrals", async () => {
    expect(await volume(solution, "inside")).toBeCloseTo(inner, 7);

    near(await integrate(solution, options), 2 ** d * (d + 1) - inner - 2 * moment);
    const energy = await integrate(solution, {
      region: "inside",
      integrand: ({ flux }, point) => flux.reduce((sum, component, axis) => sum + component * point[axis], 0),
      ...options,
    });
    near(energy, 4 * moment);
  });

  test("has the analytic fluxes, with their signs", async () => {
    near(await totalFlux(solution, { from: "inside" }, options), 4 * d * inner);
    near(await totalFlux(solution, { from: "inside", side: "to" }, options), 30 * d * inner);
    near(await totalFlux(solution, { from: "outside", to: 0 }, options), -30 * d * inner);
    near(await totalFlux(solution, "xmin", options), 15 * 2 ** d);
    near(await totalFlux(solution, "boundary", options), 30 * d * 2 ** d);
  });

  test("has the analytic values on both sides of the interface", async () => {
    const values = await surfaceValues(solution);
    const errors = values.flatMap(({ point, normal, inside, outside }) => [
      hypot(...point.map((along, axis) => along - 0.6 * normal[axis])),
      inside.value - 0.36,
      inside.normalFlux - 2.4,
      outside!.value - 2.08,
      outside!.normalFlux - 18,
    ]);
    expect(values.length).toBeGreaterThanOrEqual(2 * d);
    expect(Math.max(...errors.map(abs))).toBeLessThan(1e-7);
  });
});

test.each([2, 4, 6])("integrals and fluxes converge at order %i", async (order) => {
  const description = {
    box: cube(2),
    interface: round([0, 0], 0.6),
    inside: { diffusion: 3, exact: "exp(x^2 + y^2)" },
    outside: { exact: "exp(x^2 + y^2) + x^3" },
  };
  const cells = [24, 48, 72];
  const solutions = await Promise.all(cells.map((count) => sampled(description, count, order)));
  const orderOf = async (of: (solution: Solution) => Promise<number>, exact: number) =>
    fittedOrder(cells, await Promise.all(solutions.map(async (solution) => abs((await of(solution)) - exact))));
  expect(await orderOf((own) => integrate(own, { region: 0, order }), PI * (exp(0.36) - 1))).toBeGreaterThan(
    order - 0.3,
  );
  expect(await orderOf((own) => totalFlux(own, { from: 0 }, { order }), 4.32 * PI * exp(0.36))).toBeGreaterThan(
    order - 0.3,
  );
});

test("the divergence theorem holds where an interface meets a curved boundary, and both meet the box", async () => {
  const solution = await sampled(
    {
      box: cube(2),
      domain: round([0.3, 0.1], 1),
      interface: { levelSet: "y - 0.2*x - 0.13" },
      inside: { diffusion: "2 + x", exact: "sin(x)*exp(y)" },
      outside: { diffusion: 7, exact: "cos(x + 2*y)" },
    },
    40,
    6,
  );
  const { regions } = solution.problem;
  const source = await integrate(solution, {
    integrand: ({ region }, [x, y]) => regions[region].material.source.at(x, y, 0),
  });
  const interfaces = (await totalFlux(solution, { from: 0 })) + (await totalFlux(solution, { from: 1 }));
  const boundary = await totalFlux(solution, "boundary");
  expect(abs(boundary + interfaces + source)).toBeLessThan(1e-7 * abs(source));
  expect(await volume(solution)).toBeCloseTo((await volume(solution, 0)) + (await volume(solution, 1)), 13);
  const parts = await Promise.all((["domain", "xmax", "ymax"] as const).map((side) => totalFlux(solution, side)));
  expect(parts[0] + parts[1] + parts[2]).toBeCloseTo(boundary, 12);
  expect(await totalFlux(solution, "xmin")).toBe(0);
  expect((await surfaceValues(solution)).some(({ outside }) => outside === undefined)).toBe(true);
});

test("a periodic side is an interface where the opposite side holds another region", async () => {
  // Each strip holds a parabola about its middle, so both of its edges have the same values and fluxes.
  const solution = await sampled(
    {
      box: cube(2),
      interface: { levelSet: "x - 0.3" },
      inside: { exact: "(x + 0.35)^2" },
      outside: { exact: "-2*(x - 0.65)^2" },
      jump: { value: -0.6675, flux: 0.1 },
      boundary: [{ side: ["xmin", "xmax"], type: "periodic" }, { type: "dirichlet" }],
    },
    16,
    2,
  );
  expect(await totalFlux(solution, { from: 0 })).toBeCloseTo(5.2, 8);
  expect(await totalFlux(solution, { from: 0, side: "to" })).toBeCloseTo(5.6, 8);
  expect(await totalFlux(solution, "boundary")).toBeCloseTo(0, 8);
});

test("labels keep apart two bodies that share cells", async () => {
  const domain = { union: [round([-0.42, 0], 0.4), round([0.43, 0], 0.4)] };
  const solution = await sampled({ box: cube(2), domain, material: { exact: "x" } }, 21, 2);
  const { problem, grid, regions } = solution;
  const labels = Int32Array.from(regions, (region, node) => (region > 0 ? -1 : Number(node % 22 > 10)));
  const { volumes, integrals } = integrateSolution(solution, await layOut(problem, grid), 6, labels);
  [-0.42, 0.43].forEach((center, label) => {
    expect(volumes[label]).toBeCloseTo(0.16 * PI, 8);
    expect(integrals[label]).toBeCloseTo(0.16 * PI * center, 8);
  });
});

test.each([
  [2, 0.5],
  [3, 0.5],
])("in %iD the cells round a ball of radius %d close up, and face outwards", async (dimension, radius) => {
  const solution = await sampled(
    quadratic(dimension, { interface: round([0, 0, 0].slice(0, dimension), radius) }),
    12,
    2,
  );
  const points = (await surfaceValues(solution)).map(({ point }) => point);
  const cells = await surfaceCells(solution);
  // Each end of a segment, or side of a triangle, is met once in each direction.
  const sides = cells.flatMap(([a, b, c]) =>
    dimension === 2
      ? [
          [a, -1],
          [-1, b],
        ]
      : [
          [a, b],
          [b, c],
          [c, a],
        ],
  );
  expect(sides.map(String).sort()).toEqual(sides.map(([a, b]) => `${b},${a}`).sort());
  const enclosed = cells.reduce((sum, cell) => {
    const [a, b, c = [0, 0, 1]] = cell.map((index) => [...points[index], 0]);
    const product = [0, 1, 2].map((k) => c[k] * (a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]));
    return sum + (product[0] + product[1] + product[2]) / (dimension === 2 ? 2 : 6);
  }, 0);
  const share = enclosed / (dimension === 2 ? PI * radius ** 2 : (4 * PI * radius ** 3) / 3);
  expect(share).toBeGreaterThan(0.92);
  expect(share).toBeLessThan(1);
});

test("unknown regions, sides and orders are refused", async () => {
  const solution = await sampled(quadratic(2), 8, 2);
  await expect(volume(solution, "insde")).rejects.toThrow(/no region "insde".*inside/);
  await expect(totalFlux(solution, "zmin")).rejects.toThrow(/no side "zmin"/);
  await expect(totalFlux(solution, "domain")).rejects.toThrow(/no side "domain"/);
  await expect(totalFlux(solution, { from: 0, to: "inside" })).rejects.toThrow(InputError);
  await expect(integrate(solution, { order: 0 })).rejects.toThrow(InputError);
});
