import { type Field, isConstant, type Material } from "@jumpgrid/core";
import { complex, type Complex, dot, minus, plus, times, valueAt, ZERO } from "@jumpgrid/core/complex";
import { entryOf, GRADIENT, type Jet, secondDerivative } from "./jet.js";

/** Three coordinates, of which those beyond the dimension are 0. */
export type Point = readonly number[];

export function hasConstantCoefficients({ diffusion, diffusionMatrix, velocity = [], reaction }: Material): boolean {
  return [...(diffusionMatrix?.flat() ?? [diffusion]), ...velocity, reaction].every(isConstant);
}

export function gradientOf(jet: Jet, dimension: number): Complex[] {
  return [0, 1, 2].slice(0, dimension).map((axis) => entryOf(jet, GRADIENT + axis));
}

/** diffusion·gradient. */
export function fluxOf(
  { diffusion, diffusionMatrix }: Material,
  gradient: readonly Complex[],
  point: Point,
): Complex[] {
  if (!diffusionMatrix) {
    const factor = valueAt(diffusion, point);
    return gradient.map((slope) => times(factor, slope));
  }
  const entries = diffusionMatrix.map((row) => row.map((entry) => valueAt(entry, point)));
  return entries.map((row) => dot(row, gradient));
}

const realSlopes = new Float64Array(3);
const imaginarySlopes = new Float64Array(3);

/** −∇·(diffusion ∇u) + velocity·∇u + reaction·u, for the u whose jet is given. */
export function applyOperator(material: Material, dimension: number, jet: Jet, point: Point): Complex {
  const { diffusion, diffusionMatrix, velocity, reaction } = material;
  let sum = times(valueAt(reaction, point), entryOf(jet, 0));
  let loaded: Field | undefined;
  let value = ZERO;
  for (let i = 0; i < dimension; i++) {
    if (velocity) sum = plus(sum, times(valueAt(velocity[i], point), entryOf(jet, GRADIENT + i)));
    for (let j = 0; j < dimension; j++) {
      if (!diffusionMatrix && j !== i) continue;
      const field = diffusionMatrix?.[i][j] ?? diffusion;
      if (field !== loaded) {
        loaded = field;
        value = valueAt(field, point);
        field.gradient(realSlopes, point[0], point[1], point[2]);
        field.imaginary?.gradient(imaginarySlopes, point[0], point[1], point[2]);
      }
      const slope = complex(realSlopes[i], field.imaginary ? imaginarySlopes[i] : 0);
      sum = minus(sum, times(value, entryOf(jet, secondDerivative(i, j))));
      sum = minus(sum, times(slope, entryOf(jet, GRADIENT + j)));
    }
  }
  return sum;
}
