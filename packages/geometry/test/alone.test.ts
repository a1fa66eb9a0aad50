import { createGrid, noticesOf } from "@jumpgrid/core";
import { describe, expect, test } from "vitest";
import {
  ball,
  block,
  complement,
  crossingsOn,
  difference,
  intersection,
  levelSet,
  molecule,
  polar,
  samples,
  type ShapeWithCrossings,
  union,
} from "../src/index.js";
import { cube, lay } from "./support.js";

const disc = (x: number, y: number): number => Math.hypot(x, y) - 0.5;
const strip = (low: number, high: number) =>
  block([
    [low, high],
    [-1, 1],
  ]);
const {
  coordinates: [xs, ys],
} = createGrid(cube(2), 8);
const paraboloid = { shape: [9, 9], values: [...ys].flatMap((y) => [...xs].map((x) => x * x + y * y - 0.25)) };

describe("the line y = 0.3 enters and leaves", () => {
  test.each<[string, ShapeWithCrossings, number[]]>([
    ["a level set", levelSet(disc), [-0.4, 0.4]],
    ["a level set thinner than its samples", levelSet((x) => (x - 0.1) ** 2 - 1e-10), [0.1 - 1e-5, 0.1 + 1e-5]],
    ["samples", samples(paraboloid, cube(2)), [-0.4, 0.4]],
    ["a molecule", molecule({ centers: [0, 0, 0], radii: [0.5] }), [-0.4, 0.4]],
    ["a union that overlaps", union([levelSet(disc), strip(0.2, 0.7)]), [-0.4, 0.7]],
    ["a union across a shared face", union([strip(-0.5, 0.1 + 0.2), strip(0.3, 0.6)]), [-0.5, 0.6]],
    ["an intersection", intersection([polar(() => 0.5), strip(0.2, 0.7)]), [0.2, 0.4]],
    ["a difference", difference([strip(-1, 1), ball([0, 0], 0.5)]), [-1, -0.4, 0.4, 1]],
    [
      "the complement of a block whose face it runs along",
      complement(
        block([
          [0, 0.5],
          [0.3, 1],
        ]),
      ),
      [0, 0.5],
    ],
    ["nothing of a union that it only touches", union([ball([0, 0], 0.3)]), []],
  ])("%s", (_, shape, expected) => {
    expect(shape.crossings([0, 0.3, 0], 0, -1, 1)).toEqual(expected.map((t) => expect.closeTo(t, 10)));
  });
});

test("a whole line can be searched unless the shape holds a level set", () => {
  const ring = difference([ball([0, 0], 2), ball([0, 0], 1)]);
  expect(ring.crossings([0, 0], 1, -Infinity, Infinity)).toEqual([-2, -1, 1, 2]);
  expect(() => levelSet(disc).crossings([0, 0], 1, 0, Infinity)).toThrow("need a finite range");
});

test.each([1e-9, 1, 1e6])("a function of size %d has its gradient to 11 digits", (size) => {
  const slope = new Float64Array(3);
  levelSet((x, y, z) => Math.hypot(x, y, z) - size, size).level.gradient(slope, 0.6 * size, 0, -0.8 * size);
  expect([...slope]).toEqual([0.6, 0, -0.8].map((part) => expect.closeTo(part, 11)));
});

test("a layout reads a level set's nodal values, but a search that the user put in its place", async () => {
  const shape = levelSet(disc);
  expect((await lay([shape], cube(2), 7)).crossings).toEqual(
    (await lay([{ level: shape.level }], cube(2), 7)).crossings,
  );
  let lines = 0;
  const crossings: ShapeWithCrossings["crossings"] = (...line) => {
    lines++;
    return ball([0, 0], 0.5).crossings(...line);
  };
  await lay([{ ...shape, crossings }], cube(2), 7);
  expect(lines).toBe(16);
});

test("crossingsOn gives those of one edge", async () => {
  const layout = await lay([difference([ball([0, 0], 0.6), ball([0, 0], 0.55)])], cube(2), 5);
  for (let node = 0; node < layout.grid.size; node++) {
    for (const axis of [0, 1]) {
      expect(crossingsOn(layout, node, axis)).toEqual(
        layout.all.filter((one) => one.node === node && one.axis === axis),
      );
    }
  }
});

test("a layout's warnings are values too", async () => {
  const layout = await lay([ball([0.13, 0.37], 0.03), ball([5, 5], 1)], cube(2), 8);
  expect(noticesOf(layout)).toMatchObject([
    { code: "missed-feature", at: [0.13, 0.37], cells: [67, 67] },
    { code: "absent-region", figures: { name: "shape 1" } },
  ]);
});
