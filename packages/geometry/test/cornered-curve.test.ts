import { expect, test } from "vitest";
import { createCutter, curve, measureShape, polar } from "../src/index.js";

const { PI, abs, cos, sin } = Math;
const box = [
  [-1, 1.1],
  [-1.05, 1],
] as const;

test("a curve with cusps has its area and length, with no doubts", () => {
  const astroid = curve({ x: (s) => 0.6 * cos(s) ** 3, y: (s) => 0.6 * sin(s) ** 3, range: [0.3, 0.3 + 2 * PI] });
  const { volume, area, doubts } = measureShape(astroid, box);
  expect(volume).toBeCloseTo((3 * PI * 0.36) / 8, 6);
  expect(area).toBeCloseTo(6 * 0.6, 5);
  expect(doubts).toEqual([]);
});

test("the polygon is owned up to where it is coarser than the tolerance, and a smooth curve gets none", () => {
  const warningsOf = (radius: (theta: number) => number, tolerance?: number) =>
    createCutter({ dimension: 2, box, domain: polar(radius), regions: [{}] } as never, { tolerance }).warnings;
  const cornered = (theta: number) => 0.5 + 0.2 * abs(sin(theta - 1));
  expect(warningsOf(cornered)).toEqual([expect.stringMatching(/corner near \(0\.270\d, 0\.420\d\).*within 1e-7/)]);
  expect(warningsOf(cornered, 1e-6)).toEqual([]);
  expect(warningsOf((theta) => 0.5 + 0.2 * sin(5 * theta))).toEqual([]);
});
