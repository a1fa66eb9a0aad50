import { type Box, createGrid, type Problem, regionAt, type Shape } from "@jumpgrid/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ball, block, createCutter, difference, intersection, layOut, levelSet, polar, polygon } from "../src/index.js";
import { cutCells } from "../src/quadrature/cut-cells.js";
import { gaussRule } from "../src/quadrature/gauss.js";
import { surfaceQuadrature } from "../src/quadrature/surface.js";
import { cellQuadrature, faceQuadrature } from "../src/quadrature/volume.js";
import { cube, field, sphereLevel } from "./support.js";

const { PI, SQRT2, abs, cos, sin, sqrt } = Math;

function problemOf(shapes: Shape[], domain?: Shape): Problem {
  return { regions: [...shapes.map((shape) => ({ shape })), {}], domain } as unknown as Problem;
}

function problemIn(box: Box, shapes: Problem): Problem {
  return { ...shapes, box, dimension: box.length as Problem["dimension"] };
}

/** The volume of each region, and the area between each two under the key "inside outside". */
async function measure(shapes: Problem, box: Box, cells: number | number[], points: number) {
  const problem = problemIn(box, shapes);
  const layout = await layOut(problem, createGrid(box, cells));
  const volumes = cutCells(problem, layout).volumes();
  const areas: Record<string, number> = {};
  surfaceQuadrature(problem, layout, 2 * points - 1, ({ inside, outside, weight }) => {
    areas[`${inside} ${outside}`] = (areas[`${inside} ${outside}`] ?? 0) + weight;
  });
  return { volumes, areas };
}

async function relativeError(shape: Shape, box: Box, cells: number | number[], points: number, exact: number[]) {
  const { volumes, areas } = await measure(problemOf([shape]), box, cells, points);
  return Math.max(abs(volumes[0] / exact[0] - 1), abs(areas["0 1"] / exact[1] - 1));
}

test.each([1, 2, 5, 8])("%i Gauss points integrate powers below twice that exactly", (points) => {
  const { nodes, weights } = gaussRule(points);
  for (let power = 0; power < 2 * points; power++) {
    expect(nodes.reduce((sum, x, k) => sum + weights[k] * x ** power, 0)).toBeCloseTo(1 / (power + 1), 14);
  }
});

const regular = (sides: number) =>
  polygon(Array.from({ length: sides }, (_, k) => [cos, sin].map((f) => 0.7 * f((2 * PI * k) / sides + 0.1))));
const diamond = field(
  (x, y) => abs(x - 0.03) + abs(y) - 0.6,
  (x, y) => [x < 0.03 ? -1 : 1, y < 0 ? -1 : 1, 0],
);
const brick = (high: number): Box => [
  [-0.5, high],
  [-0.5, 0.3],
  [-0.3, 0.7],
];
const [near, far] = [
  [-0.1, -0.2, -0.2],
  [0.1, 0.2, 0.2],
];

test.each<[string, number, Shape, number[]]>([
  ["an interval", 1, ball([0.1], 0.4), [0.8, 2]],
  ["a triangle", 2, regular(3), [0.735 * sin((2 * PI) / 3), 4.2 * sin(PI / 3)]],
  ["a polygon with several corners in a cell", 2, regular(40), [9.8 * sin(PI / 20), 56 * sin(PI / 40)]],
  ["a level set with kinks", 2, levelSet(diamond), [0.72, 2.4 * SQRT2]],
  ["a rectangle on grid lines", 2, block(brick(0.5).slice(0, 2)), [0.8, 3.6]],
  ["a rectangle 1e-14 off them", 2, block(brick(0.5 - 1e-14).slice(0, 2)), [0.8, 3.6]],
  ["a rectangle that follows the box", 2, block(brick(1).slice(0, 2)), [1.2, 3.8]],
  ["a brick", 3, block(brick(0.5)), [0.8, 5.2]],
])("%s is measured exactly", async (_, dimension, shape, exact) => {
  expect(await relativeError(shape, cube(dimension), 8, 3, exact)).toBeLessThan(1e-11);
});

