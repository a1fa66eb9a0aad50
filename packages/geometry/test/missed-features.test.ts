import type { Shape } from "@jumpgrid/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ball, block, complement, difference, levelSet, polar, polygon, union } from "../src/index.js";
import { cube, field, lay, sphereLevel } from "./support.js";

const speck = [0.13, 0.37];
const cellsIn = (warning = ""): number[] => /; ([\dx]+) cells/.exec(warning)![1].split("x").map(Number);

test.each<[string, Shape, number]>([
  ["a disc", ball(speck, 0.03), 2],
  ["a disc inscribed in a cell", ball([0.125, 0.375], 0.125), 2],
  [
    "a block that is a cell",
    block([
      [0, 0.25],
      [0.25, 0.5],
    ]),
    2,
  ],
  [
    "a triangle",
    polygon([
      [0.1, 0.3],
      [0.2, 0.32],
      [0.12, 0.45],
    ]),
    2,
  ],
  ["a star", polar((theta) => 0.05 + 0.01 * Math.sin(3 * theta), speck), 2],
  ["a level set", levelSet(sphereLevel(speck, 0.03)), 2],
  [
    "a hole in a level set",
    levelSet(
      field(
        (x, y) => 1e-3 - (x - 0.13) ** 2 - (y - 0.37) ** 2,
        (x, y) => [0.13 - x, 0.37 - y, 0],
      ),
    ),
    2,
  ],
  ["a sphere", levelSet(sphereLevel([...speck, -0.9], 0.09)), 3],
  [
    "a needle",
    block([
      [0.05, 0.2],
      [0.3, 0.45],
      [-2, 2],
    ]),
    3,
  ],
])("%s between the lines is reported, with a grid that sees it", async (_, shape, dimension) => {
  const { warnings, all } = await lay([shape], cube(dimension), 8);
  expect(all).toEqual([]);
  expect(warnings).toEqual([expect.stringMatching(/a feature of region "shape 0" near \(0\.1\d*, 0\.3/)]);
  const finer = await lay([shape], cube(dimension), cellsIn(warnings?.[0]));
  expect([new Set(finer.regions).size, finer.warnings]).toEqual([2, []]);
});

test("parts of a union and holes in the domain are reported, once for each owner", async () => {
  const bodies = union([ball([-0.5, -0.5], 0.3), ball(speck, 0.02), ball([0.6, 0.6], 0.01)]);
  const { warnings } = await lay([bodies], cube(2), 8, { domain: complement(ball([0.6, -0.6], 0.05)) });
  expect(warnings).toEqual([
    expect.stringContaining('2 features of region "shape 0", one near (0.6, 0.6)'),
    expect.stringContaining("a feature of the domain near (0.6, -0.6)"),
  ]);
});

test("a speck that changes nothing is not reported as missed, but a region that it leaves empty is", async () => {
  for (const small of [ball(speck, 0.02), levelSet(sphereLevel(speck, 0.02))]) {
    const large = ball([0, 0], 0.8);
    const layouts = [
      await lay([union([large, small])], cube(2), 8),
      await lay([large, small], cube(2), 8),
      await lay([difference([ball([-0.5, -0.5], 0.3), small])], cube(2), 8),
      await lay([small], cube(2), 8, { domain: ball([-0.5, -0.5], 0.3) }),
      await lay([small], cube(2, 0.1), 8),
    ];
    const idle = [expect.stringContaining("plays no part")];
    expect(layouts.map(({ warnings }) => warnings)).toEqual([[], idle, [], idle, idle]);
  }
});

test("a ball is either crossed or reported", async () => {
  const place = fc.integer({ min: -850, max: 850 }).map((n) => n / 1001);
  const radius = fc.integer({ min: 1, max: 140 }).map((n) => n / 997);
  await fc.assert(
    fc.asyncProperty(fc.array(place, { minLength: 2, maxLength: 3 }), radius, async (center, size) => {
      for (const shape of [ball(center, size), levelSet(sphereLevel(center, size))]) {
        const { all, warnings } = await lay([shape], cube(center.length), [8, 5, 6].slice(0, center.length));
        expect(warnings?.length).toBe(all.length > 0 ? 0 : 1);
      }
    }),
    { seed: 4, numRuns: 100, endOnFailure: true },
  );
});
