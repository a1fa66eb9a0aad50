import fc from "fast-check";
import { expect, test } from "vitest";
import { createScope } from "../src/index.js";
import { FUNCTIONS } from "../src/vocabulary.js";

const formula = (text: string) => createScope().formula(text, ["x", "y", "z"]);

/** A formula's text beside a plain function that computes it. */
type Sample = [string, (x: number, y: number, z: number) => number];

const { sample } = fc.letrec<{ sample: Sample }>((tie) => {
  const pair = fc.tuple(tie("sample"), tie("sample"));
  const binary = (text: (a: string, b: string) => string, value: (a: number, b: number) => number) =>
    pair.map(([[a, f], [b, g]]): Sample => [`(${text(a, b)})`, (...p) => value(f(...p), g(...p))]);
  return {
    sample: fc.oneof(
      { maxDepth: 5, depthSize: "xlarge" },
      fc.constantFrom<Sample>(["x", (x) => x], ["y", (_, y) => y], ["z", (_x, _y, z) => z], ["0.3", () => 0.3]),
      binary(
        (a, b) => `${a} + ${b}`,
        (a, b) => a + b,
      ),
      binary(
        (a, b) => `${a} - ${b}`,
        (a, b) => a - b,
      ),
      binary(
        (a, b) => `${a}*${b}`,
        (a, b) => a * b,
      ),
      binary(
        (a, b) => `${a}/(1 + ${b}^2)^1.5`,
        (a, b) => a / (1 + b * b) ** 1.5,
      ),
      binary(
        (a, b) => `sin(${a})^3 - max(${b}, 0.1)`,
        (a, b) => Math.sin(a) ** 3 - Math.max(b, 0.1),
      ),
    ),
  };
});

const xs = Float64Array.from({ length: 600 }, (_, i) => (i - 300) / 256);

test("simplification and fusion keep a formula's value", () => {
  const property = fc.property(sample, ([text, plain]) => {
    const expected = plain(0.37, -0.81, 0.59);
    expect(Math.abs(formula(text).evaluate(0.37, -0.81, 0.59) - expected)).toBeLessThan(
      1e-12 * (1 + Math.abs(expected)),
    );
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test("a line equals its points bit for bit, whatever came before, and nothing else is written", () => {
  const index = fc.integer({ min: 0, max: xs.length });
  const calls = fc.array(fc.tuple(index, index, index, fc.integer({ min: -9, max: 9 })), {
    minLength: 3,
    maxLength: 5,
  });
  const property = fc.property(sample, calls, ([text], ranges) => {
    const f = formula(text).derivative("x");
    const refilled = xs.slice();
    for (const [from, to, changed, y] of ranges) {
      refilled[changed] += 0.1;
      const out = new Float64Array(xs.length).fill(7);
      f.line(out, refilled, from, to, y / 7, 0.59);
      expect(
        out.findIndex((v, i) => !Object.is(v, i >= from && i < to ? f.evaluate(refilled[i], y / 7, 0.59) : 7)),
      ).toBe(-1);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 80 });
});

const calls = [...FUNCTIONS].map(([name, { arity }]) => {
  const operands = name.startsWith("bessel") ? ["2", "x + y"] : ["x + y", "z", "x"].slice(0, arity);
  return `${name}(${operands.join(", ")})`;
});

test.each([...calls, "x^y", "x < y or x >= z and x != 1", "(x^2)^0.3 + 1/x", "x", "y*z", "4"])(
  "%s on a line",
  (text) => {
    for (const f of [formula(text), formula(text).derivative("x")]) {
      const out = new Float64Array(xs.length);
      f.line(out, xs, 0, xs.length, 0.25, 0.5);
      expect(out).toEqual(xs.map((x) => f.evaluate(x, 0.25, 0.5)));
    }
  },
);

test("a line longer than the kept blocks may be evaluated in place", () => {
  const long = Float64Array.from({ length: 200_001 }, (_, i) => i);
  formula("x^2*y + x").line(long, long, 0, long.length, 2, 0);
  expect(long.findIndex((value, i) => value !== 2 * i * i + i)).toBe(-1);
});

test("exp is within one unit in the last place, from underflow to overflow, on points and on lines", () => {
  const f = formula("exp(x)");
  const sweep = Array.from({ length: 20_000 }, (_, i) => 750 * Math.sin(i) ** 3);
  const points = Float64Array.from(sweep);
  const out = new Float64Array(points.length);
  f.line(out, points, 0, points.length, 0, 0);
  const close = (value: number, exact: number) =>
    value === exact || Math.abs(value - exact) <= Number.EPSILON * exact + Number.MIN_VALUE;
  expect(sweep.filter((x, i) => out[i] !== f.evaluate(x, 0, 0) || !close(out[i], Math.exp(x)))).toEqual([]);

  const edges = Float64Array.of(0, -Infinity, Infinity, NaN);
  expect([...edges].map((x) => f.evaluate(x, 0, 0))).toEqual([1, 0, Infinity, NaN]);
  f.line(edges, edges, 0, 4, 0, 0);
  expect([...edges]).toEqual([1, 0, Infinity, NaN]);
});
