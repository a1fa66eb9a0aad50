import type { TriangleMesh } from "@jumpgrid/core";

export type Point = number[];

/** Numbers in [0, 1), the same for the same seed (Lehmer's generator). */
export function seeded(seed: number): () => number {
  let state = (seed * 1_103_515_245 + 12_345) % 2_147_483_647;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** A part that has been turned and moved, in a box that has no side on it. */
export interface Placement {
  place(point: Point): Point;
  /** Formulas for the part's own coordinates X, Y and Z. */
  readonly coordinates: Record<string, string>;
  /** A box round these points of the part, with uneven margins. */
  boxRound(points: Point[]): number[][];
}

export function randomPlacement(seed: number, dimension: number, turns = true): Placement {
  const random = seeded(seed);
  const axes = [...Array(dimension).keys()];
  let rotation = axes.map((row) => axes.map((column) => Number(row === column)));
  for (const a of turns ? axes.slice(0, 2 * dimension - 3) : []) {
    const [b, angle] = [(a + 1) % dimension, 2 * Math.PI * random()];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    rotation = rotation.map((row) => row.with(a, cos * row[a] - sin * row[b]).with(b, sin * row[a] + cos * row[b]));
  }
  const shift = axes.map(() => random() - 0.5);
  const place = (point: Point) =>
    rotation.map((row, a) => row.reduce((sum, entry, b) => sum + entry * point[b], shift[a]));
  const own = (b: number) => axes.map((a) => `(${rotation[a][b]})*(${"xyz"[a]} - (${shift[a]}))`).join(" + ");
  return {
    place,
    coordinates: Object.fromEntries(axes.map((b) => ["XYZ"[b], own(b)])),
    boxRound: (points) =>
      axes.map((axis) => {
        const along = points.map((point) => place(point)[axis]);
        const [low, high] = [Math.min(...along), Math.max(...along)];
        return [low - (high - low) * (0.01 + 0.1 * random()), high + (high - low) * (0.01 + 0.1 * random())];
      }),
  };
}

export function rectangle(x0: number, x1: number, y0: number, y1: number): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

const BRICK_FACES = [0, 2, 3, 1, 4, 5, 7, 6, 0, 1, 5, 4, 2, 6, 7, 3, 0, 4, 6, 2, 1, 3, 7, 5];

export function cornersOf(brick: number[][]): Point[] {
  return [...Array(8).keys()].map((corner) => brick.map((range, axis) => range[(corner >> axis) & 1]));
}

/** Placed bricks as triangles, rounded to the single precision of a binary STL. */
export function brickMesh(bricks: number[][][], { place }: Placement): TriangleMesh {
  const triangles = bricks.flatMap((_, brick) =>
    [0, 1, 2, 3, 4, 5].flatMap((face) =>
      [0, 1, 2, 0, 2, 3].map((corner) => 8 * brick + BRICK_FACES[4 * face + corner]),
    ),
  );
  return { vertices: Float32Array.from(bricks.flatMap((brick) => cornersOf(brick).flatMap(place))), triangles };
}
