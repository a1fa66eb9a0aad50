import { type Field, InputError, type Material, pointOf, type Triple } from "@jumpgrid/core";
import { mirrored, pointAt, scaled, triple } from "./lattice.js";
import type { Numbering } from "./numbering.js";

/** Sets `out` at each interior unknown to the value of its region's field. */
export function sampleInterior(
  { grid, spans }: Numbering,
  fields: readonly (Field | undefined)[],
  out: Float64Array,
): void {
  const [xs, ys, zs] = grid.coordinates;
  const line = new Float64Array(xs.length);
  for (const { region, from, to, j, k, first } of spans) {
    const field = fields[region];
    if (!field) continue;
    field.line(line, xs, from, to, ys[j], zs[k]);
    out.set(line.subarray(from, to), first);
  }
}

/** The diffusion of each region at its real nodes and its ghosts. */
export class NodalDiffusion {
  /** By unknown, the entries of the matrix. A scalar is on the diagonal; the rest is absent if no region has a matrix. */
  readonly entries: Float64Array[][] = [[], [], []];
  /** The ghosts within the box at which the diffusion is not defined, or not positive. */
  readonly extrapolated = new Set<number>();

  constructor(private readonly numbering: Numbering) {
    const materials = numbering.problem.regions.map(({ material }) => material);
    const isScalar = materials.every(({ diffusionMatrix }) => !diffusionMatrix);
    for (let a = 0; a < numbering.grid.dimension; a++) {
      for (let b = isScalar ? a : 0; b <= a; b++) {
        const fields = materials.map((one) => one.diffusionMatrix?.[a][b] ?? (a === b ? one.diffusion : undefined));
        const values = isScalar && a > 0 ? this.entries[0][0] : this.sample(fields, a === b);
        this.entries[a][b] = values;
        this.entries[b][a] = values;
      }
    }
  }

  private sample(fields: readonly (Field | undefined)[], positive: boolean): Float64Array {
    const { numbering } = this;
    const { grid, regions, real, ghosts, nodes } = numbering;
    const out = new Float64Array(numbering.size);
    sampleInterior(numbering, fields, out);
    for (const node of nodes.dirichletSides.keys()) {
      out[real[node]] = fields[regions[node]]?.at(...pointOf(grid, node)) ?? 0;
    }
    ghosts.forEach(({ region, at, inner, face }, unknown) => {
      const field = fields[region];
      if (!field) return;
      out[unknown] = face === undefined ? valueIfDefined(field, pointAt(grid, at)) : NaN;
      if (out[unknown] > (positive ? 0 : -Infinity)) return;
      if (face === undefined) this.extrapolated.add(unknown);
      const near = out[numbering.at(region, inner)];
      const behind = numbering.at(region, mirrored(at, inner));
      const far = behind >= ghosts.length ? out[behind] : near;
      // Linear extrapolation, of the logarithm where the sign must be kept.
      out[unknown] = positive ? near * (near / far) : 2 * near - far;
    });
    return out;
  }
}

function valueIfDefined(field: Field, point: Triple): number {
  try {
    return field.at(...point);
  } catch (error) {
    if (error instanceof InputError) return NaN;
    throw error;
  }
}

/** diffusion·vector at a point. */
export function timesDiffusion({ diffusion, diffusionMatrix }: Material, point: Triple, vector: Triple): Triple {
  if (!diffusionMatrix) return scaled(vector, diffusion.at(...point));
  return triple((a) => diffusionMatrix.at(a)?.reduce((sum, entry, b) => sum + entry.at(...point) * vector[b], 0) ?? 0);
}

/** The diffusion at a point, or the largest eigenvalue of a matrix (Section 5), by the trigonometric formula. */
export function largestDiffusion({ diffusion, diffusionMatrix }: Material, point: Triple): number {
  const scale = diffusion.at(...point);
  if (!diffusionMatrix) return scale;
  // The matrix over its mean diagonal, less the identity, has no trace. In 2D a zero row and column complete it.
  const entry = (a: number, b: number): number =>
    b < diffusionMatrix.length ? diffusionMatrix[a][b].at(...point) / scale - (a === b ? 1 : 0) : 0;
  const [xx, yy, zz, xy, xz, yz] = [entry(0, 0), entry(1, 1), entry(2, 2), entry(0, 1), entry(0, 2), entry(1, 2)];
  const spread = Math.sqrt((xx * xx + yy * yy + zz * zz) / 6 + (xy * xy + xz * xz + yz * yz) / 3);
  if (spread < Number.EPSILON) return scale;
  const determinant = xx * yy * zz + 2 * xy * xz * yz - xx * yz * yz - yy * xz * xz - zz * xy * xy;
  const angle = Math.acos(Math.min(Math.max(determinant / (2 * spread ** 3), -1), 1)) / 3;
  return scale * (1 + 2 * spread * Math.cos(angle));
}
