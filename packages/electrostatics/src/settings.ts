import { checkRequirements, REQUIRE, type Requirement } from "@jumpgrid/core";
import type { SolvationOptions } from "./api.js";

export type Settings = Required<
  Omit<SolvationOptions, "probeRadius" | "threads" | "memoryLimit" | "signal" | "onProgress">
>;

const REQUIREMENTS: Record<keyof SolvationOptions, Requirement> = {
  spacing: REQUIRE.positive,
  soluteDielectric: REQUIRE.positive,
  solventDielectric: REQUIRE.positive,
  ionicStrength: REQUIRE.notNegative,
  temperature: REQUIRE.positive,
  surface: ["excluded, vdw or gaussian", (value) => ["excluded", "vdw", "gaussian"].includes(value as string)],
  probeRadius: REQUIRE.notNegative,
  margin: REQUIRE.positive,
  order: ["2 or 4", (value) => value === 2 || value === 4],
  threads: REQUIRE.threads,
  memoryLimit: REQUIRE.bytes,
  signal: REQUIRE.signal,
  onProgress: REQUIRE.function,
};

/** Order 4 takes twice as long. It pays on a few large balls, but not on the seams and cusps of a protein's surface. */
const MOST_ATOMS_AT_ORDER_4 = 50;
/** Up to this ratio of dielectrics the solvent's potential, and so its error on the box, has little share in the energy. */
const HIGH_CONTRAST = 1 / 50;

/** The options, checked and with their defaults. */
export function settingsOf(options: SolvationOptions, atoms: number): Settings {
  checkRequirements(options, REQUIREMENTS);
  const { spacing = 0.5, soluteDielectric = 1, solventDielectric = 78.54, ionicStrength = 0 } = options;
  const { temperature = 298.15, surface = "excluded", order = atoms <= MOST_ATOMS_AT_ORDER_4 ? 4 : 2 } = options;
  // The values on the box ignore the molecule's dielectric, and let ions into it. They improve with distance.
  const { margin = ionicStrength === 0 && soluteDielectric <= HIGH_CONTRAST * solventDielectric ? 4 : 10 } = options;
  return { spacing, soluteDielectric, solventDielectric, ionicStrength, temperature, surface, margin, order };
}
