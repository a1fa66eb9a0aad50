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

/** By case, the seeds at which a figure's error is known to exceed the estimate. */
const UNDERESTIMATED: Record<string, number[]> = {
  // The estimate is of the energy and of u, not of a gradient at a point.
  "the field at a needle's tip of radius 0.01": [8, 12, 14],
  // Refinement has run out of levels, and the estimate of what remains is as little as 0.65 of the error.
  "the checkerboard at 1000": [5, 12, 16, 17],
};

/** Registers two tests of one solve for each seed: a claim, and that the estimate covers the figures' errors. */
function testCase<Found extends Checked>(
  name: string,
  claim: string,
  seeds: number[],
  run: (seed: number) => Promise<Found>,
  check: (found: Found) => void,
): void {
  for (const seed of seeds) {
    let figures: { error: number; estimate: number } | undefined;
    const solved = async () => {
      const found = await run(seed);
      figures = { error: Math.max(...found.errors), estimate: found.result.estimatedError! };
      return found;
    };
    test(`${name} ${claim} (seed ${seed})`, async () => check(await solved()));
    const testEstimate = UNDERESTIMATED[name]?.includes(seed) ? test.fails : test;
    testEstimate(`${name} is within its estimate (seed ${seed})`, async () => {
      if (!figures) await solved();
      expect(figures!.error).toBeLessThan(figures!.estimate);
    });
  }
}

/** The figures are within a tolerance, the fluxes balance, and the solver took few steps. */
function expectRight({ result, errors, imbalance = 0 }: Checked, tolerance: number): void {
  expect(result).toMatchObject({ method: "cut-cell", accuracyReached: true, warnings: [] });
  expect(Math.max(...errors)).toBeLessThan(tolerance);
  expect(imbalance).toBeLessThan(1e-8);
  expect(result.diagnostics.mostSteps).toBeLessThanOrEqual(50);
}

/** Registers the tests of the plane parts, each placed by these seeds. */
export function testPlaneParts(seeds: number[]): void {
  testCase("the roof's heat flow", "is within 0.1%, and its temperatures pass ISO 10211", seeds, roof, (checked) => {
    expectRight(checked, 1e-3);
    expect(Math.max(...checked.kelvins)).toBeLessThan(0.1);
  });

  const parts = {
    "the microstrip's charge": microstrip,
    "the floating plate": floatingPlate,
    "Motz's value": motz,
    "each of the L-shape's three eigenvalues": lShape,
    "the checkerboard at 10": (seed: number) => checkerboard(seed, 10),
    "the field at a needle's tip of radius 0.01": (seed: number) => needle(seed, 0.01),
    "the field at a needle's tip of radius 0.001": (seed: number) => needle(seed, 0.001),
  };
  for (const [name, run] of Object.entries(parts)) {
    testCase(name, "is within 0.1% with no option", seeds, run, (checked) => expectRight(checked, 1e-3));
  }

  const preciseDrum = (seed: number) => lShape(seed, { accuracy: 1e-8 });
  testCase("the L-shape's eigenvalue", "reaches 1e-8", seeds, preciseDrum, (checked) => expectRight(checked, 1e-8));

  const boardAt = (contrast: number) => (seed: number) => checkerboard(seed, contrast);
  testCase("the checkerboard at 100", "is within 1%", seeds, boardAt(100), ({ result, errors }) => {
    expect(Math.max(...errors)).toBeLessThan(1e-2);
    expect(result.diagnostics.depth).toBe(30);
  });
  testCase("the checkerboard at 1000", "says that it has not converged", seeds, boardAt(1000), ({ result }) => {
    expect(result.accuracyReached).toBe(false);
    expect(result.warnings).toEqual([expect.stringMatching(/not converged near .* strong singularity/)]);
  });
}

export function testHeatSink(from: Parameters<typeof heatSink>[1], seeds: number[]): void {
  const run = (seed: number) => heatSink(seed, from);
  testCase(`the rise of a heat sink from ${from}`, "is within 0.3% with no option", seeds, run, (checked) =>
    expectRight(checked, 3e-3),
  );
}
