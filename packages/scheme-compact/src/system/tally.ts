import { coordinatesOf, type Grid, type Notice } from "@jumpgrid/core";

/** Each way in which a row may leave its paper's construction, by its name in the diagnostics: a code, and words. */
const FALLBACKS = {
  signCorrectedRows: [
    "corrected-signs",
    "needed a correction to keep their signs, since the diffusion changes too fast for the grid",
  ],
  mixedSignRows: [
    "mixed-signs",
    "have weights of both signs, since the grid is too coarse for the coefficients; the solution may oscillate",
  ],
  widenedRows: [
    "widened-stencil",
    "fit none of the paper's stencils, and use other nodes and boundary points of their 5×5 blocks",
  ],
  loweredRows: ["lowered-order", "have too few neighbours for the full order, and are of a lower one"],
  unresolvedRows: [
    "unresolved-geometry",
    "hold a corner, a tight bend or a second piece of the curve in their blocks, where accuracy may be lost",
  ],
} as const;

export type Fallback = keyof typeof FALLBACKS;

/** Counts the fallbacks of one discretisation, and keeps the first place of each. */
export class Tally {
  private readonly entries: Map<Fallback, { count: number; first: number }>;

  constructor(
    private readonly scheme: string,
    private readonly grid: Grid,
    kinds: readonly Fallback[],
  ) {
    this.entries = new Map(kinds.map((kind) => [kind, { count: 0, first: 0 }]));
  }

  note(kind: Fallback, node: number): void {
    const entry = this.entries.get(kind);
    if (!entry) return;
    if (entry.count === 0) entry.first = node;
    entry.count++;
  }

  diagnostics(): Record<string, number> {
    return Object.fromEntries([...this.entries].map(([kind, { count }]) => [kind, count]));
  }

  notices(): Notice[] {
    return [...this.entries].flatMap(([kind, { count, first }]) => {
      const [code, what] = FALLBACKS[kind];
      const wording = `{method}: {count} of the rows, as at {at}, ${what}`;
      return count > 0
        ? [{ code, wording, at: coordinatesOf(this.grid, first), figures: { method: this.scheme, count } }]
        : [];
    });
  }
}
