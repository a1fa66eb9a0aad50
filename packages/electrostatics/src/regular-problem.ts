import { type Box, constantField, type Jump, type Material, type Problem, type Shape } from "@jumpgrid/core";
import type { Charges } from "./charges.js";
import { bjerrumLength, screening } from "./constants.js";
import type { Settings } from "./settings.js";

export const SOLUTE = 0;

/** The factor that turns Σ qᵢ/rᵢ into G, the potential in kT/e of the charges in unbounded solute. */
export function coulombScale({ temperature, soluteDielectric }: Settings): number {
  return bjerrumLength(temperature) / soluteDielectric;
}

/**
 * The linearised Poisson-Boltzmann equation for u = φ − G in the solute and u = φ in the solvent. It has no source:
 * the charges act through the jumps [u] = G and [ε ∂u/∂n] = ε(solute)·∂G/∂n. G stays out of the solvent, where it is
 * many times φ and its truncation error would swamp it.
 */
export function regularProblem(shape: Shape, charges: Charges, box: Box, settings: Settings): Problem {
  const { soluteDielectric, solventDielectric, ionicStrength, temperature } = settings;
  const kappa = screening(ionicStrength, solventDielectric, temperature);
  const scale = coulombScale(settings);
  const jump: Jump = {
    value: (x, y, z) => scale * charges.coulomb(x, y, z),
    flux(x, y, z, nx, ny, nz) {
      const [gx, gy, gz] = charges.coulombGradient(x, y, z);
      return soluteDielectric * scale * (gx * nx + gy * ny + gz * nz);
    },
  };
  const farScale = bjerrumLength(temperature) / solventDielectric;
  return {
    dimension: 3,
    box,
    regions: [
      { name: "solute", shape, material: material(soluteDielectric, 0) },
      { name: "solvent", material: material(solventDielectric, kappa) },
    ],
    jump: () => jump,
    boundaryTypes: ["dirichlet"],
    boundary: (_side, _region, x, y, z) => ({
      type: "dirichlet",
      rank: 0,
      a: 1,
      b: 0,
      // A scheme often asks only for the type, and the value is a sum over all charges.
      get value() {
        return farScale * charges.screened(x, y, z, kappa);
      },
    }),
  };
}

function material(dielectric: number, kappa: number): Material {
  return {
    diffusion: constantField(dielectric),
    reaction: constantField(dielectric * kappa ** 2),
    source: constantField(0),
  };
}
