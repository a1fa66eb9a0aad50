import type { Monitor, Problem } from "@jumpgrid/core";
import { SparseBuilder } from "@jumpgrid/linalg";
import { sampleUnknowns } from "@jumpgrid/space";
import { type Fallback, irregularRow } from "./irregular-row.js";
import { type Mesh, NODES_BETWEEN_REPORTS, type Recipe } from "./mesh.js";
import { stridesOf } from "./regular-scheme.js";
import type { Rows } from "./rows.js";
import type { Formula } from "./stencil.js";

/** A term of the equation at the nodes: rows·u − corrections·data, with the data those of each irregular node's site. */
export interface Term {
  readonly rows: Rows;
  /** In the order of the mesh's sites. */
  readonly corrections: readonly Float64Array[];
}

export interface Equations {
  /** −∇·(diffusion ∇u) + reaction·u, with the reaction at the node itself. */
  readonly diffusion: Term;
  /** velocity·∇u */
  readonly convection?: Term;
  readonly fallbacks: ReadonlyMap<Fallback, readonly number[]>;
}

export async function assemble(problem: Problem, mesh: Mesh, recipe: Recipe, monitor?: Monitor): Promise<Equations> {
  const { layout, sites } = mesh;
  const diffusions: Formula[] = [];
  const convections: (Formula | undefined)[] = [];
  const fallbacks = new Map<Fallback, number[]>();
  for (const { fallback } of recipe.attempts) if (fallback) fallbacks.set(fallback, []);
  fallbacks.set("weakRows", []);
  for (const [node, site] of sites) {
    if (diffusions.length % NODES_BETWEEN_REPORTS === 0) await monitor?.("assembly", diffusions.length / sites.size);
    const { diffusion, convection, fallback } = irregularRow(problem, layout, node, site, recipe);
    diffusions.push(diffusion);
    convections.push(convection);
    if (fallback) fallbacks.get(fallback)?.push(node);
  }

  const materials = problem.regions.map(({ material }) => material);
  const sample = (fields: Parameters<typeof sampleUnknowns>[1]): Float64Array => {
    const values = new Float64Array(layout.grid.size);
    sampleUnknowns(mesh.unknowns, fields, values);
    return values;
  };
  const strides = stridesOf(layout, recipe.regular.directions);
  const arms = recipe.regular.conductances(problem, layout).flatMap((conductances, d): Arm[] => [
    { step: -strides[d], values: conductances, from: -strides[d], factor: -1 },
    { step: strides[d], values: conductances, from: 0, factor: -1 },
  ]);
  const diffusion = buildTerm(mesh, arms, diffusions, -1, sample(materials.map(({ reaction }) => reaction)));
  if (!materials.some(({ velocity }) => velocity)) return { diffusion, fallbacks };

  // Central differences, Adams and Li's (2.4).
  const slopes = problem.box.flatMap((_, axis): Arm[] => {
    const values = sample(materials.map(({ velocity }) => velocity?.[axis]));
    const spacing = layout.grid.spacing[axis];
    return [-1, 1].map((sign) => ({ step: sign * strides[axis], values, from: 0, factor: sign / (2 * spacing) }));
  });
  return { diffusion, convection: buildTerm(mesh, slopes, convections, 1, sample([])), fallbacks };
}

/** At a regular node i, the entry in column i + step is factor·values[i + from]. */
interface Arm {
  readonly step: number;
  readonly values: Float64Array;
  readonly from: number;
  readonly factor: number;
}

/** Joins the regular rows and `sign` times the irregular ones, whose sums it adds to `rowSums`. */
function buildTerm(
  { layout, unknowns, sites }: Mesh,
  arms: readonly Arm[],
  formulas: readonly (Formula | undefined)[],
  sign: number,
  rowSums: Float64Array,
): Term {
  const { size, dimension } = layout.grid;
  const rows = new SparseBuilder(size, arms.length * size + 3 ** dimension * sites.size);
  const irregular = Int32Array.from(sites.keys());
  let node = 0;
  let next = 0;
  for (const run of unknowns.runs) {
    for (; node < run.node; node++) rows.endRow();
    for (const end = node + run.to - run.from; node < end; node++) {
      if (node === irregular[next]) {
        const formula = formulas[next];
        next++;
        formula?.expansions.forEach(({ node: other, onJet }, k) => {
          const weight = sign * formula.weights[k];
          if (other !== node && weight !== 0) rows.add(other, weight);
          // Σ weight·onJet[0] = 0, and onJet[0] differs from 1 only by a jump of the reaction. So this sums the weights
          // without cancellation.
          rowSums[node] -= weight * (onJet[0] - 1);
        });
      } else {
        for (const { step, values, from, factor } of arms) rows.add(node + step, factor * values[node + from]);
      }
      rows.endRow();
    }
  }
  for (; node < size; node++) rows.endRow();
  const corrections = formulas.map((formula) => formula?.onData.map((weight) => sign * weight) ?? new Float64Array(0));
  return { rows: { ...rows.build(), rowSums }, corrections };
}
