import { fittedOrder } from "@jumpgrid/analysis";
import { expect, test } from "vitest";
import { melt, type Melt } from "./stefan.js";

function erf(x: number): number {
  let sum = 0;
  for (let n = 0, term = x; n < 40; n++, term *= (-x * x) / n) sum += term / (2 * n + 1);
  return (2 / Math.sqrt(Math.PI)) * sum;
}

/** The root of √π·ω·erf(ω)·exp(ω²) = 1. */
const OMEGA = 0.6200626333135955;

const similarity = (time: number): Melt => ({
  front: 2 * OMEGA * Math.sqrt(time),
  slope: -OMEGA / Math.sqrt(time),
  temperature: (x) => 1 - erf(x / (2 * Math.sqrt(time))) / erf(OMEGA),
});

/** Li, Ji and Chen's Table 1: the errors of u and of the front at t = 3. */
const PUBLISHED = [
  { cells: 16, value: 2.316e-2, front: 4.0734e-2 },
  { cells: 32, value: 6.426e-3, front: 1.1473e-2 },
  { cells: 64, value: 1.9403e-3, front: 3.521e-3 },
];

test("a melting front, its speed and the temperature behind it converge at order 2", async () => {
  expect(Math.sqrt(Math.PI) * OMEGA * erf(OMEGA) * Math.exp(OMEGA ** 2)).toBeCloseTo(1, 12);
  const [length, start, end] = [3, 0.5, 3];
  const exact = similarity(end);
  const wallSlope = (time: number): number => -1 / (erf(OMEGA) * Math.sqrt(Math.PI * time));
  const errors: Record<"value" | "slope", number>[] = [];
  for (const { cells, ...published } of PUBLISHED) {
    const found = await melt({ length, cells, steps: cells, start, end, initial: similarity(start), wallSlope });
    const nodes = Array.from({ length: cells }, (_, i) => (length * i) / cells).filter((x) => x < found.front);
    const value = Math.max(...nodes.map((x) => Math.abs(found.temperature(x) - exact.temperature(x))));
    const front = Math.abs(found.front - exact.front);
    errors.push({ value, slope: Math.abs(found.slope - exact.slope) });
    expect(value).toBeLessThan(published.value);
    expect(front).toBeLessThan(published.front);
    // On these grids two terms of the front's error nearly cancel, so it is bounded rather than fitted.
    expect(front).toBeLessThan(0.1 * (length / cells) ** 2);
  }
  const grids = PUBLISHED.map(({ cells }) => cells);
  for (const name of ["value", "slope"] as const) {
    const sizes = errors.map((error) => error[name]);
    expect(fittedOrder(grids, sizes), name).toBeGreaterThan(1.7);
  }
});
