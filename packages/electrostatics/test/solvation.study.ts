import { expect, test } from "vitest";
import { solvation } from "../src/index.js";
import { CASES, chargedBall, kirkwood } from "./kirkwood.js";

test.each(CASES)("%s, with the default settings", async (name, radius, charges, options) => {
  const { energyKcalPerMol } = await solvation(chargedBall(radius, charges), options);
  const error = Math.abs(energyKcalPerMol / kirkwood(radius, charges, options) - 1);
  process.stdout.write(`${name}: relative error ${error.toExponential(1)}\n`);
  expect(error).toBeLessThan(1e-3);
});

test("a helix of 120 atoms keeps its energy to 0.3% on a shifted grid and on a finer one", async () => {
  const along = Array.from({ length: 120 }, (_, atom) => atom);
  const helix = (turn: number) => ({
    centers: along.flatMap((atom) => {
      const [radius, angle] = [[2.3, 3.7, 5.1][atom % 3], turn + 0.58 * Math.floor(atom / 3) + 0.1 * (atom % 3)];
      return [radius * Math.cos(angle), radius * Math.sin(angle), 0.5 * Math.floor(atom / 3)];
    }),
    radii: along.map((atom) => [2, 1.85, 1.5][atom % 3]),
    charges: along.map((atom) => 0.5 * Math.sin(2.4 * atom) - 0.03),
  });
  const runs = [await solvation(helix(0)), await solvation(helix(0.3)), await solvation(helix(0), { spacing: 0.25 })];
  const [energy, ...others] = runs.map(({ energyKcalPerMol }) => energyKcalPerMol);
  process.stdout.write(`helix: ${[energy, ...others].map((each) => each.toFixed(2)).join(", ")} kcal/mol\n`);
  for (const other of others) expect(Math.abs(other / energy - 1)).toBeLessThan(3e-3);
});

test("each surface gives one energy wherever the molecule lies, and a fuller one gives less", async () => {
  const centers = [0, 0, 0, 2.9, 0.4, 0.3, 1.2, 2.8, -0.5];
  const atoms = { centers, radii: [1.8, 1.7, 1.9], charges: [0.7, -0.9, 0.4] };
  // Turned about z and carried far off.
  const moved = [0, 3, 6].flatMap((at) => {
    const [x, y, z] = centers.slice(at);
    return [0.6 * x - 0.8 * y - 150, 0.8 * x + 0.6 * y + 1000, z];
  });
  const energies = [];
  for (const surface of ["vdw", "excluded", "gaussian"] as const) {
    const options = { surface, order: 2, margin: 2 } as const;
    const here = await solvation(atoms, options);
    const there = await solvation({ ...atoms, centers: moved }, options);
    expect(Math.abs(there.energyKcalPerMol / here.energyKcalPerMol - 1)).toBeLessThan(surface === "vdw" ? 1e-2 : 3e-3);
    expect(here.netCharge).toBeCloseTo(0.2, 12);
    energies.push(here.energyKcalPerMol);
  }
  expect(energies[0]).toBeLessThan(Math.min(energies[1], energies[2]));
});
