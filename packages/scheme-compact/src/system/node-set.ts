/** The nodes (i, j) with from ≤ i < to. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly j: number;
}

/** A span with its place in vectors. */
export interface Run extends Span {
  /** The position of node (from, j). */
  readonly position: number;
  /** What to add to a node's position for the node below it, and for the node above. */
  readonly down: number;
  readonly up: number;
}

/**
 * Positions in vectors for a set of nodes and for the rim of their neighbours, where vectors hold 0. So a nine-point
 * row needs no column numbers and no tests, and nothing grows with the box but one entry for each grid line.
 */
export class NodeSet {
  readonly runs: readonly Run[];
  /** Positions, the rim included. */
  readonly size: number;
  readonly count: number;
  /** For each position: 1 at a node of the set, and 0 on the rim. */
  readonly members: Uint8Array;
  /** For each line, its stored stretches as (from, to, position) triples. */
  readonly #stored: number[][] = [];

  /** @param spans ordered by j and then by i, and off the box's faces */
  constructor(spans: readonly Span[]) {
    const near: Span[][] = [];
    for (const span of spans) for (let j = span.j - 1; j <= span.j + 1; j++) (near[j] ??= []).push(span);
    let size = 0;
    near.forEach((line, j) => {
      const stored: number[] = (this.#stored[j] = []);
      for (const { from, to } of line.sort((a, b) => a.from - b.from)) {
        if (stored.length === 0 || from - 1 > stored.at(-2)!) stored.push(from - 1, from - 1, size);
        const growth = Math.max(to + 1 - stored.at(-2)!, 0);
        stored[stored.length - 2] += growth;
        size += growth;
      }
    });
    this.size = size;
    this.runs = spans.map(({ from, to, j }) => {
      const position = this.positionOf(from, j);
      const [down, up] = [j - 1, j + 1].map((line) => this.positionOf(from, line) - position);
      return { from, to, j, position, down, up };
    });
    this.count = spans.reduce((sum, { from, to }) => sum + to - from, 0);
    this.members = new Uint8Array(size);
    for (const { from, to, position } of this.runs) this.members.fill(1, position, position + to - from);
  }

  /** −1 for a node that is neither in the set nor on its rim. */
  positionOf(i: number, j: number): number {
    const stored = this.#stored[j] ?? [];
    let [low, high] = [0, stored.length / 3];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (stored[3 * middle + 1] <= i) low = middle + 1;
      else high = middle;
    }
    return stored[3 * low] <= i ? stored[3 * low + 2] + i - stored[3 * low] : -1;
  }
}

/** What to add to the position of a node of the run for each of the nine points of its block. */
export function blockOffsets({ down, up }: Run, out = new Int32Array(9)): Int32Array {
  for (let k = 0; k < 3; k++) {
    out[k] = down + k - 1;
    out[3 + k] = k - 1;
    out[6 + k] = up + k - 1;
  }
  return out;
}
