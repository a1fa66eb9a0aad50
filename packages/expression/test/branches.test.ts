import fc from "fast-check";
import { expect, test } from "vitest";
import { type Branches, splitAtKinks } from "../src/branches.js";
import { createScope } from "../src/index.js";

const formula = (text: string) => createScope().formula(text, ["x", "y"]);
const count = (tree: Branches): number => ("leaf" in tree ? 1 : tree.operands.reduce((n, one) => n + count(one), 0));
const evaluate = (tree: Branches, x: number, y: number): number =>
  "leaf" in tree ? tree.leaf.evaluate(x, y) : Math[tree.pick](...tree.operands.map((one) => evaluate(one, x, y)));

const { text } = fc.letrec<{ text: string }>((tie) => ({
  text: fc.oneof(
    { maxDepth: 3, depthSize: "xlarge" },
    fc.constantFrom("x", "y", "(x*y - 0.2)", "sin(3*x)", "0.4", "(-0.3)"),
    fc
      .tuple(fc.constantFrom("min(A, B)", "max(A, B)", "(abs(A) - B)", "(A/(-3) + 2*B)"), tie("text"), tie("text"))
      .map(([form, a, b]) => form.replace("A", a).replace("B", b)),
  ),
}));

test("the branches are negative where the formula is", () => {
  const coordinate = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 701);
  const points = fc.array(fc.tuple(coordinate, coordinate), { minLength: 20, maxLength: 20 });
  const property = fc.property(text, points, (source, samples) => {
    const f = formula(source);
    const tree = splitAtKinks(f);
    fc.pre(tree !== undefined);
    const clear = samples.filter(([x, y]) => Math.abs(f.evaluate(x, y)) > 1e-12);
    return clear.every(([x, y]) => evaluate(tree, x, y) < 0 === f.evaluate(x, y) < 0);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test.each<[string, number]>([
  ["max(abs(x), abs(y)) - 0.5", 4],
  ["abs(x) + abs(y) - 1", 4],
  ["abs(sqrt(x^2 + y^2) - 0.5) - 1e-4", 2],
  ["min(x^2 + y^2 - 1, 3)", 1],
])("%s has %d branches", (source, expected) => {
  expect(count(splitAtKinks(formula(source))!)).toBe(expected);
});

test.each([
  "x^2 + y^2 - 1",
  "y*abs(x) - 1",
  "sqrt(max(x, 0)^2 + max(y, 0)^2) + min(max(x, y), 0)",
  Array.from({ length: 40 }, (_, n) => `abs(x - ${n}*y)`).join(" + "),
])("%s stays whole", (source) => {
  expect(splitAtKinks(formula(source))).toBeUndefined();
});
