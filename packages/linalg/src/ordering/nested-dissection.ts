import type { Graph } from "./graph.js";
import { cutCost, SeparatorRefiner } from "./separator-refiner.js";

/** An elimination order, cut into blocks: block b is order[blockStarts[b] .. blockStarts[b + 1]). */
export interface Ordering {
  readonly order: Int32Array;
  readonly blockStarts: Int32Array;
}

/** By default, parts this small, or below this many times the median degree, are eliminated as one dense block. */
const LEAF_DEGREES = 2;
const LEAF_SIZE = 12;
/** In smaller parts a better separator saves less time than the search for it takes. */
const REFINED_SIZE = 400;
const THOROUGH_SIZE = 2000;
const UNVISITED = -1;
const NUMBERED = -2;

/**
 * Nested dissection: number a separator last, and treat the pieces it leaves in the same way, since no fill joins them.
 * Separators are levels of breadth-first searches, so no coordinates are needed. Yields the share of vertices numbered.
 */
export function* nestedDissection(graph: Graph, leafSize = defaultLeafSize(graph)): Generator<number, Ordering> {
  const { size } = graph;
  const search = new LevelSearch(graph);
  const refiner = new SeparatorRefiner(graph);
  const order = new Int32Array(size);
  const blockStarts = [size];
  let next = size;
  const number = (block: Int32Array): void => {
    if (block.length === 0) return;
    for (const v of block) search.level[v] = NUMBERED;
    next -= block.length;
    order.set(block, next);
    blockStarts.push(next);
  };

  // Each entry lists vertices whose pieces, the connected sets of vertices not yet numbered, are still to be cut.
  const pending = [{ seeds: Int32Array.from({ length: size }, (_, v) => v), uncut: true }];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const { seeds, uncut } = entry;
    let first = 0;
    while (first < seeds.length && search.level[seeds[first]] === NUMBERED) first++;
    if (first === seeds.length) continue;
    const piece = search.from(seeds[first]).slice();
    search.forget(piece);
    const hubs = uncut ? findHubs(graph, piece) : undefined;
    const separator = hubs ?? (piece.length > leafSize ? findSeparator(search, refiner, piece) : piece);
    number(separator);
    pending.push({ seeds: seeds.subarray(first), uncut });
    if (separator !== piece) pending.push({ seeds: piece, uncut: hubs !== undefined });
    if (piece.length > size / 64) yield 1 - next / size;
  }
  return { order, blockStarts: Int32Array.from(blockStarts.reverse()) };
}

function defaultLeafSize(graph: Graph): number {
  return Math.max(LEAF_SIZE, LEAF_DEGREES * medianDegree(graph));
}

function medianDegree({ size, rowStarts }: Graph): number {
  return (
    rowStarts
      .subarray(1)
      .map((end, v) => end - rowStarts[v])
      .sort()[size >> 1] ?? 0
  );
}

/**
 * The nearly full rows and columns of a piece, such as a constraint on its mean. They go last, since they put all
 * vertices within two steps of each other.
 */
function findHubs({ rowStarts }: Graph, piece: Int32Array): Int32Array | undefined {
  const degree = (v: number): number => rowStarts[v + 1] - rowStarts[v];
  const mean = piece.reduce((total, v) => total + degree(v), 0) / piece.length;
  const limit = Math.max(2 * mean, Math.min(10 * Math.sqrt(piece.length), piece.length / 3));
  const hubs = piece.filter((v) => degree(v) > limit);
  return hubs.length > 0 ? hubs : undefined;
}

/** The best cut found from several far-apart roots; the whole piece if it is too tightly knit to have one. */
function findSeparator(search: LevelSearch, refiner: SeparatorRefiner, piece: Int32Array): Int32Array {
  const refined = piece.length > REFINED_SIZE;
  const attempts = piece.length > THOROUGH_SIZE ? 4 : refined ? 2 : 1;
  let best = { cost: Infinity, separator: piece };
  let root = piece[piece.length - 1];
  for (let attempt = 0; attempt < attempts; attempt++) {
    const visited = search.from(root);
    const { cost, from, to } = search.bestLevel(visited);
    search.forget(visited);
    if (cost === Infinity) break;
    const cut = refined ? refiner.refine(visited, from, to) : { cost, separator: search.needed(visited, from, to) };
    if (cut.cost < best.cost) best = cut;
    // The far end gives the opposite direction, and an end of the level a crosswise one.
    root = visited[attempt === 1 ? from : visited.length - 1];
  }
  return best.separator;
}

class LevelSearch {
  /** Each vertex's distance from the root, or UNVISITED, or NUMBERED. */
  readonly level: Int32Array;
  /** Whether a vertex has a neighbour in the next level. Only such vertices are needed to separate. */
  readonly #leadsOn: Uint8Array;
  readonly #queue: Int32Array;

  constructor(private readonly graph: Graph) {
    this.level = new Int32Array(graph.size).fill(UNVISITED);
    this.#leadsOn = new Uint8Array(graph.size);
    this.#queue = new Int32Array(graph.size);
  }

  /** The root's piece, nearest first. The next search overwrites it. */
  from(root: number): Int32Array {
    const { rowStarts, columns: neighbours } = this.graph;
    const { level } = this;
    const queue = this.#queue;
    queue[0] = root;
    level[root] = 0;
    let count = 1;
    for (let head = 0; head < count; head++) {
      const v = queue[head];
      const nextLevel = level[v] + 1;
      let leadsOn = 0;
      for (let e = rowStarts[v], end = rowStarts[v + 1]; e < end; e++) {
        const other = neighbours[e];
        let found = level[other];
        if (found === UNVISITED) {
          queue[count++] = other;
          level[other] = nextLevel;
          found = nextLevel;
        }
        if (found === nextLevel) leadsOn = 1;
      }
      this.#leadsOn[v] = leadsOn;
    }
    return queue.subarray(0, count);
  }

  forget(visited: Int32Array): void {
    for (let i = 0; i < visited.length; i++) this.level[visited[i]] = UNVISITED;
  }

  /** The level that makes the cheapest cut, as a range of `visited`. */
  bestLevel(visited: Int32Array): { cost: number; from: number; to: number } {
    let best = { cost: Infinity, from: 0, to: 0 };
    for (let from = 0, to = 0, depth = 0; from < visited.length; from = to, depth++) {
      let width = 0;
      for (; to < visited.length && this.level[visited[to]] === depth; to++) width += this.#leadsOn[visited[to]];
      const cost = cutCost(width, to - width, visited.length);
      if (cost < best.cost) best = { cost, from, to };
    }
    return best;
  }

  /** The vertices of a level without which it would not separate. */
  needed(visited: Int32Array, from: number, to: number): Int32Array {
    return visited.subarray(from, to).filter((v) => this.#leadsOn[v]);
  }
}
