import type { Graph } from "./graph.js";

/** The sides of a separator are 1 and −1; all other vertices are marked 0. */
const SEPARATOR = 2;

/** |separator| / (|one side|·|the other|), which favours short and even cuts. */
export function cutCost(width: number, oneSide: number, total: number): number {
  return width / (oneSide * (total - width - oneSide));
}

/**
 * Improves separators by Fiduccia-Mattheyses passes. A move puts a separator vertex on one side and draws its
 * neighbours from the other side into the separator. A pass makes the cheapest moves, even uphill, and keeps its best state.
 */
export class SeparatorRefiner {
  readonly #place: Int8Array;
  /** For a separator vertex, how many neighbours moving it would draw in. */
  readonly #pull: Int32Array;
  #separator: number[] = [];
  #near = 0;
  #total = 0;

  constructor(private readonly graph: Graph) {
    this.#place = new Int8Array(graph.size);
    this.#pull = new Int32Array(graph.size);
  }

  /** Starts from the cut of `piece` whose separator is piece[from .. to). */
  refine(piece: Int32Array, from: number, to: number): { cost: number; separator: Int32Array } {
    const place = this.#place;
    for (let i = 0; i < piece.length; i++) place[piece[i]] = i < from ? 1 : i < to ? SEPARATOR : -1;
    this.#separator = Array.from(piece.subarray(from, to));
    this.#near = from;
    this.#total = piece.length;
    let cost = Infinity;
    for (let side = 1, idle = 0; idle < 2; side = -side) {
      const previous = cost;
      cost = this.#pass(side);
      idle = cost < 0.99 * previous ? 0 : idle + 1;
    }
    for (let i = 0; i < piece.length; i++) place[piece[i]] = 0;
    return { cost, separator: Int32Array.from(this.#separator) };
  }

  #pass(side: number): number {
    const { rowStarts, columns: neighbours } = this.graph;
    const place = this.#place;
    const pull = this.#pull;
    // Vertices by their pull. One whose pull drops is filed again, and its old entry is skipped.
    const buckets: number[][] = [];
    let lowest = 0;
    const file = (v: number): void => {
      while (buckets.length <= pull[v]) buckets.push([]);
      buckets[pull[v]].push(v);
      lowest = Math.min(lowest, pull[v]);
    };
    const enter = (v: number, drawnIn: boolean): void => {
      place[v] = SEPARATOR;
      pull[v] = 0;
      for (let e = rowStarts[v]; e < rowStarts[v + 1]; e++) {
        const other = neighbours[e];
        if (place[other] === -side) pull[v]++;
        else if (drawnIn && place[other] === SEPARATOR) {
          pull[other]--;
          file(other);
        }
      }
      file(v);
    };

    const members = this.#separator;
    const moved: number[] = [];
    const grownAtStart = side === 1 ? this.#near : this.#total - this.#near - members.length;
    const patience = 3 * members.length;
    for (const v of members) enter(v, false);
    let best = { cost: cutCost(members.length, grownAtStart, this.#total), moves: 0, members: members.length };
    while (lowest < buckets.length && moved.length < best.moves + patience) {
      const v = buckets[lowest].pop();
      if (v === undefined) lowest++;
      if (v === undefined || place[v] !== SEPARATOR) continue;
      place[v] = side;
      moved.push(v);
      for (let e = rowStarts[v]; e < rowStarts[v + 1]; e++) {
        if (place[neighbours[e]] !== -side) continue;
        members.push(neighbours[e]);
        enter(neighbours[e], true);
      }
      const cost = cutCost(members.length - moved.length, grownAtStart + moved.length, this.#total);
      if (cost < best.cost) best = { cost, moves: moved.length, members: members.length };
    }

    for (const v of moved.slice(best.moves)) place[v] = SEPARATOR;
    for (const v of members.splice(best.members)) place[v] = -side;
    this.#separator = members.filter((v) => place[v] === SEPARATOR);
    const grown = grownAtStart + best.moves;
    this.#near = side === 1 ? grown : this.#total - grown - this.#separator.length;
    return best.cost;
  }
}
