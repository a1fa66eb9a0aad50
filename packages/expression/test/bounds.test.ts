import fc from "fast-check";
import { expect, test } from "vitest";
import { createScope, type Range } from "../src/index.js";
import { FUNCTIONS, INFIXES } from "../src/vocabulary.js";

const formula = (text: string) => createScope().formula(text, ["x", "y"]);

const { text } = fc.letrec<{ text: string }>((tie) => ({
  text: fc.oneof(
    { maxDepth: 3, depthSize: "xlarge" },
    fc.constantFrom("x", "y", "(x - 0.3)", "(2*y)", "1.7"),
    fc.tuple(tie("text"), fc.constantFrom(...INFIXES.keys()), tie("text")).map((parts) => `(${parts.join(" ")})`),
    fc.tuple(tie("text"), fc.constantFrom(2, 3, 4, -1, -2, -3, 0.5, -1.5)).map(([a, n]) => `(${a}^(${n}))`),
    fc
      .tuple(fc.constantFrom(...FUNCTIONS), tie("text"), tie("text"), tie("text"), fc.integer({ min: -3, max: 3 }))
      .map(([[name, { arity }], a, b, c, order]) => {
        const operands = name.startsWith("bessel") ? [order, a] : [a, b, c].slice(0, arity);
        return `${name}(${operands.join(", ")})`;
      }),
  ),
}));

const range = fc
  .tuple(fc.integer({ min: -16, max: 16 }), fc.constantFrom(1e-3, 0.25, 1, 7))
  .map(([quarters, width]): Range => [quarters / 4, quarters / 4 + width]);

test("bounds hold every value in the box, and are never NaN", () => {
  const fractions = [0.0013, 0.2137, 0.5171, 0.7719, 0.9987];
  const property = fc.property(text, range, range, (source, xs, ys) => {
    const f = formula(source);
    const [low, high] = f.bounds!(xs, ys);
    if (!(low <= high)) return false;
    const along = ([from, to]: Range, skew: number) => fractions.map((s) => from + s ** skew * (to - from));
    const values = along(xs, 1).flatMap((x) => along(ys, 1.1).map((y) => f.evaluate(x, y)));
    return values
      .filter(Number.isFinite)
      .every((value) => Math.max(low - value, value - high) <= 1e-12 * (1 + Math.abs(value)));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test.each<[string, number, number]>([
  ["x*x", 0, 4],
  ["x^4 - y", -4, 13],
  ["x^3", -1, 8],
  ["1/x^2", 0.25, Infinity],
  ["1/x", -Infinity, Infinity],
  ["cos(x)", Math.cos(2), 1],
  ["sqrt(x)", 0, Math.SQRT2],
  ["log(-y)", -Infinity, Infinity],
  ["if(y > x, 5, 1/x)", 5, 5],
  ["if(sqrt(x) < 9, 1, 2)", 1, 2],
])("%s has the range [%d, %d] for x in [-1, 2] and y in [3, 4]", (source, low, high) => {
  expect(formula(source).bounds!([-1, 2], [3, 4])).toEqual([low, high]);
});

test("the bounds of every function narrow with the box", () => {
  for (const [name, { arity }] of FUNCTIONS) {
    const operands = name.startsWith("bessel") ? ["2", "x"] : ["x", "y", "x"].slice(0, arity);
    const [low, high] = formula(`${name}(${operands.join()})`).bounds!([0.6, 0.6 + 1e-9], [0.3, 0.3 + 1e-9]);
    expect(high - low, name).toBeLessThan(1e-7);
  }
});
