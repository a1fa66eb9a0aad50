import type { TriangleMesh, Triple } from "@jumpgrid/core";

/** A mesh whose neighbouring triangles share their vertex numbers. */
export interface Surface {
  readonly vertices: number[];
  readonly triangles: number[];
}

/** Gives equal vertices one number, and drops the vertices that no triangle uses. */
export function weld({ vertices, triangles }: TriangleMesh): Surface {
  const compare = (a: number, b: number): number =>
    vertices[3 * a] - vertices[3 * b] ||
    vertices[3 * a + 1] - vertices[3 * b + 1] ||
    vertices[3 * a + 2] - vertices[3 * b + 2];
  const order = Uint32Array.from(triangles).sort(compare);
  const numbers = new Uint32Array(vertices.length / 3);
  const kept: number[] = [];
  order.forEach((vertex, rank) => {
    const isNew = rank === 0 || compare(vertex, order[rank - 1]) !== 0;
    if (isNew) kept.push(vertices[3 * vertex], vertices[3 * vertex + 1], vertices[3 * vertex + 2]);
    numbers[vertex] = kept.length / 3 - 1;
  });
  return { vertices: kept, triangles: renumber(triangles, (vertex) => numbers[vertex]) };
}

/** The triangles under new vertex numbers, without those that collapse. */
export function renumber(triangles: ArrayLike<number>, numberOf: (vertex: number) => number): number[] {
  const result: number[] = [];
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [numberOf(triangles[at]), numberOf(triangles[at + 1]), numberOf(triangles[at + 2])];
    if (a !== b && b !== c && c !== a) result.push(a, b, c);
  }
  return result;
}

/** Corner 3·t + c starts the side of triangle t that ends at this corner. */
export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

/** Visits each edge with the corners that start the triangle sides along it. */
export function forEachEdge({ vertices, triangles }: Surface, visit: (corners: Uint32Array) => void): void {
  const count = vertices.length / 3;
  const keys = Float64Array.from(triangles, (from, corner) => {
    const to = triangles[nextCorner(corner)];
    return Math.min(from, to) * count + Math.max(from, to);
  });
  const order = Uint32Array.from(triangles, (_, corner) => corner).sort((a, b) => keys[a] - keys[b]);
  for (let first = 0, end = 0; first < order.length; first = end) {
    while (end < order.length && keys[order[end]] === keys[order[first]]) end++;
    visit(order.subarray(first, end));
  }
}

export function vertexOf({ vertices }: Surface, vertex: number): Triple {
  return [vertices[3 * vertex], vertices[3 * vertex + 1], vertices[3 * vertex + 2]];
}

/** Normal to a triangle by the right-hand rule, and as long as its area. */
export function areaVector({ vertices, triangles }: Surface, triangle: number): number[] {
  const [a, b, c] = [3 * triangles[3 * triangle], 3 * triangles[3 * triangle + 1], 3 * triangles[3 * triangle + 2]];
  return [0, 1, 2].map((axis) => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    return (
      ((vertices[b + u] - vertices[a + u]) * (vertices[c + v] - vertices[a + v]) -
        (vertices[b + v] - vertices[a + v]) * (vertices[c + u] - vertices[a + u])) /
      2
    );
  });
}

export function areaOf(surface: Surface, from: number, to: number): number {
  let area = 0;
  for (let triangle = from; triangle < to; triangle++) area += Math.hypot(...areaVector(surface, triangle));
  return area;
}
