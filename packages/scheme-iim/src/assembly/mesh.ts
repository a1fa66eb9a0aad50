import type { Monitor, Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { Unknowns } from "@jumpgrid/space";
import type { IrregularScheme } from "./irregular-row.js";
import { type RegularScheme, stridesOf } from "./regular-scheme.js";
import { irregularNodes, type Site } from "./sites.js";

/** All that tells one maximum-principle scheme from another. */
export interface Recipe extends IrregularScheme {
  readonly regular: RegularScheme;
}

/** What a discretisation needs of the geometry. It does not depend on coefficients, data or time. */
export interface Mesh {
  readonly layout: Layout;
  readonly unknowns: Unknowns;
  /** The irregular nodes, rising, and their projections. */
  readonly sites: ReadonlyMap<number, Site>;
}

export const NODES_BETWEEN_REPORTS = 256;

export async function createMesh(
  problem: Problem,
  layout: Layout,
  { regular }: Recipe,
  monitor?: Monitor,
): Promise<Mesh> {
  const unknowns = new Unknowns(problem, layout);
  const sites = new Map<number, Site>();
  for (const [node, site] of irregularNodes(unknowns, stridesOf(layout, regular.directions))) {
    if (sites.size % NODES_BETWEEN_REPORTS === 0) await monitor?.("projections", node / layout.grid.size);
    sites.set(node, site);
  }
  return { layout, unknowns, sites };
}
