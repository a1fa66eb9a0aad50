import { orient2d } from "robust-predicates";
import type { TriangleTree } from "./triangle-tree.js";
import type { Surface } from "./weld.js";

/** Where a line passes through a triangle, and whether along (1) or against (−1) its normal. */
export interface Hit {
  readonly position: number;
  readonly sense: number;
}

const SHIFTS = [
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
];

/**
 * The hits of the line along `axis` through `point`, ascending. The tests are exact. A line that meets an edge or a
 * vertex is moved aside by (±ε, ±ε²), where it meets none, and so has four lists.
 */
export function pierce(
  { vertices, triangles }: Surface,
  tree: TriangleTree,
  point: ArrayLike<number>,
  axis: number,
): Hit[][] {
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const lists: Hit[][] = SHIFTS.map(() => []);
  let grazes = false;
  const side = (from: number, to: number): number =>
    -orient2d(vertices[from + u], vertices[from + v], vertices[to + u], vertices[to + v], point[u], point[v]);
  const shifted = (weight: number, from: number, to: number, [du, dv]: number[]): number =>
    Math.sign(weight || du * (vertices[from + v] - vertices[to + v]) || dv * (vertices[to + u] - vertices[from + u]));

  tree.alongLine(point, axis, (triangle) => {
    const [a, b, c] = [3 * triangles[3 * triangle], 3 * triangles[3 * triangle + 1], 3 * triangles[3 * triangle + 2]];
    const [wa, wb, wc] = [side(b, c), side(c, a), side(a, b)];
    const total = wa + wb + wc;
    if (total === 0 || (Math.min(wa, wb, wc) < 0 && Math.max(wa, wb, wc) > 0)) return;
    grazes ||= wa === 0 || wb === 0 || wc === 0;
    const base = vertices[a + axis];
    const position = base + (wb / total) * (vertices[b + axis] - base) + (wc / total) * (vertices[c + axis] - base);
    const sense = Math.sign(total);
    SHIFTS.forEach((shift, index) => {
      const passes =
        shifted(wa, b, c, shift) === sense && shifted(wb, c, a, shift) === sense && shifted(wc, a, b, shift) === sense;
      if (passes) lists[index].push({ position, sense });
    });
  });
  return lists.slice(0, grazes ? SHIFTS.length : 1).map((hits) => hits.sort((a, b) => a.position - b.position));
}

/**
 * The ends of the open intervals in which every list is inside, ascending. Hits within `rounding` of each other act
 * together, so that two bodies which share a face have no gap between them.
 */
export function insideEnds(
  lists: readonly Hit[][],
  isInside: (winding: number) => boolean,
  rounding: number,
): number[] {
  const hits = lists
    .flatMap((own, list) => own.map((hit) => ({ ...hit, list })))
    .sort((a, b) => a.position - b.position);
  const windings = lists.map(() => 0);
  const ends: number[] = [];
  hits.forEach(({ position, sense, list }, rank) => {
    windings[list] += sense;
    if (hits[rank + 1]?.position - position <= rounding) return;
    if (windings.every(isInside) !== (ends.length % 2 === 1)) ends.push(position);
  });
  return ends;
}
