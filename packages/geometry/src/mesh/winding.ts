import { orient2d } from "robust-predicates";
import type { Hit } from "./pierce.js";
import type { TriangleTree } from "./triangle-tree.js";
import type { Surface } from "./weld.js";

/** The most lines whose hits are kept. */
const KEPT_LINES = 2 ** 14;

interface Line {
  readonly u: number;
  readonly v: number;
  readonly hits: readonly Hit[];
}

/**
 * How often a surface winds round a point that is not on it, by a ray along `axis`. The points that a grid asks about
 * lie in rows, so the hits of recent lines are kept.
 */
export function windingCounter(
  surface: Surface,
  tree: TriangleTree,
  axis: number,
): (point: ArrayLike<number>) => number {
  const lines = new Map<number, Line>();
  return (point) => {
    const u = point[(axis + 1) % 3];
    const v = point[(axis + 2) % 3];
    const key = u + Math.PI * v;
    let line = lines.get(key);
    if (line?.u !== u || line.v !== v) {
      if (lines.size === KEPT_LINES) lines.clear();
      line = { u, v, hits: hitsOf(surface, tree, point, axis) };
      lines.set(key, line);
    }
    let winding = 0;
    for (const { position, sense } of line.hits) if (position > point[axis]) winding += sense;
    return winding;
  };
}

/** The tests are exact, and a line that meets an edge or a vertex is moved aside by (ε, ε²). */
function hitsOf({ vertices, triangles }: Surface, tree: TriangleTree, point: ArrayLike<number>, axis: number): Hit[] {
  const u = (axis + 1) % 3;
  const v = (axis + 2) % 3;
  const side = (from: number, to: number): number =>
    -orient2d(vertices[from + u], vertices[from + v], vertices[to + u], vertices[to + v], point[u], point[v]);
  const shifted = (weight: number, from: number, to: number): number =>
    Math.sign(weight || vertices[from + v] - vertices[to + v] || vertices[to + u] - vertices[from + u]);
  const hits: Hit[] = [];
  tree.alongLine(point, axis, (triangle) => {
    const a = 3 * triangles[3 * triangle];
    const b = 3 * triangles[3 * triangle + 1];
    const c = 3 * triangles[3 * triangle + 2];
    const wa = side(b, c);
    const wb = side(c, a);
    const sense = shifted(wa, b, c);
    if (sense === 0 || shifted(wb, c, a) !== sense) return;
    const wc = side(a, b);
    if (shifted(wc, a, b) !== sense) return;
    const base = vertices[a + axis];
    const position = base + (wb * (vertices[b + axis] - base) + wc * (vertices[c + axis] - base)) / (wa + wb + wc);
    hits.push({ position, sense });
  });
  return hits;
}
