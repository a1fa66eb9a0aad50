import { type Discretization, placeOf } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";

/** What each count means to a user. Borrowing is part of the method and costs no accuracy, so it gives no warning. */
const WARNINGS = {
  borrowedValues: undefined,
  pairedValues: "a body or gap is one node thick, so its two crossings together gave the fictitious value",
  fittedValues: "no grid line had nodes enough, so a least-squares fit of full order gave the fictitious value",
  loweredValues:
    "the grid does not resolve the surface, so a fit of lower order gave the fictitious value; use more cells",
  shortenedStencils: "a grid line had fewer nodes than its stencil needs, so the order is lower there; use more cells",
  unseenEdges: "a layer or gap lies between two neighbouring nodes and is ignored; use more cells",
  extrapolatedDiffusions: "the diffusion is not defined half a cell beyond its region, and was extrapolated",
} as const;

export type Fallback = keyof typeof WARNINGS;

/** The nodes at which the scheme left its usual path. */
export class Fallbacks {
  readonly #nodes = new Map<Fallback, number[]>();

  constructor(readonly layout: Layout) {}

  add(fallback: Fallback, node: number): void {
    if (!this.#nodes.get(fallback)?.push(node)) this.#nodes.set(fallback, [node]);
  }

  report(): Pick<Discretization, "diagnostics" | "warnings"> {
    const diagnostics: Record<string, number> = {};
    const warnings: string[] = [];
    for (const [name, warning] of Object.entries(WARNINGS)) {
      const nodes = this.#nodes.get(name as Fallback) ?? [];
      diagnostics[name] = nodes.length;
      if (!warning || nodes.length === 0) continue;
      const where = nodes.length === 1 ? "at" : `in ${nodes.length} places, the first at`;
      warnings.push(`${where} ${placeOf(this.layout.grid, nodes[0])}, ${warning}`);
    }
    return { diagnostics, warnings };
  }
}
