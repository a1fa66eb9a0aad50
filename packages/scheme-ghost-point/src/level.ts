import type { Monitor, Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { Unknowns } from "@jumpgrid/space";
import { NodalDiffusion } from "./diffusion.js";
import { EquationBuilder, type Equations } from "./equations.js";
import type { Fallbacks } from "./fallbacks.js";
import type { FluxSide } from "./flux-side.js";
import { type Condition, GhostRows } from "./ghost-rows.js";
import { findGhosts } from "./ghosts.js";
import { InteriorRows } from "./interior-rows.js";
import { nodeAt } from "./lattice.js";
import { Numbering } from "./numbering.js";

/** The discrete problem (41) on one grid, without its data. */
export interface Level {
  readonly numbering: Numbering;
  readonly equations: Equations;
  /** By ghost. */
  readonly conditions: readonly Condition[];
  readonly fallbacks: Fallbacks;
}

const STAGE = "assembly";

export async function assembleLevel(
  problem: Problem,
  layout: Layout,
  fluxSide: FluxSide,
  monitor?: Monitor,
): Promise<Level> {
  const { dimension, spacing } = layout.grid;
  const nodes = new Unknowns(problem, layout);
  const { ghosts, unresolved } = await findGhosts(nodes, async () => monitor?.(STAGE, 0));
  const numbering = new Numbering(nodes, ghosts);
  const { size, spans, firstInterior } = numbering;
  const diffusion = new NodalDiffusion(numbering);
  const entries = entriesInRow(dimension, problem) * size + 2 * 3 ** dimension * ghosts.length;
  const builder = new EquationBuilder(size, entries);

  const ghostRows = new GhostRows(numbering, fluxSide, builder);
  for (const [unknown, ghost] of ghosts.entries()) {
    if (unknown % 1024 === 0) await monitor?.(STAGE, unknown / size);
    ghostRows.add(ghost);
  }
  const h = Math.min(...spacing.slice(0, dimension));
  for (let unknown = ghosts.length; unknown < firstInterior; unknown++) {
    builder.close(1, 1, diffusion.entries[0][0][unknown] / h ** 2);
  }
  const interiorRows = new InteriorRows(numbering, diffusion, builder);
  for (const [index, { region, from, to, j, k, first }] of spans.entries()) {
    if (index % 256 === 0) await monitor?.(STAGE, first / size);
    for (let i = from; i < to; i++) interiorRows.add(region, i, j, k, first + i - from);
  }
  return {
    numbering,
    equations: builder.build(),
    conditions: ghostRows.conditions,
    fallbacks: {
      movedStencils: ghostRows.fallbacks.moved,
      linearStencils: ghostRows.fallbacks.linear,
      unresolvedNodes: unresolved,
      lopsidedMixedDerivatives: interiorRows.lopsided,
      extrapolatedDiffusions: [...diffusion.extrapolated].map((ghost) => nodeAt(layout.grid, ghosts[ghost].at)),
    },
  };
}

/** The nodes in the equation at a real node. */
export function entriesInRow(dimension: number, problem?: Problem): number {
  return 1 + 2 * dimension * (problem?.regions.some(({ material }) => material.diffusionMatrix) ? dimension : 1);
}
