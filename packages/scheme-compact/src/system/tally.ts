import { type Grid, placeOf } from "@jumpgrid/core";

/** Each way in which a row may leave its paper's construction, by its name in the diagnostics. */
const FALLBACKS = {
  signCorrectedRows: "needed a correction to keep their signs, since the diffusion changes too fast for the grid",
  widenedRows: "fit none of the paper's stencils, and use other nodes of their 5×5 blocks",
  loweredRows: "have too few neighbours for the full order, and are of a lower one",
  unresolvedRows:
    "hold a corner, a tight bend or a second piece of the curve in their blocks, where accuracy may be lost",
} as const;

export type Fallback = keyof typeof FALLBACKS;

/** Counts the fallbacks of one discretisation, and words the warnings. */
export class Tally {
  readonly #nodes: Map<Fallback, Set<number>>;

  constructor(
    private readonly scheme: string,
    private readonly grid: Grid,
    kinds: readonly Fallback[],
  ) {
    this.#nodes = new Map(kinds.map((kind) => [kind, new Set()]));
  }

  note(kind: Fallback, node: number): void {
    this.#nodes.get(kind)?.add(node);
  }

  diagnostics(): Record<string, number> {
    return Object.fromEntries([...this.#nodes].map(([kind, nodes]) => [kind, nodes.size]));
  }

  warnings(): string[] {
    return [...this.#nodes]
      .filter(([, nodes]) => nodes.size > 0)
      .map(([kind, nodes]) => {
        const [first] = nodes;
        return `${this.scheme}: ${nodes.size} of the rows, as at ${placeOf(this.grid, first)}, ${FALLBACKS[kind]}`;
      });
  }
}
