import { createGrid, type Box, type Problem, type Shape } from "@jumpgrid/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { block, image, layOut, mesh, samples } from "../src/index.js";

const BOX: Box = [
  [-1, 1],
  [-1, 1],
  [-1, 1],
];
const layoutOf = (shape: Shape, cells: number | number[], box = BOX) =>
  layOut(
    { dimension: box.length, box, regions: [{ name: "in", shape }, { name: "out" }] } as unknown as Problem,
    createGrid(box, cells),
  );

type Facet = number[][];
const meshOf = (facets: Facet[]) => mesh({ vertices: facets.flat(2), triangles: facets.flat().map((_, i) => i) });

/** The surface of a cube, each face split into n × n squares, with its points moved by `place`. */
function cube(n: number, place: (point: number[]) => number[]): Facet[] {
  const facets: Facet[] = [];
  for (let face = 0; face < 6; face++) {
    const [axis, sign] = [face >> 1, face & 1 ? 1 : -1];
    const point = (i: number, j: number) =>
      place([0, 1, 2].map((a) => [sign, (sign * (2 * i - n)) / n + 0, (2 * j - n) / n][(a - axis + 3) % 3]));
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++)
        facets.push(
          [point(i, j), point(i + 1, j), point(i + 1, j + 1)],
          [point(i, j), point(i + 1, j + 1), point(i, j + 1)],
        );
    }
  }
  return facets;
}
const brick = (ranges: Box, n = 2) =>
  cube(n, (point) => point.map((t, axis) => ((1 - t) * ranges[axis][0] + (1 + t) * ranges[axis][1]) / 2));
const sphere = (radius: number, n = 6) => cube(n, (point) => point.map((t) => (radius * t) / Math.hypot(...point)));
const flip = ([a, b, c]: Facet): Facet => [b, a, c];

describe("a mesh", () => {
  test.each([8, 11])(
    "of a brick lies on %i cells as the block does, along faces and through vertices too",
    async (cells) => {
      const ranges: Box = [
        [-0.5, 0.5],
        [-0.25, 0.75],
        [-0.6, 0.25],
      ];
      const [ours, exact] = await Promise.all(
        [meshOf(brick(ranges)), block(ranges)].map((shape) => layoutOf(shape, cells)),
      );
      expect(ours.regions).toEqual(exact.regions);
      const list = ({ crossings }: typeof ours) =>
        [...crossings.values()]
          .flat()
          .map(({ node, fraction, nx, ny, nz }) =>
            [node, fraction, nx, ny, nz].map((v) => v.toFixed(9).replace("-0.000000000", "0.000000000")).join(),
          );
      expect(list(ours)).toEqual(list(exact));
    },
  );

  test("has the signed distance as its level, and its gradient points out", () => {
    const { level } = meshOf(
      brick([
        [0, 1],
        [0, 1],
        [0, 1],
      ]).map(flip),
    );
    const out = new Float64Array(3);
    expect(level.at(0.3, 0.99, 0.4)).toBeCloseTo(-0.01, 14);
    expect(level.at(1.003, 1.004, 0.4)).toBeCloseTo(0.005, 14);
    for (const y of [0.99, 1, 1.01]) {
      level.gradient(out, 0.3, y, 0.4);
      expect(out[1]).toBeCloseTo(1, 12);
    }
  });

  test("keeps a cavity when facets are flipped, cracked apart or missing", async () => {
    const shell = [...sphere(0.83), ...sphere(0.41).map(flip)];
    const { regions } = await layoutOf(meshOf(shell), 10);
    expect(regions[(regions.length - 1) / 2]).toBe(1);
    const picks = (most: number) => fc.uniqueArray(fc.nat(shell.length - 1), { minLength: 1, maxLength: most });
    const property = fc.asyncProperty(picks(150), picks(5), picks(30), async (flipped, missing, cracked) => {
      const damaged = shell
        .map((facet, i) => (flipped.includes(i) ? flip(facet) : facet))
        .map((facet, i) => (cracked.includes(i) ? facet.map((point) => point.map((t) => t + 1e-9 * (i + 1))) : facet))
        .filter((_, i) => !missing.includes(i));
      const layout = await layoutOf(meshOf(damaged), 10);
      expect(layout.regions).toEqual(regions);
      expect(layout.warnings?.[0]).toMatch(/was not closed/);
    });
    await fc.assert(property, { seed: 9, numRuns: 8 });
  });

  test.each([0.1, -0.3])("unites bodies that share a face or overlap (from x = %f)", (from) => {
    const across: Box = [
      [0, 1],
      [0, 1],
    ];
    const shape = meshOf([...brick([[-0.7, 0.1], ...across], 1), ...brick([[from, 0.7], ...across], 1)]);
    expect(shape.crossings?.([0, 0.3, 0.4], 0, -1, 1)).toEqual([-0.7, 0.7]);
  });

  test("is refused if it is open, with a point on the rim", () => {
    expect(() => meshOf(brick(BOX, 1).slice(2))).toThrow(/open.*4 edges.*\(-1, -?1, -?1\).*20%/);
    expect(() => mesh({ vertices: [0, 0, 0], triangles: [0, 1, 2] })).toThrow(
      /triangle 1 has a vertex that is missing/,
    );
  });
});

test("samples reproduce a polynomial of degree 5 and its gradient, in the order x, y, z", () => {
  const box: Box = [
    [0, 1],
    [-1, 2],
    [3, 4],
  ];
  const grid = createGrid(box, [6, 7, 9]);
  const f = (x: number, y: number, z: number) => x ** 5 - x * y ** 4 + (z - 3) ** 5 * y;
  const [xs, ys, zs] = grid.coordinates.map((ts) => [...ts]);
  const { level } = samples(
    { shape: [...grid.nodes], values: zs.flatMap((z) => ys.flatMap((y) => xs.map((x) => f(x, y, z)))) },
    box,
  );
  const out = new Float64Array(3);
  for (const [x, y, z] of [
    [0.03, 1.9, 3.5],
    [0.55, 0.2, 4],
  ]) {
    expect(level.at(x, y, z)).toBeCloseTo(f(x, y, z), 11);
    level.gradient(out, x, y, z);
    [5 * x ** 4 - y ** 4, -4 * x * y ** 3 + (z - 3) ** 5, 5 * (z - 3) ** 4 * y].forEach((slope, axis) =>
      expect(out[axis]).toBeCloseTo(slope, 10),
    );
  }
});

test("an image on its own pixels has one node for each, and a crossing at each change", async () => {
  const box: Box = [
    [0.1, 0.8],
    [-0.3, 0.9],
  ];
  const pixels = fc.array(fc.nat(1), { minLength: 35, maxLength: 35 });
  const property = fc.asyncProperty(pixels, async (values) => {
    const { regions, crossings } = await layoutOf(
      image({ shape: [7, 5], values }, box, (value) => value === 0),
      [7, 5],
      box,
    );
    expect(values.map((_, p) => regions[(p % 7) + 8 * Math.floor(p / 7)])).toEqual(values);
    for (const { fraction, nx, ny, axis, before } of [...crossings.values()].flat()) {
      expect([fraction, [nx, ny][axis]]).toEqual([1, before === 0 ? 1 : -1]);
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 20 });
});

test("a shape that never enters the box brings a warning", async () => {
  const { warnings } = await layoutOf(
    block([
      [5, 6],
      [0, 1],
      [0, 1],
    ]),
    4,
  );
  expect(warnings).toEqual([expect.stringMatching(/"in" plays no part.*wholly outside the box/)]);
});
