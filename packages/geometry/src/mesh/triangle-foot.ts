import { areaVector, type Surface, vertexOf } from "./weld.js";

const dot = (a: readonly number[], b: readonly number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const minus = (a: readonly number[], b: readonly number[]): number[] => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

export interface TriangleFoot {
  /** From the triangle's nearest point to the given one. */
  readonly offset: readonly number[];
  readonly distance: number;
  /** The triangle's unit normal. */
  readonly normal: readonly number[];
}

/** The nearest point of a triangle: in its plane if that is within all three sides, and otherwise on a side. */
export function triangleFoot(surface: Surface, triangle: number, point: readonly number[]): TriangleFoot | undefined {
  const area = areaVector(surface, triangle);
  const size = Math.hypot(...area);
  if (size === 0) return undefined;
  const normal = area.map((part) => part / size);
  const corners = [0, 1, 2].map((corner) => vertexOf(surface, surface.triangles[3 * triangle + corner]));
  let offset: number[] | undefined;
  for (const [index, corner] of corners.entries()) {
    const [side, from] = [minus(corners[(index + 1) % 3], corner), minus(point, corner)];
    const turn = [
      side[1] * from[2] - side[2] * from[1],
      side[2] * from[0] - side[0] * from[2],
      side[0] * from[1] - side[1] * from[0],
    ];
    if (dot(turn, normal) >= 0) continue;
    const share = Math.min(Math.max(dot(from, side) / dot(side, side), 0), 1);
    const own = from.map((part, axis) => part - share * side[axis]);
    if (!offset || dot(own, own) < dot(offset, offset)) offset = own;
  }
  const height = dot(minus(point, corners[0]), normal);
  offset ??= normal.map((part) => height * part);
  return { offset, distance: Math.sqrt(dot(offset, offset)), normal };
}