test.each<[string, number, Shape, number[]]>([
  ["a disc through nodes", 2, ball([0, 0], 0.5), [PI / 4, PI]],
  [
    "a polar curve",
    2,
    polar((theta) => 0.2 * cos(theta) + sqrt(0.36 - (0.2 * sin(theta)) ** 2)),
    [0.36 * PI, 1.2 * PI],
  ],
  ["a ring thinner than a cell", 2, difference([ball([0, 0], 0.61), ball([0, 0], 0.6)]), [0.0121 * PI, 2.42 * PI]],
  ["a sphere that touches grid planes", 3, ball([0, 0, 0], 0.5), [PI / 6, PI]],
  ["a sphere whose cap meets no edge", 3, levelSet(sphereLevel([0.06, 0.07, 0.001], 0.5)), [PI / 6, PI]],
  ["a lens with a tilted rim", 3, intersection([ball(near, 0.6), ball(far, 0.6)]), [0.09 * PI, 0.72 * PI]],
])("%s is measured to six digits on eight cells", async (_, dimension, shape, exact) => {
  expect(await relativeError(shape, cube(dimension), 8, dimension === 2 ? 4 : 3, exact)).toBeLessThan(1e-6);
});

test.each([1, 2, 3])("a well resolved disc is measured to twelve digits by rules of %i points", async (points) => {
  expect(await relativeError(ball([0.03, 0.01], 0.6), cube(2), 32, points, [0.36 * PI, 1.2 * PI])).toBeLessThan(1e-12);
});

test("any disc is measured at any scale, on stretched cells too", async () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const scales = fc.constantFrom(1e-9, 1, 1e6);
  const property = fc.asyncProperty(between(-0.2, 0.2), between(0.15, 0.7), scales, async (shift, radius, scale) => {
    const disc = levelSet(sphereLevel([shift * scale, 0], radius * scale));
    const exact = [PI * (radius * scale) ** 2, 2 * PI * radius * scale];
    expect(await relativeError(disc, cube(2, scale), [8, 80], 5, exact)).toBeLessThan(1e-8);
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

test("regions that meet at a point share a round domain and its boundary", async () => {
  const left = block([
    [-2, 0.1],
    [-2, 2],
  ]);
  const lower = block([
    [-2, 2],
    [-2, 0.05],
  ]);
  const { volumes, areas } = await measure(problemOf([left, lower], ball([0.1, 0.05], 0.8)), cube(2), 9, 5);
  [0.32, 0.16, 0.16].forEach((share, region) => expect(volumes[region]).toBeCloseTo(share * PI, 9));
  const exact = { "0 1": 0.8, "0 2": 0.8, "1 2": 0.8, "0 3": 0.8 * PI, "1 3": 0.4 * PI, "2 3": 0.4 * PI };
  expect(Object.keys(areas).sort()).toEqual(Object.keys(exact).sort());
  for (const [key, area] of Object.entries(exact)) expect(areas[key]).toBeCloseTo(area, 9);
});

test.each([2, 3])(
  "a cut cell obeys the divergence theorem in %iD, with positive weights in the region",
  (dimension) => {
    const problem = problemIn(cube(dimension), problemOf([ball([0.03, -0.02, 0.01].slice(0, dimension), 0.6)]));
    const cell = createCutter(problem).cut([0.25, 0.25, 0].slice(0, dimension).map((low) => [low, low + 0.25]));
    // The field is (x·y², 0, 0).
    let balance = 0;
    cellQuadrature(cell, 11, (region, x, y, z, weight) => {
      expect(weight > 0 && regionAt(problem, x, y, z) === region).toBe(true);
      if (region === 0) balance += weight * y * y;
    });
    const divergence = balance;
    const [{ points, normals, weights }] = cell.walls(11).map(({ rule }) => rule);
    weights.forEach((weight, k) => (balance -= weight * points[3 * k] * points[3 * k + 1] ** 2 * normals[3 * k]));
    for (const side of [0, 1]) {
      faceQuadrature(cell, side, 11, (region, x, y, _z, weight) => {
        if (region === 0) balance -= (2 * side - 1) * weight * x * y * y;
      });
    }
    expect(abs(balance)).toBeLessThan(1e-10 * divergence);
  },
);
