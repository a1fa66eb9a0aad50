import { InputError, type Shape } from "@jumpgrid/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ball, block, curve, levelSet, polar, polygon, union } from "../src/index.js";
import { cube, lay, sphereLevel, worst } from "./support.js";

const { cos, sin, hypot, PI } = Math;

const circles: Record<string, (center: number[], radius: number) => Shape> = {
  ball,
  levelSet: (center, radius) => levelSet(sphereLevel(center, radius)),
  polar: (center, radius) => polar(() => radius, center),
  curve: ([cx, cy], r) => curve({ x: (s) => cx + r * cos(s), y: (s) => cy + r * sin(s), range: [0.3, 0.3 + 2 * PI] }),
  clockwise: ([cx, cy], r) => curve({ x: (s) => cx + r * cos(s), y: (s) => cy - r * sin(s), range: [0, 2 * PI] }),
};

describe.each(Object.entries(circles))("a circle as %s", (_, circle) => {
  test.each([1e-9, 1, 1e6])("is cut to rounding at scale %d", async (scale) => {
    const [cx, cy, radius] = [0.11 * scale, -0.07 * scale, 0.6 * scale];
    const { all, regions } = await lay([circle([cx, cy], radius)], cube(2, scale), [24, 17]);
    const reference = await lay([ball([cx, cy], radius)], cube(2, scale), [24, 17]);
    expect(regions).toEqual(reference.regions);
    expect(all.length).toBe(reference.all.length);
    expect(worst(all, ({ x, y }) => hypot(x - cx, y - cy) / radius - 1)).toBeLessThan(4e-15);
    expect(worst(all, (c) => hypot(c.nx - (c.x - cx) / radius, c.ny - (c.y - cy) / radius))).toBeLessThan(2e-12);
  });

  test.each([0, 1e-16, -1e-16, 1e-14, -1e-14, 1e-11])("may pass %d from nodes, and touch the box", async (shift) => {
    for (const radius of [0.5 + shift, 1 + shift]) {
      const { all } = await lay([circle([0, 0], radius)], cube(2), 20);
      expect(worst(all, ({ x, y }) => hypot(x, y) - radius)).toBeLessThan(5e-14);
      expect(worst(all, (c) => hypot(c.nx - c.x / radius, c.ny - c.y / radius))).toBeLessThan(1e-11);
    }
  });

  test("is cut twice on an edge that grazes it", async () => {
    const radius = 0.5 + 1e-9;
    const { all } = await lay([circle([0.1, 0], radius)], cube(2), 8);
    const half = Math.sqrt(radius ** 2 - 0.25);
    const grazing = all.filter(({ axis, y }) => axis === 0 && y === 0.5).map(({ x }) => x);
    expect(grazing).toEqual([expect.closeTo(0.1 - half, 10), expect.closeTo(0.1 + half, 10)]);
  });

  test("has a level whose line, sign and gradient agree", () => {
    const { level } = circle([0, 0], 0.5);
    const xs = Float64Array.of(0.9, -0.41, 0, 0.39, 0.41);
    const out = new Float64Array(5);
    level.line(out, xs, 0, 5, 0.3, 0);
    expect(out).toEqual(xs.map((x) => level.at(x, 0.3, 0)));
    expect([...out].map(Math.sign)).toEqual([1, 1, -1, -1, 1]);
    level.gradient(out, 0.41, 0.3, 0);
    expect(out[0]).toBeCloseTo((level.at(0.41 + 1e-6, 0.3, 0) - level.at(0.41 - 1e-6, 0.3, 0)) / 2e-6, 6);
  });
});

