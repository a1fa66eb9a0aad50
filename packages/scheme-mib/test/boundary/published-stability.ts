import { expect } from "vitest";
import { stabilitySpectrum } from "../../src/index.js";

/** Table VI at t = 1 … 10: the maximum and the L2 error. */
export const ADVECTION_ERRORS = [
  [2.51e-12, 5.25e-12, 4.43e-12, 5.52e-12, 1.33e-11, 1.81e-11, 9.64e-12, 7.59e-12, 5.66e-12, 1.06e-11],
  [2.64e-12, 6.02e-12, 6.0e-12, 6.65e-12, 1.55e-11, 2.23e-11, 1.61e-11, 8.56e-12, 1.25e-11, 1.59e-11],
];

/** Tables VII and VIII: the largest Δt/h, the last stable L, the growth rate at the next L on 1000 cells, and Δt/h² at L = 1. */
export const STABILITY = [
  { M: 1, advection: 2.82805, L: 1, growth: 1160, heat: 0.695894 },
  { M: 2, advection: 2.06101, L: 2, growth: 21.6, heat: 0.522193 },
  { M: 3, advection: 1.78348, L: 5, growth: 244, heat: 0.460829 },
  { M: 4, advection: 1.63425, L: 6, growth: 18.8, heat: 0.428449 },
  { M: 6, advection: 1.47254, L: 7, growth: 79.4, heat: 0.393701 },
  { M: 8, advection: 1.38313, L: 7, growth: 58.9, heat: 0.375094 },
  { M: 10, advection: 1.32503, L: 7, growth: 40.6, heat: 0.363108 },
];

/** Spurious modes cling to the ends and grow like 1/h, so fewer cells than the paper's give the same figures. */
export function expectStabilityLimits(
  { M, advection, L, growth, heat }: (typeof STABILITY)[number],
  cells: number,
): void {
  const order = 2 * M;
  for (const stableL of new Set([1, L])) {
    const { eigenvalues, largestStep } = stabilitySpectrum("advection", { cells, order, L: stableL });
    expect(Math.max(...eigenvalues.real)).toBeLessThan(7.22e-6);
    expect((largestStep * cells) / advection).toBeCloseTo(1, 3);
  }
  const unstable = stabilitySpectrum("advection", { cells, order, L: L + 1 });
  expect((Math.max(...unstable.eigenvalues.real) * 1000) / cells / growth).toBeCloseTo(1, 2);
  expect(unstable.largestStep).toBe(0);
  expect(stabilitySpectrum("heat", { cells: 100, order, L: 1 }).largestStep * 1e4).toBeCloseTo(heat, 3);
}

/** Table IX, by M and L: −min Re λ / 10⁴, and max Im λ / 10³ for L = 8, 9 and 10. */
const DECAY = [
  [4.0, 5.06, 6.92, 9.11, 11.5, 14.1, 16.8, 19.7, 22.7, 25.7],
  [5.33, 6.0, 7.42, 8.87, 10.1, 11.0, 11.6, 11.5, 10.6, 8.05],
  [6.04, 6.54, 7.74, 9.05, 10.2, 11.2, 12.1, 12.9, 13.7, 14.6],
  [6.5, 6.9, 7.97, 9.18, 10.3, 11.3, 12.1, 12.9, 13.6, 14.2],
];
const FREQUENCY = [
  [0, 0, 1.29],
  [2.84, 10.9, 19.3],
  [0, 4.62, 8.68],
  [0, 4.45, 9.1],
];

/** Within a unit of the last printed digit, since the table often cuts its figures off unrounded. */
export function expectHeatSpectrum(M: number, L: number): void {
  const { real, imaginary } = stabilitySpectrum("heat", { cells: 100, order: 2 * M, L }).eigenvalues;
  const pairs = [
    [-Math.min(...real) / 1e4, DECAY[M - 1][L - 1]],
    [Math.max(...imaginary) / 1e3, L < 8 ? 0 : FREQUENCY[M - 1][L - 8]],
  ];
  for (const [ours, printed] of pairs) expect(Math.abs(ours - printed)).toBeLessThan(printed < 10 ? 0.01 : 0.1);
  expect(Math.abs(Math.max(...real))).toBeLessThan(2e-9);
}
