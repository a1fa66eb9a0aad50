import { InputError, type Box, type Solution } from "@jumpgrid/core";
import fc from "fast-check";
import { decode } from "fast-png";
import { describe, expect, test, vi } from "vitest";
import { createAxis } from "../src/picture/axis.js";
import { createColorScale } from "../src/picture/color-scale.js";
import { GLYPHS } from "../src/picture/glyphs.js";
import { chooseQuantity, type Part } from "../src/picture/part.js";
import { choosePlane, type Slice } from "../src/picture/plane.js";
import { rasterize, traceInterfaces } from "../src/picture/raster.js";
import { typeset } from "../src/picture/text.js";
import { toPng, type PngOptions } from "../src/png.js";
import { field, knownSolution, withinDomain, type Formula } from "./known-solution.js";

const cube = (dimension: number, half = 1): Box => Array.from({ length: dimension }, () => [-half, half]);
const ball: Formula = (x, y, z) => Math.hypot(x, y, z) - 0.6;
const multilinear: [Formula, Formula] = [(x, y, z) => 5 + x * y - 2 * z, (x, y, z) => x - 3 * y + x * y * z];
const rasterOf = (solution: Solution, slice?: Slice) => rasterize(solution, choosePlane(solution.grid, slice), 81, 61);

/** The picture as rows of 0xRRGGBB. */
function draw(solution: Solution, options: PngOptions = {}): number[][] {
  const { width, height, data } = decode(toPng(solution, { size: 200, ...options }));
  const color = (pixel: number) => (data[3 * pixel] << 16) | (data[3 * pixel + 1] << 8) | data[3 * pixel + 2];
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => color(x + width * y)));
}
const count = (picture: number[][], color: number) =>
  picture.reduce((sum, row) => sum + row.filter((other) => other === color).length, 0);
const [LOWEST, MIDDLE, HIGHEST, ZERO] = [0x440154, 0x21918c, 0xfde725, 0xfaf8c1];

describe("sampling", () => {
  test("with `exact`, each side shows its own error, computed minus exact", () => {
    const solution = knownSolution(cube(2), 8, ball, multilinear);
    const exact = [0.25, -2].map((error, side) => field((x, y, z) => multilinear[side](x, y, z) - error));
    const { label, at } = chooseQuantity(solution, "real", exact);
    expect(label).toBe("error");
    expect(at([0.58, 0.1, 0], 0)).toBeCloseTo(0.25, 13);
    expect(at([0.62, 0.1, 0], 1)).toBeCloseTo(-2, 13);
    expect(draw(solution, { exact })).not.toEqual(draw(solution));
  });

  test.each<[number, Slice | undefined]>([
    [2, undefined],
    [3, undefined],
    [3, { axis: "x", at: 0.13 }],
    [3, { axis: 1, at: 1 }],
  ])("in %iD, slice %o, multilinear values on each side of a jump are exact at every pixel", (dimension, slice) => {
    const { width, values, locate } = rasterOf(knownSolution(cube(dimension), 7, ball, multilinear), slice);
    const errors = values.map((value, pixel) => {
      const [x, y, z] = locate(pixel % width, Math.floor(pixel / width));
      return Math.abs(value - multilinear[ball(x, y, z) < 0 ? 0 : 1](x, y, z));
    });
    expect(Math.max(...errors)).toBeLessThan(1e-14);
  });

  test("a slice keeps its two axes in order, and defaults to the middle z", () => {
    const box: Box = [
      [0, 1],
      [2, 3],
      [4, 6],
    ];
    const solution = knownSolution(box, 2, ball, multilinear);
    expect(rasterOf(solution).locate(80, 0)).toEqual([1, 2, 5]);
    expect(rasterOf(solution, { axis: "x", at: 0.25 }).locate(80, 0)).toEqual([0.25, 3, 4]);
    expect(rasterOf(solution, { axis: "y" }).locate(80, 0)).toEqual([1, 2.5, 4]);
  });

  test("the solution is extended only to corners of cut cells, once each", () => {
    const solution = knownSolution(cube(2), 16, ball, multilinear);
    const at = vi.spyOn(solution, "at");
    rasterOf(solution);
    expect(at).toHaveBeenCalled();
    expect(new Set(at.mock.calls.map(String)).size).toBe(at.mock.calls.length);
    for (const [[x, y]] of at.mock.calls) expect(Math.abs(ball(x, y, 0))).toBeLessThan(Math.SQRT2 / 8);
  });

  test("a region of NaN is blank up to its edge, and is never extended", () => {
    const solution = knownSolution(cube(2), 8, ball, [() => 1, () => NaN]);
    const at = vi.spyOn(solution, "at");
    const { values, regions } = rasterOf(solution);
    expect([...values].map(Number.isNaN)).toEqual([...regions].map((region) => region === 1));
    expect(at.mock.calls.every(([, region]) => region === 0)).toBe(true);
  });

  test("without extensions, a region uses its own nodes alone, and is blank in cells that have none", () => {
    const twoDiscs: Formula = (x, y) => Math.min(Math.hypot(x + 0.5, y) - 0.3, Math.hypot(x - 0.75, y - 0.25) - 0.1);
    const solution = knownSolution(cube(2), 4, twoDiscs, [() => 4, () => 1]);
    solution.at = () => {
      throw new InputError("the grid meets no part of the region");
    };
    const { width, values, regions } = rasterOf(solution);
    const expected = values.map((_, pixel) => (regions[pixel] === 1 ? 1 : pixel % width < width / 2 ? 4 : NaN));
    expect(expected.some(Number.isNaN)).toBe(true);
    expect(values).toEqual(expected);
  });

  test("the traced interface has a circle's radius and length, even on a grid that misses it", () => {
    const solution = knownSolution(cube(2), 2, ball, multilinear);
    const segments = traceInterfaces(solution.problem, rasterOf(solution)).map((segment) =>
      segment.map(([i, j]) => [i / 40 - 1, j / 30 - 1]),
    );
    for (const [x, y] of segments.flat()) expect(Math.abs(ball(x, y, 0))).toBeLessThan(1e-3);
    const length = segments.reduce((sum, [p, q]) => sum + Math.hypot(p[0] - q[0], p[1] - q[1]), 0);
    expect(length).toBeCloseTo(2 * Math.PI * 0.6, 2);
  });
});

