import { type LinearOperator, nodeIndices } from "@jumpgrid/core";
import { createStencil, type StencilTerm, type Workspace } from "@jumpgrid/kernels";
import type { CentroidRule } from "./centroid-rule.js";
import { massOf } from "./elements.js";
import type { Incidence, Mesh } from "./mesh.js";

type Factor = "diffusion" | "reaction";

/** The standard finite-element rows (22), (26), (27) and (30), applied without a matrix on runs of regular nodes. */
export function regularRows(
  rule: CentroidRule,
  workspace: Workspace,
  runs: readonly number[],
): LinearOperator["apply"] {
  const termsOf = (factor: Factor): StencilTerm[] => {
    const constants = rule.problem.regions.map(({ material }) => material[factor].constant ?? NaN);
    if (constants.some(Number.isNaN)) return termsByElement(rule, factor, workspace);
    return termsByStar(rule.mesh, factor, constants, workspace, runs);
  };
  if (rule.problem.regions.every(({ material }) => material.reaction.constant === 0)) {
    return createStencil(workspace, runs, termsOf("diffusion"));
  }
  const rowSums = workspace.vector(rule.mesh.grid.size);
  rule.integrate("reaction", rowSums);
  return createStencil(workspace, runs, [...termsOf("diffusion"), ...termsOf("reaction")], rowSums);
}

/** Where the factor is constant in each region, a whole star is one stencil. */
function termsByStar(
  mesh: Mesh,
  factor: Factor,
  constants: readonly number[],
  workspace: Workspace,
  runs: readonly number[],
): StencilTerm[] {
  const { grid, stars, layout } = mesh;
  return stars.map((star, parity) => {
    const coefficient = workspace.vector(grid.size);
    for (let run = 0; run < runs.length; run += 2) {
      const [i, j, k] = nodeIndices(grid, runs[run]);
      const first = runs[run] + ((i + j + k + parity) % stars.length);
      for (let node = first; node < runs[run + 1]; node += stars.length) {
        coefficient[node] = constants[layout.regions[node]];
      }
    }
    return { ...stencilOf(mesh, factor, star), coefficient };
  });
}

/** Otherwise each element round the node is one, whose coefficients are those of the cells, shifted. */
function termsByElement(rule: CentroidRule, factor: Factor, workspace: Workspace): StencilTerm[] {
  const { mesh } = rule;
  const margin = Math.max(...mesh.offsets);
  return mesh.elements.flatMap((element) => {
    const values = workspace.vector(margin + mesh.grid.size);
    rule.sample(factor, element, values.subarray(margin));
    return element.corners.map((corner, vertex) => ({
      ...stencilOf(mesh, factor, [{ element, vertex }]),
      coefficient: values.subarray(margin - mesh.offsets[corner]),
    }));
  });
}

function stencilOf({ offsets }: Mesh, factor: Factor, star: readonly Incidence[]): Omit<StencilTerm, "coefficient"> {
  const weights = new Map<number, number>();
  for (const { element, vertex } of star) {
    element.corners.forEach((corner, other) => {
      const offset = offsets[corner] - offsets[element.corners[vertex]];
      const weight = factor === "diffusion" ? element.stiffness[vertex][other] : massOf(element);
      if (offset !== 0 && weight !== 0) weights.set(offset, (weights.get(offset) ?? 0) + weight);
    });
  }
  return { offsets: [...weights.keys()], weights: [...weights.values()] };
}
