import { checkRequirements, REQUIRE, type Requirement } from "@jumpgrid/core";
import type { SolvationOptions } from "./api.js";

export type Settings = Required<Omit<SolvationOptions, "probeRadius" | "memoryLimit" | "signal" | "onProgress">>;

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
  memoryLimit: REQUIRE.bytes,
  signal: REQUIRE.signal,
  onProgress: REQUIRE.function,
};

/** The options, checked and with their defaults. */
export function settingsOf(options: SolvationOptions): Settings {
  checkRequirements(options, REQUIREMENTS);
  return {
    spacing: options.spacing ?? 0.5,
    soluteDielectric: options.soluteDielectric ?? 1,
    solventDielectric: options.solventDielectric ?? 78.54,
    ionicStrength: options.ionicStrength ?? 0,
    temperature: options.temperature ?? 298.15,
    surface: options.surface ?? "excluded",
    // The values on the box let ions into the molecule, so with salt they are right only farther out.
    margin: options.margin ?? (options.ionicStrength ? 10 : 4),
    order: options.order ?? 2,
  };
}
