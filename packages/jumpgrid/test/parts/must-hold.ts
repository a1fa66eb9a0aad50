import { expect, test } from "vitest";
import {
  type Checked,
  checkerboard,
  floatingPlate,
  heatSink,
  lShape,
  microstrip,
  motz,
  needle,
  roof,
} from "./parts.js";

/** The figures are within a tolerance and within the estimate, the fluxes balance, and the solver took few steps. */
function expectRight({ result, errors, imbalance = 0 }: Checked, tolerance: number): void {
  expect(result).toMatchObject({ method: "cut-cell", accuracyReached: true, warnings: [] });
  expect(Math.max(...errors)).toBeLessThan(Math.min(tolerance, result.estimatedError!));
  expect(imbalance).toBeLessThan(1e-8);
  expect(result.diagnostics.mostSteps).toBeLessThanOrEqual(50);
}

/** Registers the tests of the plane parts, each placed by these seeds. */
export function testPlaneParts(seeds: number[]): void {
  test.each(seeds)("the roof passes ISO 10211, and its heat flow is within 0.1% (seed %i)", async (seed) => {
    const checked = await roof(seed);
    expectRight(checked, 1e-3);
    expect(Math.max(...checked.kelvins)).toBeLessThan(0.1);
  });

  const parts = {
    "the microstrip's charge": microstrip,
    "the floating plate's level and charge": floatingPlate,
    "Motz's value": motz,
    "the L-shape's three eigenvalues": lShape,
    "the checkerboard at 10": (seed: number) => checkerboard(seed, 10),
    "the field at a needle's tip of radius 0.01": (seed: number) => needle(seed, 0.01),
    "the field at a needle's tip of radius 0.001": (seed: number) => needle(seed, 0.001),
  };
  for (const [name, check] of Object.entries(parts)) {
    test.each(seeds)(`${name}: within 0.1% with no option (seed %i)`, async (seed) =>
      expectRight(await check(seed), 1e-3),
    );
  }

  test.each(seeds)("the L-shape's eigenvalue reaches 1e-8 (seed %i)", async (seed) => {
    expectRight(await lShape(seed, { accuracy: 1e-8 }), 1e-8);
  });

  test.each(seeds)("the checkerboard at 100 is within 1% (seed %i)", async (seed) => {
    const { result, errors } = await checkerboard(seed, 100);
    expect(Math.max(...errors)).toBeLessThan(Math.min(1e-2, result.estimatedError!));
    expect(result.diagnostics.depth).toBe(30);
  });

  test.each(seeds)("the checkerboard at 1000 says that it has not converged (seed %i)", async (seed) => {
    const { result, errors } = await checkerboard(seed, 1000);
    expect(result.accuracyReached).toBe(false);
    expect(result.warnings).toEqual([expect.stringMatching(/not converged near .* strong singularity/)]);
    expect(result.estimatedError).toBeGreaterThan(Math.max(...errors));
  });
}

export function testHeatSink(from: Parameters<typeof heatSink>[1], seeds: number[]): void {
  test.each(seeds)(`the rise of a heat sink from ${from} is within 0.3% with no option (seed %i)`, async (seed) => {
    expectRight(await heatSink(seed, from), 3e-3);
  });
}
