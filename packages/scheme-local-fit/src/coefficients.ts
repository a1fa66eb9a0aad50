import type { Field, Material } from "@jumpgrid/core";
import type { Workspace } from "@jumpgrid/kernels";
import { sampleUnknowns, type Unknowns } from "@jumpgrid/space";

/** factor·values·(a sum of derivatives), each derivative named by its one or two axes. */
export interface Term {
  readonly derivatives: readonly (readonly number[])[];
  readonly factor: number;
  /** By position. */
  readonly values: Float64Array;
}

/** The real or the imaginary part of the operator −Σ Bₐᵦ ∂ₐ∂ᵦ + (v − ∇·B)·∇ + c, at the unknowns. */
export interface Coefficients {
  readonly terms: readonly Term[];
  readonly reaction?: Float64Array;
}

type Pick = (material: Material) => Field | undefined;

/** Whether some region's diffusion has entries off the diagonal. */
export function hasMixedDerivatives({ problem }: Unknowns): boolean {
  return problem.regions.some(({ material }) =>
    material.diffusionMatrix?.some((row, a) =>
      row.some((entry, b) => a !== b && (entry.constant !== 0 || entry.imaginary)),
    ),
  );
}

/** The real part, and then the imaginary part if the problem is complex. Terms that vanish are left out. */
export function sampleCoefficients(unknowns: Unknowns, workspace: Workspace): Coefficients[] {
  const parts = unknowns.problem.complex ? [false, true] : [false];
  return parts.map((imaginary) => samplePart(unknowns, workspace, imaginary));
}

function samplePart(unknowns: Unknowns, workspace: Workspace, imaginary: boolean): Coefficients {
  const { regions, box } = unknowns.problem;
  const axes = box.map((_, axis) => axis);
  const fieldsOf = (pick: Pick): (Field | undefined)[] =>
    regions.map(({ material }) => (imaginary ? pick(material)?.imaginary : pick(material)));
  const sample = (pick: Pick, always = false): Float64Array | undefined => {
    const fields = fieldsOf(pick);
    if (!always && fields.every((field) => field === undefined || field.constant === 0)) return undefined;
    const values = workspace.vector(unknowns.size);
    sampleUnknowns(unknowns, fields, values);
    return values;
  };
  const terms: Term[] = [];
  const add = (derivatives: number[][], factor: number, values?: Float64Array): void => {
    if (values) terms.push({ derivatives, factor, values });
  };

  // Each entry of B, and the axes along which it is differentiated, paired with those to whose drift that adds.
  const entries: { pick: Pick; pairs: number[][] }[] = [];
  if (regions.some(({ material }) => material.diffusionMatrix)) {
    for (const a of axes) {
      for (const b of axes.slice(a)) {
        const pick: Pick = ({ diffusion, diffusionMatrix }) =>
          diffusionMatrix?.[a][b] ?? (a === b ? diffusion : undefined);
        add([[a, b]], a === b ? -1 : -2, sample(pick, a === b && !imaginary));
        entries.push({
          pick,
          pairs:
            a === b
              ? [[a, a]]
              : [
                  [a, b],
                  [b, a],
                ],
        });
      }
    }
  } else {
    const pairs = axes.map((axis) => [axis, axis]);
    add(
      pairs,
      -1,
      sample(({ diffusion }) => diffusion, !imaginary),
    );
    entries.push({ pick: ({ diffusion }) => diffusion, pairs });
  }

  const varying = entries.filter(({ pick }) => fieldsOf(pick).some((field) => field && field.constant === undefined));
  const drift = axes.map((axis) => sample(({ velocity }) => velocity?.[axis], varying.length > 0));
  for (const { pick, pairs } of varying) subtractSlopes(unknowns, fieldsOf(pick), pairs, drift as Float64Array[]);
  drift.forEach((values, axis) => add([[axis]], 1, values));
  return { terms, reaction: sample(({ reaction }) => reaction) };
}

function subtractSlopes(
  { runs, layout: { grid, regions } }: Unknowns,
  fields: readonly (Field | undefined)[],
  pairs: readonly number[][],
  drift: readonly Float64Array[],
): void {
  const gradient = new Float64Array(3);
  const [xs, ys, zs] = grid.coordinates;
  for (const { from, to, j, k, node, position } of runs) {
    for (let step = 0; step < to - from; step++) {
      const field = fields[regions[node + step]];
      if (field === undefined || field.constant !== undefined) continue;
      field.gradient(gradient, xs[from + step], ys[j], zs[k]);
      for (const pair of pairs) drift[pair[1]][position + step] -= gradient[pair[0]];
    }
  }
}
