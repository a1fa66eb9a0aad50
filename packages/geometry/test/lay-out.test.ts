import { createGrid, createMonitor, regionAt, type Problem, type Shape } from "@jumpgrid/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  ball,
  block,
  complement,
  difference,
  intersection,
  layOut,
  levelSet,
  polar,
  polygon,
  union,
} from "../src/index.js";
import { cube, field, lay, sphereLevel, worst } from "./support.js";

const { abs, hypot, sign } = Math;

test.each([-0.99, -0.9, -0.76, 0.01, 0.125, 0.2, 0.97])("a thin layer at %d is found between nodes", async (middle) => {
  const kinked = field(
    (x) => abs(x - middle) - 1e-7,
    (x) => [sign(x - middle), 0, 0],
  );
  const smooth = field(
    (x) => (x - middle) ** 2 - 1e-14,
    (x) => [2 * (x - middle), 0, 0],
  );
  for (const level of [kinked, smooth]) {
    const { all } = await lay([levelSet(level)], cube(1), 8);
    expect(all.map(({ x }) => x)).toEqual([expect.closeTo(middle - 1e-7, 14), expect.closeTo(middle + 1e-7, 14)]);
  }
});

test("three zeros on one edge are all found", async () => {
  const cubic = field(
    (x) => (x - 0.1) ** 3 - 0.0025 * (x - 0.1),
    (x) => [3 * (x - 0.1) ** 2 - 0.0025, 0, 0],
  );
  const { all } = await lay([levelSet(cubic)], cube(1), 8);
  expect(all.map(({ x }) => x)).toEqual([0.05, 0.1, 0.15].map((x) => expect.closeTo(x, 14)));
});

test("a thin shell has both its walls, with opposite normals", async () => {
  const shell = difference([ball([0, 0, 0], 0.61), levelSet(sphereLevel([0, 0, 0], 0.6099))]);
  const { all } = await lay([shell], cube(3), 10);
  const outward = all.map(({ x, y, z, nx, ny, nz }) => x * nx + y * ny + z * nz);
  expect(outward.filter((value) => abs(value - 0.61) < 1e-14).length).toBe(all.length / 2);
  expect(outward.filter((value) => abs(value + 0.6099) < 1e-14).length).toBe(all.length / 2);
});

const excess = (x: number, y: number) => x * x + y * y - 0.36;
test.each([
  [
    "vanishes",
    field(
      (x, y) => excess(x, y) ** 3,
      (x, y) => [x, y, 0].map((t) => 6 * t * excess(x, y) ** 2),
    ),
  ],
  ["is NaN", field(excess, () => [NaN, NaN, NaN])],
  [
    "is that of a step",
    field(
      (x, y) => (excess(x, y) < 0 ? -1 : 1),
      () => [0, 0, 0],
    ),
  ],
  [
    "is that of a plateau at 0",
    field(
      (x, y) => Math.min(excess(x, y), 0),
      () => [0, 0, 0],
    ),
  ],
])("a level set has normals where its gradient %s", async (_, level) => {
  const { all } = await lay([levelSet(level)], cube(2), 16);
  expect(worst(all, ({ x, y }) => hypot(x, y) - 0.6)).toBeLessThan(1e-15);
  expect(worst(all, ({ x, y, nx, ny }) => hypot(nx - x / 0.6, ny - y / 0.6))).toBeLessThan(1e-8);
});

test.each([
  [0.3, 0.3],
  [0.3, 0.1 + 0.2],
  [0.25, 0.25],
  [0.25 - 1e-16, 0.25 + 1e-16],
])("faces at %d and %d are one, with no third region between", async (left, right) => {
  const side = [-0.6, 0.6] as const;
  const halves = [block([[-0.6, left], side, side]), block([[right, 0.6], side, side])];
  const { all } = await lay(halves, cube(3), 8);
  const within = all.filter(({ x, y, z }) => Math.max(abs(x), abs(y), abs(z)) < 0.59);
  expect(within.map(({ before, after, nx }) => [before, after, nx])).toEqual(new Array(25).fill([0, 1, 1]));
  const joined = await lay([union(halves)], cube(3), 8);
  expect(joined.all).toEqual((await lay([block(cube(3, 0.6))], cube(3), 8)).all);
});

