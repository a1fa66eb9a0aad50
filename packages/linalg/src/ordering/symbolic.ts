import type { Graph } from "./graph.js";
import type { Ordering } from "./nested-dissection.js";

/** One step of the elimination: a dense matrix on a block of variables and the later ones they touch. */
export interface FrontPlan {
  readonly own: Int32Array;
  /** The later variables, in elimination order. */
  readonly border: Int32Array;
  /** The earlier fronts whose Schur complements are added to this one. */
  readonly children: readonly number[];
}

/** The shape and cost of the factors if no pivot is delayed. */
export interface Plan {
  readonly fronts: readonly FrontPlan[];
  /** The front that owns each variable. */
  readonly owner: Int32Array;
  /** Entries of L and U. */
  readonly entries: number;
  /** Most entries held at once: factors, waiting Schur complements and the largest front. */
  readonly peakEntries: number;
  readonly operations: number;
}

/** A front's border is its variables' later neighbours, with the rest of its children's borders. */
export function planFronts({ size, rowStarts, columns: neighbours }: Graph, { order, blockStarts }: Ordering): Plan {
  const count = blockStarts.length - 1;
  const position = new Int32Array(size);
  const owner = new Int32Array(size);
  order.forEach((v, at) => (position[v] = at));
  const blocks = Array.from({ length: count }, (_, f) => order.subarray(blockStarts[f], blockStarts[f + 1]));
  blocks.forEach((block, f) => block.forEach((v) => (owner[v] = f)));

  const fronts: FrontPlan[] = [];
  const children = blocks.map((): number[] => []);
  const lastSeenBy = new Int32Array(size).fill(-1);
  const found = new Int32Array(size);
  const collect = (f: number, list: Int32Array, from: number, to: number, length: number): number => {
    for (let e = from; e < to; e++) {
      const v = list[e];
      if (owner[v] > f && lastSeenBy[v] !== f) found[length++] = position[v];
      lastSeenBy[v] = f;
    }
    return length;
  };
  blocks.forEach((own, f) => {
    let length = 0;
    for (const v of own) length = collect(f, neighbours, rowStarts[v], rowStarts[v + 1], length);
    for (const child of children[f]) length = collect(f, fronts[child].border, 0, fronts[child].border.length, length);
    const border = found.slice(0, length).sort();
    for (let i = 0; i < length; i++) border[i] = order[border[i]];
    if (length > 0) children[owner[border[0]]].push(f);
    fronts.push({ own, border, children: children[f] });
  });
  const merged = amalgamate(fronts);
  merged.forEach(({ own }, f) => own.forEach((v) => (owner[v] = f)));
  return { fronts: merged, owner, ...costOf(merged) };
}

/** A front may gain zeros up to this share of the Schur complement whose copying that saves. */
const ZEROS_PER_COPY = 0.1;

/** Merges into its parent each front that has few pivots for its border, and so would be mostly copied. */
function amalgamate(fronts: readonly FrontPlan[]): FrontPlan[] {
  const grown: (FrontPlan | undefined)[] = [];
  for (const front of fronts) {
    let { own } = front;
    const children: number[] = [];
    for (const index of front.children) {
      const child = grown[index]!;
      const zeros = 2 * child.own.length * (own.length + front.border.length - child.border.length);
      if (zeros > ZEROS_PER_COPY * child.border.length ** 2) {
        children.push(index);
        continue;
      }
      const joined = new Int32Array(child.own.length + own.length);
      joined.set(child.own);
      joined.set(own, child.own.length);
      own = joined;
      for (const grandchild of child.children) children.push(grandchild);
      grown[index] = undefined;
    }
    grown.push({ own, border: front.border, children });
  }
  let count = 0;
  const newIndex = grown.map((front) => (front ? count++ : -1));
  return grown.flatMap((front) => (front ? { ...front, children: front.children.map((f) => newIndex[f]) } : []));
}

function costOf(fronts: readonly FrontPlan[]): Pick<Plan, "entries" | "peakEntries" | "operations"> {
  let [entries, waiting, largest, peakEntries, operations] = [0, 0, 0, 0, 0];
  for (const { own, border, children } of fronts) {
    const size = own.length + border.length;
    entries += size ** 2 - border.length ** 2;
    waiting += border.length ** 2;
    largest = Math.max(largest, size ** 2);
    peakEntries = Math.max(peakEntries, entries + waiting + largest);
    for (const child of children) waiting -= fronts[child].border.length ** 2;
    operations += eliminationCost(size, own.length);
  }
  return { entries, peakEntries, operations };
}

/** Floating-point operations for `pivots` steps of elimination on a dense matrix. */
export function eliminationCost(size: number, pivots: number): number {
  return (2 / 3) * (size ** 3 - (size - pivots) ** 3);
}
