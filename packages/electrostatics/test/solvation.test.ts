import { surfaceValues } from "@jumpgrid/analysis";
import { InputError, type Solution } from "@jumpgrid/core";
import { beforeAll, describe, expect, test } from "vitest";
import { solvation } from "../src/index.js";
import { CASES, chargedBall, COULOMB, kappaOf, kirkwood, KT } from "./kirkwood.js";

const ION = { centers: [0, 0, 0], radii: [3], charges: [1] };

test.each(CASES)("%s has Kirkwood's energy to 1e-3 at 0.5 Å", async (_, radius, charges, options) => {
  const result = await solvation(chargedBall(radius, charges), { ...options, margin: 4 });
  expect(Math.abs(result.energyKcalPerMol / kirkwood(radius, charges, options) - 1)).toBeLessThan(1e-3);
  expect(result.energyKJPerMol / result.energyKcalPerMol).toBeCloseTo(4.184, 12);
  expect(result.warnings).toEqual([]);
});

describe("a Born ion in salt", () => {
  const options = { ionicStrength: 0.15, soluteDielectric: 2, margin: 3, spacing: 0.6 };
  const kappa = kappaOf(options);
  const outside = (r: number) => (COULOMB * Math.exp(kappa * (3 - r))) / (KT * 78.54 * r * (1 + 3 * kappa));
  const inside = (r: number) => outside(3) + (COULOMB / (KT * 2)) * (1 / r - 1 / 3);
  let phi: Solution;
  beforeAll(async () => void (phi = (await solvation(ION, options)).potential()));

  test("has Debye and Hückel's potential in kT/e, finite on the charge", () => {
    const { grid, values } = phi;
    const center = (grid.size - 1) / 2;
    expect(phi.at([1, 2, 4]).value / outside(Math.sqrt(21))).toBeCloseTo(1, 2);
    expect(phi.at([1, 0, 0]).value / inside(1)).toBeCloseTo(1, 3);
    expect(phi.at([1, 0, 0]).flux[0] / (-COULOMB / KT)).toBeCloseTo(1, 3);
    expect(values[center + 2] / inside(1.2)).toBeCloseTo(1, 3);
    expect(phi.fluxes()[0][center + 2] / (-COULOMB / KT / 1.2 ** 2)).toBeCloseTo(1, 3);
    expect(values[center] / inside(0.2)).toBeCloseTo(1, 3);
  });

  test("has one potential and one flux on both sides of its surface", async () => {
    const points = await surfaceValues(phi);
    expect(points.length).toBeGreaterThan(250);
    for (const side of points.flatMap((point) => [point.inside, point.outside!])) {
      expect(Math.abs(side.value / outside(3) - 1)).toBeLessThan(0.02);
      expect(Math.abs(side.normalFlux / (-COULOMB / KT / 9) - 1)).toBeLessThan(0.03);
    }
  });
});

test("a molecule without charges has no energy", async () => {
  expect((await solvation(chargedBall(2, []), { spacing: 1 })).energyKcalPerMol).toBe(0);
});

test("a charge that the grid cannot tell from the surface brings a warning", async () => {
  const { warnings } = await solvation(chargedBall(2, [[1.7, 0, 0, 1]]), { spacing: 0.8, order: 2 });
  expect(warnings[0]).toMatch(/1 of the charges is within one spacing .* atom 2, at \(1\.7, 0, 0\), is only 0\.3 Å/);
});

test.each([
  [chargedBall(2, [[5, 0, 0, 1]]), {}, /atom 2, at \(5, 0, 0\), has a charge but lies in the solvent/],
  [chargedBall(2, [[0, 0, 0, NaN]]), {}, /atom 2 needs a finite charge/],
  [{ ...chargedBall(2, [[0, 0, 0, 1]]), charges: [1] }, {}, /2 atoms need as many charges/],
  ["ion.pqr", {}, /must have centers, radii and charges/],
  [{ centers: [-9, 0, 0, 9, 0, 0], radii: [1, 1], charges: [1, 1] }, { spacing: 6 }, /^spacing: .*smaller/],
  [ION, { spacing: 0.001 }, /^spacing: .* cells need about .* larger spacing/],
  [ION, { ionicStrength: -1 }, /^ionicStrength: must be a number that is not negative/],
  [ION, { surface: "sas" }, /^surface: must be excluded, vdw or gaussian/],
  [ION, { spaceing: 1 }, /did you mean "spacing"/],
])("bad input is refused with its cause (%#)", async (atoms, options, message) => {
  const failure = await solvation(atoms as never, options as never).catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(InputError);
  expect((failure as InputError).message).toMatch(message);
});

test("a solve can be cancelled", () =>
  expect(solvation(ION, { signal: AbortSignal.abort("enough") })).rejects.toBe("enough"));
