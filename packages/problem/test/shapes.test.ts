import { createGrid, regionAt } from "@jumpgrid/core";
import * as geometry from "@jumpgrid/geometry";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compileProblem } from "../src/index.js";
import type { ShapeSpec } from "../src/index.js";
import { faultOf, square } from "./support.js";

const coordinate = fc.double({ min: -1, max: 1, noNaN: true });
const ball = { ball: { center: ["c", 0], radius: "a" } };
const left = {
  block: [
    [-2, "c"],
    [-2, 2],
  ],
};
const inDisc = (x: number, y: number) => Math.hypot(x - 0.125, y) < 0.55;

const problemWith = (shape: ShapeSpec) =>
  compileProblem({
    box: square,
    let: { a: 0.55, c: "1/8", across: "a*cos(s)" },
    interface: shape,
    inside: { exact: 0 },
    outside: { exact: 0 },
  }).problem;

const discs: [string, ShapeSpec][] = [
  ["ball", ball],
  ["levelSet", { levelSet: "(x - c)^2 + y^2 - a^2" }],
  ["levelSet function", { levelSet: (x, y) => Math.hypot(x - 0.125, y) - 0.55 }],
  ["polar", { polar: { radius: "c*cos(theta) + sqrt(a^2 - (c*sin(theta))^2)" } }],
  ["polar function", { polar: { radius: () => 0.55, center: ["c", 0] } }],
  ["curve", { curve: { x: "c + across", y: "a*sin(s)", range: [0, "2*pi"] } }],
];

test.each<[string, ShapeSpec, typeof inDisc]>([
  ...discs.map(([name, shape]): [string, ShapeSpec, typeof inDisc] => [name, shape, inDisc]),
  [
    "polygon",
    {
      polygon: [
        [-3, -2],
        [2, 3],
        [-3, 3],
      ],
    },
    (x, y) => y > x + 1,
  ],
  ["union", { union: [ball, left] }, (x, y) => inDisc(x, y) || x < 0.125],
  ["intersection", { intersection: [ball, left] }, (x, y) => inDisc(x, y) && x < 0.125],
  ["difference", { difference: [ball, left] }, (x, y) => inDisc(x, y) && x > 0.125],
  ["complement", { complement: ball }, (x, y) => !inDisc(x, y)],
])("%s holds the points it should", (_, shape, holds) => {
  const problem = problemWith(shape);
  const hundredths = fc.integer({ min: -99, max: 99 });
  fc.assert(
    fc.property(hundredths, hundredths, (i, j) => {
      const [x, y] = [i / 100 + 0.001, j / 100 + 0.003];
      expect(problem.regions[regionAt(problem, x, y, 0)].name).toBe(holds(x, y) ? "inside" : "outside");
    }),
    { seed: 2 },
  );
});

test.each(discs)("a disc written as %s has the radial normal", (_, shape) => {
  const { level } = problemWith(shape).regions[0].shape!;
  const slope = new Float64Array(3);
  fc.assert(
    fc.property(coordinate, (turn) => {
      const angle = Math.PI * turn;
      level.gradient(slope, 0.125 + 0.55 * Math.cos(angle), 0.55 * Math.sin(angle), 0);
      const length = Math.hypot(...slope);
      expect(Math.hypot(slope[0] / length - Math.cos(angle), slope[1] / length - Math.sin(angle))).toBeLessThan(1e-11);
    }),
    { seed: 3 },
  );
});

const WALLS = { type: "dirichlet", value: 0 };

test("a shape that is already made serves wherever one is described", () => {
  const disc = geometry.ball([0, 0], 0.5);
  const common = { box: square, boundary: WALLS };
  expect(compileProblem({ ...common, domain: disc, material: {} }).problem.domain).toBe(disc);
  expect(compileProblem({ ...common, interface: disc, inside: {}, outside: {} }).problem.regions[0].shape).toBe(disc);
  const shape: ShapeSpec = { difference: [disc, { levelSet: "x" }] };
  const { problem } = compileProblem({ ...common, regions: [{ shape, material: {} }], material: {} });
  expect([-0.3, 0.3, 0.7].map((x) => regionAt(problem, x, 0, 0))).toEqual([1, 0, 1]);
});

test("a function in a made shape has the normals of a described one, in a box of any size", async () => {
  const box = square.map((range) => range.map((end) => 1e-9 * end));
  const level = (x: number, y: number): number => Math.hypot(x, 2 * y) - 7e-10;
  const crossingsOf = async (domain: ShapeSpec) => {
    const { problem } = compileProblem({ box, domain, material: {}, boundary: WALLS });
    return (await geometry.layOut(problem, createGrid(problem.box, 8))).crossings;
  };
  const made = await crossingsOf(geometry.complement(geometry.levelSet(level)));
  expect(made.size).toBeGreaterThan(0);
  expect(made).toEqual(await crossingsOf({ complement: { levelSet: level } }));
});

test.each<[unknown, RegExp]>([
  [geometry.union([geometry.ball([0, 0, 0], 1)]), /^domain: this shape exists only in 3D, but the box is 2D/],
  [{ level: "x" }, /unknown key "level"/],
])("a made shape that does not fit is refused", (domain, message) => {
  expect(faultOf(() => compileProblem({ box: square, domain, material: {}, boundary: WALLS })).message).toMatch(
    message,
  );
});
