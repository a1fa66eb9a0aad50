import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CONTRASTS, FAMILY_NAMES, inclusion, MAX_ITERATIONS, solveInclusion } from "./awkward-grids.js";

const share = fc.noBias(fc.integer({ min: 0, max: 1000 })).map((step) => step / 1000);

describe.each([
  { dimension: 2, min: 16, max: 40, numRuns: 8, families: FAMILY_NAMES },
  // Stretched cells are costly in 3D, and left to the study.
  { dimension: 3, min: 10, max: 13, numRuns: 2, families: FAMILY_NAMES.filter((name) => !name.includes("stretched")) },
])("in $dimension dimensions", ({ dimension, min, max, numRuns, families }) => {
  const offset = fc.array(share, { minLength: dimension, maxLength: dimension });
  const settings = fc.tuple(fc.noBias(fc.integer({ min, max })), share, offset, fc.constantFrom(...CONTRASTS));

  test.each(families)(`%s: at most ${MAX_ITERATIONS} iterations`, async (family) => {
    for (const drawn of fc.sample(settings, { seed: 1, numRuns })) {
      const setting = inclusion(family, ...drawn);
      const { iterations, error } = await solveInclusion(setting);
      expect.soft(iterations, JSON.stringify(setting)).toBeLessThanOrEqual(MAX_ITERATIONS);
      expect.soft(error, JSON.stringify(setting)).toBeLessThan(1e-2);
    }
  });
});
