import type { Atoms } from "@jumpgrid/core";
import type { SolvationOptions } from "../src/index.js";

export type Charge = readonly [x: number, y: number, z: number, charge: number];

/** e²/4πε₀ in kcal·Å/mol, kT in kcal/mol at 298.15 K, and the Debye length in Å of 1 M salt in water at 25 °C. */
export const COULOMB = 332.0637;
export const KT = 0.592485;
const DEBYE_AT_ONE_MOLAR = 3.04287;

export function kappaOf({ ionicStrength = 0, solventDielectric = 78.54, temperature = 298.15 }: SolvationOptions) {
  return Math.sqrt((ionicStrength * 78.54 * 298.15) / (solventDielectric * temperature)) / DEBYE_AT_ONE_MOLAR;
}

/** A neutral ball at the origin, with charges of no radius in it. */
export function chargedBall(radius: number, charges: readonly Charge[]): Atoms {
  return {
    centers: [0, 0, 0, ...charges.flatMap((charge) => charge.slice(0, 3))],
    radii: [radius, ...charges.map(() => 0)],
    charges: [0, ...charges.map((charge) => charge[3])],
  };
}

/** Kirkwood's series for the solvation energy, in kcal/mol. Its first term is Born's formula. */
export function kirkwood(radius: number, charges: readonly Charge[], options: SolvationOptions = {}): number {
  const { soluteDielectric: inner = 1, solventDielectric: outer = 78.54 } = options;
  const x = kappaOf(options) * radius;
  let energy = 0;
  for (const a of charges) {
    for (const b of charges) {
      const dot = (a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) / radius ** 2;
      const lengths = (Math.hypot(a[0], a[1], a[2]) * Math.hypot(b[0], b[1], b[2])) / radius ** 2;
      // term = lengthsⁿ·Pₙ(cos θ), and ratio = x·kₙ₊₁(x)/kₙ(x) for the modified spherical Bessel functions.
      for (let n = 0, term = 1, before = 0, ratio = x + 1; n < 200; n++) {
        const decay = ratio - n;
        energy += (a[3] * b[3] * term * (inner * (n + 1) - outer * decay)) / (inner * (inner * n + outer * decay));
        [before, term] = [term, ((2 * n + 1) * dot * term - n * lengths ** 2 * before) / (n + 1)];
        ratio = (x * x) / ratio + 2 * n + 3;
      }
    }
  }
  return (COULOMB * energy) / (2 * radius);
}

export const CASES: [name: string, radius: number, charges: Charge[], options: SolvationOptions][] = [
  ["a Born ion", 3, [[0, 0, 0, 1]], {}],
  ["a Born ion in 0.15 M salt", 3, [[0, 0, 0, 1]], { ionicStrength: 0.15 }],
  ["a charge 1.5 Å off centre", 3, [[0.5, 1, -1, 1]], {}],
  [
    "three charges in 0.5 M salt",
    4,
    [
      [2, 0.3, 0, 1],
      [-1, 1.5, 1, -1],
      [0, -1, -2, -0.5],
    ],
    { ionicStrength: 0.5, soluteDielectric: 4, solventDielectric: 60, temperature: 320 },
  ],
];
