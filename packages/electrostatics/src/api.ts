import type { MonitorOptions, Solution, Warned } from "@jumpgrid/core";
import type { MoleculeOptions } from "@jumpgrid/geometry";

/** Lengths are in ångströms. */
export interface SolvationOptions extends MonitorOptions {
  /** The distance between grid nodes. Default 0.5. */
  readonly spacing?: number;
  /** Relative permittivity within the molecule. Default 1. */
  readonly soluteDielectric?: number;
  /** Default 78.54, that of water at 25 °C. */
  readonly solventDielectric?: number;
  /** In mol/L. The ions reach up to the molecule's surface. Default 0. */
  readonly ionicStrength?: number;
  /** In kelvins. It sets the screening and the potential's unit, but not the dielectrics. Default 298.15. */
  readonly temperature?: number;
  /** Default "excluded". */
  readonly surface?: MoleculeOptions["surface"];
  /** The radius of the probe that makes the "excluded" surface. Default 1.4. */
  readonly probeRadius?: number;
  /** The least distance from an atom's ball to the box. Default 4, or 10 with salt or dielectrics less than 50 times apart. */
  readonly margin?: number;
  /** Of the scheme. Default 4 for up to 50 atoms, and otherwise 2. */
  readonly order?: 2 | 4;
  /** As for `solve`. Default: one on small grids, and otherwise one for each core, up to 8. */
  readonly threads?: number;
  /** Bytes that the solve may take. The default, and the most, is the 4 GiB of a WebAssembly memory. */
  readonly memoryLimit?: number;
}

export interface Solvation extends Warned {
  /** The electrostatic work to move the molecule from a medium of its own dielectric into the solvent. */
  readonly energyKcalPerMol: number;
  readonly energyKJPerMol: number;
  /** In units of e. */
  readonly netCharge: number;
  readonly spacing: number;
  readonly order: number;
  readonly cells: readonly number[];
  readonly iterations: number;
  readonly seconds: { readonly total: number; readonly setup: number; readonly solve: number };
  /** The scheme's counts by name, every fallback among them. */
  readonly diagnostics: Readonly<Record<string, number>>;
  /**
   * The whole potential in kT/e, on the regions "solute" and "solvent". It stays finite: within half a spacing of a
   * charge it is that of an evenly charged ball.
   */
  potential(): Solution;
}
