import { nodalErrors, pointErrors } from "@jumpgrid/analysis/internal";
import { type Field, InputError, type Solution } from "@jumpgrid/core";
import { namedParts } from "../parts.js";
import { type Interpolant, pointwise, sidedInterpolant } from "./interpolation.js";

/** What a picture shows of a complex solution. The phase is in radians, from −π to π. */
export type Part = "real" | "imaginary" | "modulus" | "phase";

/** The real quantity that a picture shows. */
export interface Quantity {
  readonly label: string;
  readonly at: Interpolant;
}

const PARTS: Readonly<Record<Part, { label: string; of: (real: number, imaginary: number) => number }>> = {
  real: { label: "Re", of: (real) => real },
  imaginary: { label: "Im", of: (_, imaginary) => imaginary },
  modulus: { label: "abs", of: Math.hypot },
  phase: { label: "arg", of: (real, imaginary) => Math.atan2(imaginary, real) },
};

/** A part of u, or given `exact` of its error. The parts are interpolated first: modulus and phase are not smooth. */
export function chooseQuantity(solution: Solution, part: Part, exact?: readonly Field[]): Quantity {
  if (!Object.hasOwn(PARTS, part)) {
    throw new InputError(`must be one of ${Object.keys(PARTS).join(", ")}, not "${part}"`, { key: "part" });
  }
  const { label, of } = PARTS[part];
  const name = exact ? "error" : "u";
  const interpolants = exact ? errorParts(solution, exact) : valueParts(solution);
  const [real, imaginary] = [interpolants[0], interpolants.at(1)];
  if (part === "real") return { label: imaginary ? `${label} ${name}` : name, at: real };
  return {
    label: `${label} ${name}`,
    at(point, region) {
      const value = real(point, region);
      return Number.isNaN(value) ? NaN : of(value, imaginary?.(point, region) ?? 0);
    },
  };
}

function valueParts(solution: Solution): Interpolant[] {
  return namedParts(solution).map(([part]) =>
    solution.elements ? pointwise(solution, (point, region) => part.at(point, region).value) : sidedInterpolant(part),
  );
}

function errorParts(solution: Solution, exact: readonly Field[]): Interpolant[] {
  const { problem, grid, regions, elements } = solution;
  if (elements) return pointErrors(solution, exact).map((errorAt) => pointwise(solution, errorAt));
  return nodalErrors(solution, exact).map((values) => sidedInterpolant({ problem, grid, regions, values }));
}