test("where the sign changes, zero keeps one colour between blue and red; a slight undershoot does not count", () => {
  const colorOf = createColorScale([-3, 1]);
  const redness = (value: number) => colorOf(value)![0] - colorOf(value)![2];
  expect(colorOf(0)).toEqual(createColorScale([-1e-9, 5e-9])(0));
  expect(redness(-3)).toBeLessThan(0);
  expect(redness(1)).toBeGreaterThan(redness(0));
  expect(createColorScale([-1e-6, 1])(1)).toEqual(createColorScale([0, 1])(1));
});

describe("lettering", () => {
  test("ticks state the value at their place, at any scale and any distance from zero", () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const ranges = fc.record({
      decade: fc.integer({ min: -30, max: 30 }),
      length: between(1, 10),
      start: between(-10, 10),
      distance: fc.integer({ min: 0, max: 9 }),
      intervals: between(1, 30),
    });
    const property = fc.property(ranges, ({ decade, length, start, distance, intervals }) => {
      const [low, span] = [start * 10 ** (decade + distance), length * 10 ** decade];
      const { label, ticks } = createAxis("u", [low, low + span], intervals);
      const [, sign, offset = 0, exponent = 0] = /^\(?u(?: ([-+]) ([^)]+))?\)?(?: \/ 10(.+))?$/.exec(plain(label))!;
      expect(ticks.length).toBeGreaterThan(1);
      for (const { fraction, text } of ticks) {
        const value = Number(plain(text)) * 10 ** Number(exponent) + (sign === "+" ? -1 : 1) * Number(offset);
        expect((value - low) / span).toBeCloseTo(fraction, 4);
        expect(Math.abs(fraction - 0.5)).toBeLessThan(0.5001);
        expect(text.length).toBeLessThan(11);
      }
    });
    const plain = (text: string) => text.normalize("NFKD").replaceAll("−", "-");
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("every glyph stays within its line and its own width", () => {
    for (const character of Object.keys(GLYPHS)) {
      const { strokes, width } = typeset(character, 14);
      const fits = strokes.flat().every(([x, y]) => x > -0.5 && x < width + 0.5 && y > -15.5 && y < 4.5);
      expect(fits, character).toBe(true);
    }
  });
});

