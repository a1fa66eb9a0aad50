import { measureErrors } from "@jumpgrid/analysis";
import { decode } from "fast-png";
import { describe, expect, test } from "vitest";
import {
  InputError,
  integrate,
  type ProblemSpec,
  solve,
  type SolveResult,
  surfaceValues,
  toCsv,
  toDx,
  toNpy,
  toPng,
  totalFlux,
  toVti,
  toVtp,
  toVtu,
  volume,
} from "../src/index.js";
import { compileProblem } from "@jumpgrid/problem";

const { PI } = Math;
const cube = (dimension: number) => Array.from({ length: dimension }, () => [-1, 1]);
const solved = (spec: object, cells = 4): Promise<SolveResult> =>
  solve(spec as ProblemSpec, { method: "cut-cell", order: 3, cells, tolerance: 1e-12 });

/** The arrays of a VTK file by name. */
function arraysOf(file: Uint8Array): Record<string, number[]> {
  const kinds = { Float64: Float64Array, Int32: Int32Array, UInt8: Uint8Array };
  const found = new TextDecoder().decode(file).matchAll(/<DataArray type="(\w+)" Name="(\w+)"[^>]*>([^<]*)/g);
  return Object.fromEntries(
    Array.from(found, ([, type, name, text]) => {
      const { buffer } = Uint8Array.from(Buffer.from(text, "base64").subarray(8));
      return [name, [...new kinds[type as keyof typeof kinds](buffer)]];
    }),
  );
}

describe.each([
  [1, 2],
  [2, PI],
  [3, (4 * PI) / 3],
])("u = r² in a ball and 3r² + 1 round it, in %iD", async (d, unitBall) => {
  const squared = ["x^2", "y^2", "z^2"].slice(0, d).join(" + ");
  const solution = await solved(
    {
      box: cube(d),
      interface: { ball: { center: [0, 0, 0].slice(0, d), radius: 0.6 } },
      inside: { diffusion: 2, exact: squared },
      outside: { diffusion: 5, exact: `3*(${squared}) + 1` },
    },
    d === 3 ? 2 : 4,
  );
  const inner = unitBall * 0.6 ** d;
  const moment = (inner * 0.36 * d) / (d + 2);
  const near = (value: number, exact: number) => expect(value / exact).toBeCloseTo(1, 6);

  test("has the analytic integrals and fluxes", async () => {
    near(await volume(solution, "inside"), inner);
    near(await integrate(solution), 2 ** d * (d + 1) - inner - 2 * moment);
    near(
      await integrate(solution, { region: 0, integrand: ({ value }) => value ** 2 }),
      (inner * 0.6 ** 4 * d) / (d + 4),
    );
    near(await totalFlux(solution, { from: "inside" }), 4 * d * inner);
    near(await totalFlux(solution, { from: "inside", side: "to" }), 30 * d * inner);
    near(await totalFlux(solution, { from: "outside" }), -30 * d * inner);
    near(await totalFlux(solution, "xmin"), 15 * 2 ** d);
    near(await totalFlux(solution, "boundary"), 30 * d * 2 ** d);
  });

  test("gives each cell of a .vtu file the values of its own side", () => {
    const { points, connectivity, offsets, region, element, u, flux } = arraysOf(toVtu(solution));
    expect(new Set(element).size).toBe([...solution.elements!.list()].length);
    let worst = 0;
    offsets.forEach((end, cell) => {
      for (const index of connectivity.slice(offsets[cell - 1] ?? 0, end)) {
        const [x, y, z] = points.slice(3 * index, 3 * index + 3);
        const r2 = x * x + y * y + z * z;
        const [value, slope] = region[cell] === 0 ? [r2, 4 * x] : [3 * r2 + 1, 30 * x];
        worst = Math.max(worst, Math.abs(u[index] - value), Math.abs(flux[3 * index] - slope));
      }
    });
    expect(worst).toBeLessThan(1e-5);
  });
});