test.each([1, 2, 3])("a ball and its level set agree in %dD", async (dimension) => {
  const within = (min: number, max: number) => fc.integer({ min, max }).map((n) => n / 1009 + 1e-5);
  const center = fc.array(within(-500, 500), { minLength: dimension, maxLength: dimension });
  await fc.assert(
    fc.asyncProperty(center, within(50, 900), async (middle, radius) => {
      const exact = await lay([ball(middle, radius)], cube(dimension), 9);
      const searched = await lay([levelSet(sphereLevel(middle, radius))], cube(dimension), 9);
      expect(searched.regions).toEqual(exact.regions);
      expect(searched.all.map((c) => c.fraction)).toEqual(exact.all.map((c) => expect.closeTo(c.fraction, 11)));
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("a star is the same as a polar curve, a parametric curve and a level set", async () => {
  const radius = (t: number) => 0.5 + 0.2 * sin(5 * t + 1);
  const star = polar(radius, [0, 0], (t) => cos(5 * t + 1));
  const reference = await lay([star], cube(2), 31);
  const parametric = curve({ x: (s) => radius(s) * cos(s), y: (s) => radius(s) * sin(s), range: [2 * PI, 0] });
  for (const shape of [parametric, polar(radius), levelSet(star.level)]) {
    const { all } = await lay([shape], cube(2), 31);
    expect(all.flatMap((c) => [c.x, c.y, c.nx, c.ny])).toEqual(
      reference.all.flatMap((c) => [c.x, c.y, c.nx, c.ny].map((value) => expect.closeTo(value, 10))),
    );
  }
});

test("a curve may have cusps", async () => {
  const astroid = curve({ x: (s) => 0.75 * cos(s) ** 3, y: (s) => 0.75 * sin(s) ** 3, range: [0, 2 * PI] });
  const { all } = await lay([astroid], cube(2), 16);
  expect(worst(all, ({ x, y }) => Math.cbrt(x * x) + Math.cbrt(y * y) - Math.cbrt(0.5625))).toBeLessThan(1e-9);
});

test.each([8, 7])("an L is the same as a polygon and as two blocks, on %d cells", async (cells) => {
  // prettier-ignore
  const corners = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0], [0, 0], [0, 0.5], [-0.5, 0.5]];
  // prettier-ignore
  const blocks = union([block([[-0.5, 0.5], [-0.5, 0]]), block([[-0.5, 0], [0, 0.5]])]);
  const reference = await lay([blocks], cube(2), cells);
  for (const points of [corners, [...corners, corners[0]].reverse()]) {
    const { all, regions } = await lay([polygon(points)], cube(2), cells);
    expect(regions).toEqual(reference.regions);
    expect(all.flatMap((c) => [c.x, c.y, c.nx, c.ny])).toEqual(
      reference.all.flatMap((c) => [c.x, c.y, c.nx, c.ny].map((value) => expect.closeTo(value, 14))),
    );
  }
});

test("a point exactly on a shape is outside it", async () => {
  // prettier-ignore
  const diamond = polygon([[0.5, 0], [0, 0.5], [-0.5, 0], [0, -0.5]]);
  const inside = async (shape: Shape) =>
    (await lay([shape], cube(2), 8)).regions.filter((region) => region === 0).length;
  expect(await inside(diamond)).toBe(5);
  for (const shape of [block(cube(2, 0.5)), ball([0, 0], 0.5), polar(() => 0.5)]) expect(await inside(shape)).toBe(9);
});

// prettier-ignore
test.each<[string, () => Shape]>([
  ["radius must be positive", () => ball([0, 0], 0)],
  ["finite coordinates", () => ball([NaN], 1)],
  ["the lower first", () => block([[1, 0]])],
  ["at least one shape", () => union([])],
  ["3 different points", () => polygon([[0, 0], [1, 1], [1, 1], [0, 0]])],
  ["encloses no area", () => polygon([[0, 0], [1, 1], [2, 2]])],
  ["crosses itself", () => polygon([[0, 0], [2, 2], [2, 0], [0, 1]])],
  ["crosses itself", () => polygon([[0, 0], [1, 1], [3, 3], [3, -1], [1, 1], [0, 2]])],
  ["not closed", () => curve({ x: cos, y: sin, range: [0, 6] })],
  ["more than once", () => curve({ x: cos, y: sin, range: [0, 4 * PI] })],
  ["a single point", () => curve({ x: () => 1, y: () => 2, range: [0, 1] })],
  ["not finite", () => curve({ x: Math.sqrt, y: sin, range: [-1, 1] })],
  ["not closed", () => polar((theta) => 4 + theta)],
  ["must be positive", () => polar(cos)],
])("a degenerate shape is refused: %s", (message, make) => {
  expect(make).toThrow(InputError);
  expect(make).toThrow(message);
});
