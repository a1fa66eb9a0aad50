import { type Grid, placeOf } from "@jumpgrid/core";

/** Each way in which a row may leave its paper's construction, by its name in the diagnostics. */
const FALLBACKS = {
  signCorrectedRows: "needed a correction to keep their signs, since the diffusion changes too fast for the grid",
  mixedSignRows:
    "have weights of both signs, since the grid is too coarse for the coefficients; the solution may oscillate",
  widenedRows: "fit none of the paper's stencils, and use other nodes and boundary points of their 5×5 blocks",
  loweredRows: "have too few neighbours for the full order, and are of a lower one",
  unresolvedRows:
    "hold a corner, a tight bend or a second piece of the curve in their blocks, where accuracy may be lost",
} as const;

export type Fallback = keyof typeof FALLBACKS;

/** Counts the fallbacks of one discretisation, and words the warnings. */
export class Tally {
  readonly #entries: Map<Fallback, { count: number; first: number }>;

  constructor(
    private readonly scheme: string,
    private readonly grid: Grid,
    kinds: readonly Fallback[],
  ) {
    this.#entries = new Map(kinds.map((kind) => [kind, { count: 0, first: 0 }]));
  }

  note(kind: Fallback, node: number): void {
    const entry = this.#entries.get(kind);
    if (entry && entry.count++ === 0) entry.first = node;
  }

  diagnostics(): Record<string, number> {
    return Object.fromEntries([...this.#entries].map(([kind, { count }]) => [kind, count]));
  }

  warnings(): string[] {
    return [...this.#entries].flatMap(([kind, { count, first }]) =>
      count > 0 ? [`${this.scheme}: ${count} of the rows, as at ${placeOf(this.grid, first)}, ${FALLBACKS[kind]}`] : [],
    );
  }
}