describe("toPng", () => {
  test("a step between two constants shows two colours, each over its true area", () => {
    const picture = draw(knownSolution(cube(2), 4, ball, [() => 2, () => 1]));
    // The line along the interface takes up to two pixels from the radius.
    const radius = (color: number) => Math.sqrt(count(picture, color) / Math.PI);
    expect(Math.abs(radius(HIGHEST) - 59)).toBeLessThan(1.5);
    expect(Math.abs(count(picture, LOWEST) - (200 ** 2 - Math.PI * 61 ** 2))).toBeLessThan(400);
  });

  test("x runs to the right and y upwards", () => {
    const picture = draw(knownSolution(cube(2), 4, (x, y) => Math.max(-x, -y), [() => 1, () => 0]));
    const corner = (color: number) => {
      const y = picture.findIndex((row) => row.includes(color));
      return [picture[y].indexOf(color), y];
    };
    expect(corner(HIGHEST)[1]).toBe(corner(LOWEST)[1]);
    expect(Math.abs(corner(HIGHEST)[0] - corner(LOWEST)[0] - 100)).toBeLessThan(3);
  });

  test.each([0, 1 / 3, -7e-20, 3e20])("the constant %d fills the plot with one colour", (value) => {
    const picture = draw(knownSolution(cube(2, 1e-9), 5, () => 1, [() => value, () => value]));
    expect(count(picture, value === 0 ? ZERO : MIDDLE)).toBeGreaterThanOrEqual(200 ** 2);
  });

  test("a long box keeps a legible height", () => {
    const box: Box = [
      [0, 1e6],
      [0, 1],
    ];
    expect(count(draw(knownSolution(box, 4, () => 1, [() => 1, () => 1])), MIDDLE)).toBeGreaterThan(200 * 100);
  });

  test("values beyond a given range take its end colours", () => {
    const picture = draw(
      knownSolution(cube(2), 4, () => 1, [() => 5, () => 5]),
      { range: [0, 1] },
    );
    expect(count(picture, HIGHEST)).toBeGreaterThanOrEqual(200 ** 2);
  });

  test.each([
    [1, 2],
    [NaN, 1],
  ])("in 1D no line crosses a step from 0 to %d", (value, lines) => {
    const picture = draw(knownSolution(cube(1), 50, (x) => x - 0.11, [() => 0, () => value]));
    const isDrawn = picture.map((row) => row.includes(0x2c68a8));
    expect(isDrawn.filter((drawn, y) => drawn && !isDrawn[y - 1])).toHaveLength(lines);
    expect(isDrawn.filter(Boolean).length).toBeLessThanOrEqual(2 * lines);
  });

  test.each<[number, PngOptions, RegExp]>([
    [3, { slice: { at: 2 } }, /slice.at: 2 is outside the box, where z runs from -1 to 1/],
    [3, { slice: { at: NaN } }, /slice.at/],
    [3, { slice: { axis: "w" as "x" } }, /slice.axis: must be x, y or z/],
    [2, { slice: {} }, /needs a 3D problem/],
    [2, { size: 1e6 }, /size: /],
    [1, { range: [1, 1] }, /range: /],
  ])("in %iD, %o is refused", (dimension, options, message) => {
    const attempt = () => toPng(knownSolution(cube(dimension), 2, ball, multilinear), options);
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(message);
  });
});

test("a curved domain is exact up to its boundary, blank beyond, and outlined", () => {
  const domain: Formula = (x, y) => Math.hypot(x, y) - 0.9;
  const solution = withinDomain(
    knownSolution(cube(2), 7, () => 1, multilinear),
    domain,
  );
  const raster = rasterOf(solution);
  const errors = raster.values.map((value, pixel) => {
    const [x, y, z] = raster.locate(pixel % 81, Math.floor(pixel / 81));
    return domain(x, y, z) < 0 ? Math.abs(value - multilinear[1](x, y, z)) : Number(!Number.isNaN(value));
  });
  expect(Math.max(...errors)).toBeLessThan(1e-14);
  const ends = traceInterfaces(solution.problem, raster).flat();
  expect(ends.length).toBeGreaterThan(100);
  for (const [i, j] of ends) expect(Math.hypot(i / 40 - 1, j / 30 - 1)).toBeCloseTo(0.9, 3);
});

test("an infinite node takes a finite value from nearby", () => {
  const solution = knownSolution(cube(2), 6, () => 1, [() => 0, (x, y) => (x === 0 && y === 0 ? Infinity : 2)]);
  const others = rasterOf(solution).values.filter((value) => !(Math.abs(value - 2) < 1e-14));
  expect([...others]).toEqual([]);
});

test("each part of a complex solution can be drawn", () => {
  const constant = (value: number) => knownSolution(cube(2), 4, () => 1, [() => value, () => value]);
  const solution = { ...constant(3), imaginary: constant(-4) };
  const parts = { real: 3, imaginary: -4, modulus: 5, phase: Math.atan2(-4, 3) };
  for (const [part, value] of Object.entries(parts) as [Part, number][]) {
    expect(count(draw(solution, { part, range: [value - 0.1, value + 0.1] }), MIDDLE)).toBeGreaterThanOrEqual(
      200 * 200,
    );
  }
  expect(draw(solution)).toEqual(draw(solution, { part: "real" }));
  expect(() => toPng(solution, { part: "abs" as Part })).toThrow(/real, imaginary, modulus, phase/);
});
