import { describe, expect, test } from "vitest";
import { createTransform, fourierTransform, type TransformKind, transformLine } from "../src/index.js";
import { largestDifference, noise } from "./support.js";

const { sin, cos, PI } = Math;
const DEFINITIONS: Record<TransformKind, (j: number, k: number, n: number) => number> = {
  dst1: (j, k, n) => 2 * sin((PI * (j + 1) * (k + 1)) / (n + 1)),
  dst2: (j, k, n) => 2 * sin((PI * (j + 0.5) * (k + 1)) / n),
  dst3: (j, k, n) => (j === n - 1 ? 1 : 2) * sin((PI * (j + 1) * (k + 0.5)) / n),
  dct1: (j, k, n) => (j === 0 || j === n - 1 ? 1 : 2) * cos((PI * j * k) / (n - 1)),
  dct2: (j, k, n) => 2 * cos((PI * (j + 0.5) * k) / n),
  dct3: (j, k, n) => (j === 0 ? 1 : 2) * cos((PI * j * (k + 0.5)) / n),
  hartley: (j, k, n) => cos((2 * PI * j * k) / n) + sin((2 * PI * j * k) / n),
};

describe.each(Object.keys(DEFINITIONS) as TransformKind[])("%s", (kind) => {
  test("both paths equal the defining sum at every short length", () => {
    for (let n = kind === "dct1" ? 2 : 1; n <= 62; n++) {
      const x = noise(n);
      const sums = x.map((_, k) => x.reduce((sum, value, j) => sum + value * DEFINITIONS[kind](j, k, n), 0));
      expect(largestDifference(transformLine(kind, x), sums), `plain, ${n}`).toBeLessThan(1e-12);
      createTransform(kind, [n]).apply(x, x);
      expect(largestDifference(x, sums), `kernels, ${n}`).toBeLessThan(1e-12);
    }
  });

  // A power of two, many radices, primes with and without padding, and two large factors.
  test.each([1024, 2310, 257, 719, 4 * 59, 29 * 59])("the kernels equal the plain path on %i cells", (cells) => {
    const n = cells + (kind === "dst1" ? -1 : kind === "dct1" ? 1 : 0);
    const x = noise(n);
    const y = new Float64Array(n);
    createTransform(kind, [n]).apply(x, y);
    expect(largestDifference(y, transformLine(kind, x))).toBeLessThan(2e-14 * Math.sqrt(n));
  });
});

test.each([0, 1, 2])("axis %i of an array is transformed line by line", (axis) => {
  const shape = [37, 6, 7];
  const stride = [1, 37, 37 * 6][axis];
  const transform = createTransform("dst1", shape, axis);
  const x = noise(transform.size);
  transform.values.set(x);
  transform.apply(transform.values, transform.values);
  for (let start = 0; start < x.length; start++) {
    if (Math.floor(start / stride) % shape[axis] > 0) continue;
    const line = (values: Float64Array) =>
      Float64Array.from({ length: shape[axis] }, (_, j) => values[start + j * stride]);
    expect(largestDifference(line(transform.values), transformLine("dst1", line(x)))).toBeLessThan(1e-13);
  }
});

test.each([2579, 29 * 47, 4 * 587])("full blocks of %i cells fit their workspace", (cells) => {
  const [transform, line] = [createTransform("dst1", [8, cells - 1], 1), noise(cells - 1)];
  const x = transform.values.map((_, at) => line[at >> 3]);
  transform.apply(x, x);
  expect(
    largestDifference(
      x.filter((_, at) => at % 8 === 7),
      transformLine("dst1", line),
    ),
  ).toBeLessThan(1e-12);
});

test("the rounding error of a smooth mode does not grow with the length", () => {
  const cells = 2 ** 14;
  const x = new Float64Array(cells - 1);
  x[0] = 0.5;
  createTransform("dst1", [cells - 1]).apply(x, x);
  expect(
    largestDifference(
      x,
      x.map((_, k) => sin((PI * (k + 1)) / cells)),
    ),
  ).toBeLessThan(2e-15);
});

test("the Fourier transform of a shifted impulse is a wave", () => {
  const impulse = new Float64Array(2 * 7);
  impulse[2] = 1;
  const wave = impulse.map((_, at) => (at % 2 === 0 ? cos : sin)((-2 * PI * (at >> 1)) / 7));
  expect(largestDifference(fourierTransform(impulse), wave)).toBeLessThan(2e-15);
});

test("faults are named", () => {
  expect(() => createTransform("dst" as TransformKind, [4])).toThrow(/unknown transform "dst"/);
  expect(() => createTransform("dct1", [1])).toThrow(/at least 2/);
  expect(() => createTransform("dst1", [4, 0])).toThrow(/whole numbers/);
  expect(() => createTransform("dst1", [4], 1)).toThrow(/no axis 1/);
  expect(() => createTransform("dst1", [4]).apply(noise(4), noise(5))).toThrow(/4 values, not 5/);
  expect(() => fourierTransform([1, 2, 3])).toThrow(/pairs/);
});