test("the cells of a .vtu file tile a polygon, and turn anticlockwise", async () => {
  const domain = {
    polygon: [
      [-0.9, -0.8],
      [0.9, -0.8],
      [0.2, 0.95],
    ],
  };
  const solution = await solved({ box: cube(2), domain, material: { exact: "x" } }, 8);
  const { points, connectivity, offsets, types } = arraysOf(toVtu(solution));
  const areas = offsets.map((_, cell) => {
    const [a, b, c] = [0, 1, 2].map((corner) => 3 * connectivity[(offsets[cell - 1] ?? 0) + corner]);
    const product =
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[c] - points[a]) * (points[b + 1] - points[a + 1]);
    return types[cell] === 8 ? product : product / 2;
  });
  expect(new Set(types)).toEqual(new Set([5, 8]));
  expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(0.9 * 1.75, 12);
});

test("a complex solution has both parts in a .vtu file, and one on a grid has no such file", async () => {
  const spec = { box: cube(1), complex: true, material: { exact: "x + 2*i*x^2" } };
  const { points, u_imaginary } = arraysOf(toVtu(await solved(spec)));
  u_imaginary.forEach((value, index) => expect(value).toBeCloseTo(2 * points[3 * index] ** 2, 8));
  const onGrid = await solve(spec as ProblemSpec, { method: "finite-volume", cells: 8 });
  expect(() => toVtu(onGrid)).toThrow(InputError);
});

test("the flux through a periodic side is the scheme's own", async () => {
  const boundary = [{ side: ["xmin", "xmax"], type: "periodic" }, { type: "dirichlet" }];
  const solution = await solved({ box: cube(2), material: { exact: "sin(pi*x)" }, boundary }, 16);
  expect(await totalFlux(solution, "xmax")).toBeCloseTo(-2 * PI, 1);
  expect(await totalFlux(solution, "xmin")).toBeCloseTo(-(await totalFlux(solution, "xmax")), 10);
});

describe.each([2, 3])("a domain between the lines of the sampling in %iD", async (d) => {
  const strip = [
    [0.1, 0.4],
    [0.11, 0.14],
    [0.1, 0.4],
  ].slice(0, d);
  const spec = { box: cube(d), domain: { block: strip }, material: { exact: "x^2" } };
  const onElements = await solved(spec);
  // The same elements under a sampling that misses them.
  const { grid, values, regions, gradients, fluxes } = await solved({ box: cube(d), material: { exact: 0 } });
  const solution = {
    ...onElements,
    grid,
    values: values.map(() => NaN),
    regions: regions.map(() => 1),
    gradients,
    fluxes,
  };

  test("has its surface values and files", async () => {
    const found = await surfaceValues(solution);
    expect(found.length).toBeGreaterThan(3);
    for (const { point, inside } of found) expect(inside.value).toBeCloseTo(point[0] ** 2, 8);
    expect(arraysOf(await toVtp(solution)).connectivity.length).toBeGreaterThan(0);
    for (const write of [toCsv, toNpy, toVti, ...(d === 3 ? [toDx] : [])])
      expect(write(solution).length).toBeGreaterThan(0);
    expect(await totalFlux(solution, "domain")).toBeCloseTo(2 * (await volume(solution)), 9);
  });

  test("has no error norms", () => {
    expect(measureErrors(solution, compileProblem(spec as ProblemSpec).exact!).maxError).toBeNaN();
  });

  test("shows in pictures of u and of the error", () => {
    const pixelsOf = (color: number[], options: object): number => {
      const { data } = decode(toPng(solution, { size: 600, ...(d === 3 && { slice: { at: 0.2 } }), ...options }));
      return data.filter((_, at) => at % 3 === 0 && color.every((channel, k) => data[at + k] === channel)).length;
    };
    // Beyond its range a value takes the end colour.
    const yellow = [0xfd, 0xe7, 0x25];
    const { exact } = compileProblem(spec as ProblemSpec);
    expect(pixelsOf(yellow, { range: [0, 0.005] }) - pixelsOf(yellow, { range: [1, 2] })).toBeGreaterThan(300);
    expect(pixelsOf(yellow, { range: [0, 0.005], exact })).toBe(pixelsOf(yellow, { range: [1, 2] }));
  });
});
