import { coordinatesOf, type Notice, type Operator } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";

/** What each count means to a user. Borrowing is part of the method and costs no accuracy, so it gives no notice. */
const NOTICES = {
  borrowedValues: undefined,
  pairedValues: {
    code: "paired-crossings",
    wording: "a body or gap is one node thick, so its two crossings together gave the fictitious value",
  },
  fittedValues: {
    code: "fitted-values",
    wording: "no grid line had nodes enough, so a least-squares fit of full order gave the fictitious value",
  },
  loweredValues: {
    code: "unresolved-geometry",
    wording: "the grid does not resolve the surface, so a fit of lower order gave the fictitious value; use more cells",
  },
  shortenedStencils: {
    code: "lowered-order",
    wording: "a grid line had fewer nodes than its stencil needs, so the order is lower there; use more cells",
  },
  unseenEdges: {
    code: "unseen-edges",
    wording: "a layer or gap lies between two neighbouring nodes and is ignored; use more cells",
  },
  extrapolatedDiffusions: {
    code: "extrapolated-diffusion",
    wording: "the diffusion is not defined half a cell beyond its region, and was extrapolated",
  },
} as const;

export type Fallback = keyof typeof NOTICES;

/** The nodes at which the scheme left its usual path. */
export class Fallbacks {
  readonly #found = new Map<string, { first: number; places: number }>();

  constructor(readonly layout: Layout) {}

  add(fallback: Fallback, node: number): void {
    const found = this.#found.get(fallback);
    if (found) found.places++;
    else this.#found.set(fallback, { first: node, places: 1 });
  }

  report(): Pick<Operator, "diagnostics" | "notices"> {
    const diagnostics: Record<string, number> = {};
    const notices: Notice[] = [];
    for (const [name, notice] of Object.entries(NOTICES)) {
      const found = this.#found.get(name);
      diagnostics[name] = found?.places ?? 0;
      if (!notice || !found) continue;
      const where = found.places === 1 ? "at {at}" : "in {places} places, the first at {at}";
      notices.push({
        code: notice.code,
        wording: `${where}, ${notice.wording}`,
        at: coordinatesOf(this.layout.grid, found.first),
        figures: { places: found.places },
      });
    }
    return { diagnostics, notices };
  }
}
