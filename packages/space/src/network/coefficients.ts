import type { Field, Material, Problem, SurfaceField } from "@jumpgrid/core";
import type { Crossing } from "@jumpgrid/geometry";

/** The field for the diffusion along an axis. */
export function diffusionAlong({ diffusion, diffusionMatrix }: Material, axis: number): Field {
  return diffusionMatrix?.[axis][axis] ?? diffusion;
}

export function modulusAt(field: Field, x: number, y: number, z: number): number {
  const real = field.at(x, y, z);
  return field.imaginary ? Math.hypot(real, field.imaginary.at(x, y, z)) : Math.abs(real);
}

export function surfaceModulus(field: SurfaceField, { x, y, z, nx, ny, nz }: Crossing): number {
  return Math.hypot(field(x, y, z, nx, ny, nz), field.imaginary?.(x, y, z, nx, ny, nz) ?? 0);
}

/** |n·diffusion·n| at a crossing. */
export function normalDiffusion({ diffusion, diffusionMatrix }: Material, { x, y, z, nx, ny, nz }: Crossing): number {
  if (!diffusionMatrix) return modulusAt(diffusion, x, y, z);
  const normal = [nx, ny, nz];
  let [real, imaginary] = [0, 0];
  for (const [a, row] of diffusionMatrix.entries()) {
    for (const [b, entry] of row.entries()) {
      real += normal[a] * normal[b] * entry.at(x, y, z);
      imaginary += normal[a] * normal[b] * (entry.imaginary?.at(x, y, z) ?? 0);
    }
  }
  return Math.hypot(real, imaginary);
}

export function vanishes({ constant, imaginary }: Field): boolean {
  return constant === 0 && (!imaginary || imaginary.constant === 0);
}

/** Whether the reaction may be negative or complex somewhere, or a Robin condition complex. */
export function mayHaveWaves({ complex, regions }: Problem): boolean {
  return complex === true || regions.some(({ material: { reaction } }) => (reaction.constant ?? -1) < 0);
}

/** Sets out[shift + i] = factor·|field| at (xs[i], y, z) for from ≤ i < to. */
export type ModulusSampler = (
  field: Field,
  factor: number,
  out: Float64Array,
  shift: number,
  from: number,
  to: number,
  y: number,
  z: number,
) => void;

export function modulusSampler(xs: Float64Array): ModulusSampler {
  const line = new Float64Array(xs.length);
  return (field, factor, out, shift, from, to, y, z) => {
    if (field.constant === undefined) {
      field.line(line, xs, from, to, y, z);
      for (let i = from; i < to; i++) out[shift + i] = factor * Math.abs(line[i]);
    } else {
      out.fill(factor * Math.abs(field.constant), shift + from, shift + to);
    }
    if (!field.imaginary) return;
    field.imaginary.line(line, xs, from, to, y, z);
    for (let i = from; i < to; i++) out[shift + i] = Math.hypot(out[shift + i], factor * line[i]);
  };
}

/**
 * The Bernoulli function P/(eᴾ − 1). Exponential fitting (Scharfetter and Gummel) puts it on the conductance towards
 * a neighbour, with P = v·h/β for the flow towards it. Its floor keeps the row of a node on an inflow face from vanishing.
 */
export function bernoulli(peclet: number): number {
  if (peclet === 0) return 1;
  const size = Math.abs(peclet);
  return Math.max(size / Math.expm1(size), 1e-6) + Math.max(-peclet, 0);
}
