import type { Product } from "./complex.js";
import type { CompiledFlux } from "./convective-flux.js";
import { mapParts, sumOfProducts, TIME_AXIS } from "./datum.js";
import type { Datum } from "./datum.js";
import type { Context } from "./formulas.js";

export interface Operator {
  /** A scalar diffusion stands on the diagonal, with nothing beside it. */
  readonly diffusion: readonly (readonly (Datum | undefined)[])[];
  readonly velocity: readonly Datum[];
  readonly flux?: CompiledFlux;
  readonly reaction: Datum;
  readonly capacity: Datum;
}

/** The radius of the gap round a pole, as a fraction of the box. At its rim, cancellation costs a factor 2⁹ for each axis. */
const GAP = 2 ** -9;
/** Where the gap is bridged from, in radii. */
const PIERS = [-4, -3, -2, -1, 1, 2, 3, 4];

/** capacity·∂ₜu − Σ (∂ᵢβᵢⱼ·∂ⱼu + βᵢⱼ·∂ᵢ∂ⱼu) + velocity·∇u + ∇·F(u) + reaction·u, without the deltas at `poles`. */
export function deriveSource(
  { diffusion, velocity, flux, reaction, capacity }: Operator,
  u: Datum,
  poles: readonly (readonly number[])[],
  context: Context,
): Datum {
  const d = (datum: Datum, axis: number, order: 1 | 2 = 1): Datum =>
    mapParts(datum, (part) => part.derivative(axis, order));
  const sum: Product<Datum>[] = [];
  const add = (sign: number, ...factors: Datum[]): number => sum.push({ sign, factors });

  add(1, reaction, u);
  if (context.time) add(1, capacity, d(u, TIME_AXIS));
  for (const [i, row] of diffusion.entries()) {
    for (const [j, entry] of row.entries()) {
      if (!entry) continue;
      add(-1, d(entry, i), d(u, j));
      add(-1, entry, i === j ? d(u, i, 2) : d(d(u, Math.min(i, j)), Math.max(i, j)));
    }
  }
  velocity.forEach((component, axis) => add(1, component, d(u, axis)));
  if (flux) {
    const { speed, spread } = flux.along(u);
    speed.forEach((component, axis) => add(1, component, d(u, axis)));
    add(1, spread);
  }
  const source = sumOfProducts(sum, context);
  // In 1D a point source makes only a kink, where nothing is infinite.
  if (poles.length === 0 || context.box.length === 1) return source;
  const radius = GAP * Math.min(...context.box.map(([low, high]) => high - low));
  return mapParts(source, (part) => bridged(part, poles, radius));
}

/**
 * Near a pole of u, the terms of the source grow like r⁻ᵈ and cancel, which leaves only their rounding errors.
 * So within `radius` of it, values are interpolated along x from further off.
 */
function bridged(datum: Datum, poles: readonly (readonly number[])[], radius: number): Datum {
  if (datum.formula?.constant !== undefined) return datum;
  const near = (pole: readonly number[], y: number, z: number): boolean =>
    Math.abs(y - pole[1]) < radius && Math.abs(z - (pole[2] ?? 0)) < radius;
  const at: Datum["at"] = (x, y, z, t) => {
    for (const pole of poles) {
      const offset = (x - pole[0]) / radius;
      if (Math.abs(offset) >= 1 || !near(pole, y, z)) continue;
      let value = 0;
      for (const pier of PIERS) {
        let weight = 1;
        for (const other of PIERS) if (other !== pier) weight *= (offset - other) / (pier - other);
        value += weight * datum.at(pole[0] + pier * radius, y, z, t);
      }
      return value;
    }
    return datum.at(x, y, z, t);
  };
  return {
    varies: datum.varies,
    at,
    line(out, xs, from, to, y, z, t) {
      datum.line(out, xs, from, to, y, z, t);
      for (const pole of poles) {
        if (!near(pole, y, z)) continue;
        for (let i = from; i < to; i++) if (Math.abs(xs[i] - pole[0]) < radius) out[i] = at(xs[i], y, z, t);
      }
    },
    derivative: (axis, order) => bridged(datum.derivative(axis, order), poles, radius),
  };
}