test("a shape and its complement leave nothing between them", async () => {
  const { all, regions } = await lay([ball([0, 0], 0.5), complement(polar(() => 0.5))], cube(2), 20);
  expect(regions.includes(2)).toBe(false);
  expect(worst(all, ({ before, after }) => before + after - 1)).toBe(0);
});

test("an edge between two tangent points lies in the complement", async () => {
  const centers = [
    [0, 0],
    [0.25, 1],
  ];
  for (const make of [ball, (center: number[], radius: number) => levelSet(sphereLevel(center, radius))]) {
    const { all } = await lay([complement(union(centers.map((center) => make(center, 0.5))))], cube(2), 8);
    const onEdge = all.filter(({ node, axis }) => node === 4 + 9 * 6 && axis === 0);
    expect(onEdge.map(({ x, after }) => [x, after])).toEqual([
      [expect.closeTo(0, 7), 0],
      [expect.closeTo(0.25, 7), 1],
    ]);
  }
});

test("a layer flush with the box reaches it", async () => {
  const layers = [
    block([
      [-1, 0.1],
      [-1, 1],
    ]),
    polygon([
      [-1, -1],
      [0.1, -1],
      [0.1, 1],
      [-1, 1],
    ]),
  ];
  layers.push(
    levelSet(
      field(
        (x, y) => Math.max(x - 0.1, -1 - x, abs(y) - 1),
        () => [1, 0, 0],
      ),
    ),
  );
  for (const layer of layers) {
    const { all } = await lay([layer], cube(2), 4);
    expect(all.map(({ x, nx }) => [x, nx])).toEqual(new Array(5).fill([expect.closeTo(0.1, 13), 1]));
  }
});

test("crossings of any set operations account for every point of every edge", async () => {
  // Multiples of 1/8 put faces, corners and tangents on grid lines, and on each other.
  const place = fc.integer({ min: -8, max: 6 }).map((n) => n / 8);
  const size = fc.integer({ min: 1, max: 8 }).map((n) => n / 8);
  const simple = fc.tuple(fc.nat(3), place, place, size, size).map(([kind, x, y, a, b]) => {
    if (kind === 0) return ball([x, y], a);
    if (kind === 1) return levelSet(sphereLevel([x + 1 / 16, y], a));
    return kind === 2
      ? block([
          [x, x + a],
          [y, y + b],
        ])
      : polygon([
          [x, y],
          [x + a, y],
          [x, y + b],
        ]);
  });
  const operation = fc.constantFrom(union, intersection, difference, (shapes: Shape[]) => complement(union(shapes)));
  const compound = fc.tuple(operation, fc.array(simple, { minLength: 1, maxLength: 3 })).map(([join, of]) => join(of));
  await fc.assert(
    fc.asyncProperty(fc.array(compound, { minLength: 1, maxLength: 3 }), async (shapes) => {
      const { grid, regions, crossings, all } = await lay(shapes, cube(2), 8);
      const problem = { regions: [...shapes.map((shape) => ({ shape })), {}] } as unknown as Problem;
      for (const { x, y, before, after } of all) {
        expect(abs(shapes[Math.min(before, after)].level.at(x, y, 0))).toBeLessThan(1e-13);
      }
      for (let node = 0; node < grid.size; node++) {
        if (node % 9 === 8) continue;
        for (const fraction of [0.0713, 0.4371, 0.8819]) {
          const x = grid.coordinates[0][node % 9] + fraction / 4;
          const y = grid.coordinates[1][Math.floor(node / 9)];
          const passed = crossings.get(node)?.filter((c) => c.axis === 0 && c.fraction < fraction);
          const around = [-1e-9, 1e-9].map((shift) => regionAt(problem, x, y + shift, 0));
          expect(around).toContain(passed?.at(-1)?.after ?? regions[node]);
        }
      }
    }),
    { seed: 2, numRuns: 150, endOnFailure: true },
  );
});

test("a layout can be cancelled", async () => {
  const problem = { regions: [{ shape: ball([0], 0.5) }, {}] } as unknown as Problem;
  const monitor = createMonitor({ signal: AbortSignal.abort(new Error("enough")) });
  await expect(layOut(problem, createGrid(cube(1), 8), monitor)).rejects.toThrow("enough");
});
