import type { Field, Material, Problem } from "@jumpgrid/core";
import { valueAt } from "@jumpgrid/core/complex";
import { REACTION_SHARE } from "../constants.js";
import { type Equation, equationOf } from "./equation.js";

type Part = (field: Field | undefined) => Field | undefined;

const realPart: Part = (field) => field;
const imaginaryPart: Part = (field) => field?.imaginary;
const gradient = new Float64Array(3);
/** The number of ∂ₐ∂ᵦ among the derivatives, by a and b. */
const SECOND_DERIVATIVE = [
  [4, 9, 8],
  [9, 5, 7],
  [8, 7, 6],
];

/** −∇·(B∇u) + v·∇u + c·u = −Σ Bₐᵦ ∂ₐ∂ᵦu + (v − ∇·B)·∇u + c·u at a point of a region. */
export function differentialEquation(
  problem: Problem,
  units: readonly number[],
  region: number,
  x: number,
  y: number,
  z: number,
): Equation {
  const { material } = problem.regions[region];
  const real = coefficientsOf(material, realPart, units, x, y, z);
  const imaginary = problem.complex ? coefficientsOf(material, imaginaryPart, units, x, y, z) : undefined;
  const modulus = (d: number): number => (imaginary ? Math.hypot(real[d], imaginary[d]) : Math.abs(real[d]));
  let size = REACTION_SHARE * modulus(0);
  for (let axis = 0; axis < units.length; axis++) size += (modulus(1 + axis) / 2 + modulus(4 + axis)) / units.length;
  const source: Equation["datumIn"] = ({ regions }) => valueAt(regions[region].material.source, [x, y, z]);
  return equationOf(problem, [{ real, imaginary, size }], source, true);
}

function coefficientsOf(
  material: Material,
  part: Part,
  units: readonly number[],
  x: number,
  y: number,
  z: number,
): number[] {
  const dimension = units.length;
  const { diffusion, diffusionMatrix, velocity, reaction } = material;
  const coefficients = [part(reaction)?.at(x, y, z) ?? 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  /** Leaves the field's gradient in `gradient`. */
  const evaluate = (field: Field | undefined): number => {
    if (field && field.constant === undefined) field.gradient(gradient, x, y, z);
    else gradient[0] = gradient[1] = gradient[2] = 0;
    return field?.at(x, y, z) ?? 0;
  };
  const scalar = diffusionMatrix ? 0 : evaluate(part(diffusion));
  for (let a = 0; a < dimension; a++) {
    if (diffusionMatrix) {
      for (let b = 0; b < dimension; b++) {
        coefficients[SECOND_DERIVATIVE[a][b]] -= evaluate(part(diffusionMatrix[a][b])) / (units[a] * units[b]);
        coefficients[1 + a] -= gradient[b] / units[a];
      }
    } else {
      coefficients[4 + a] = -scalar / units[a] ** 2;
      coefficients[1 + a] = -gradient[a] / units[a];
    }
    coefficients[1 + a] += (part(velocity?.[a])?.at(x, y, z) ?? 0) / units[a];
  }
  return coefficients;
}
