import { InputError, type Solution } from "@jumpgrid/core";
import { sidedInterpolant, type Interpolant } from "./interpolation.js";

/** What a picture shows of a complex solution. The phase is in radians, from −π to π. */
export type Part = "real" | "imaginary" | "modulus" | "phase";

/** The real quantity that a picture shows. */
export interface Quantity {
  readonly label: string;
  readonly at: Interpolant;
}

const PARTS: Readonly<Record<Part, { label: string; of: (real: number, imaginary: number) => number }>> = {
  real: { label: "Re u", of: (real) => real },
  imaginary: { label: "Im u", of: (_, imaginary) => imaginary },
  modulus: { label: "abs u", of: Math.hypot },
  phase: { label: "arg u", of: (real, imaginary) => Math.atan2(imaginary, real) },
};

/** The two parts are interpolated first, since modulus and phase are not smooth. */
export function chooseQuantity(solution: Solution, part: Part): Quantity {
  if (!Object.hasOwn(PARTS, part)) {
    throw new InputError(`must be one of ${Object.keys(PARTS).join(", ")}, not "${part}"`, { key: "part" });
  }
  const { label, of } = PARTS[part];
  const real = sidedInterpolant(solution);
  if (part === "real") return { label: solution.imaginary ? label : "u", at: real };
  const imaginary = solution.imaginary && sidedInterpolant(solution.imaginary);
  return {
    label,
    at(point, region) {
      const value = real(point, region);
      return Number.isNaN(value) ? NaN : of(value, imaginary?.(point, region) ?? 0);
    },
  };
}
