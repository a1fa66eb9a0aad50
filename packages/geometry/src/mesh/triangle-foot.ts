import type { Triple } from "@jumpgrid/core";
import { cross, dot, minus, moved, norm, scaled, toTriple } from "../surface/vectors.js";
import { areaVector, type Surface, vertexOf } from "./weld.js";

export interface TriangleFoot {
  /** From the triangle's nearest point to the given one. */
  readonly offset: Triple;
  readonly distance: number;
  /** The triangle's unit normal. */
  readonly normal: Triple;
}

/** The nearest point of a triangle: in its plane if that is within all three sides, and otherwise on a side. */
export function triangleFoot(surface: Surface, triangle: number, point: Triple): TriangleFoot | undefined {
  const area = areaVector(surface, triangle);
  const size = Math.hypot(...area);
  if (size === 0) return undefined;
  const normal = toTriple(area.map((part) => part / size));
  const corners = [0, 1, 2].map((corner) => vertexOf(surface, surface.triangles[3 * triangle + corner]));
  let offset: Triple | undefined;
  for (const [index, corner] of corners.entries()) {
    const [side, from] = [minus(corners[(index + 1) % 3], corner), minus(point, corner)];
    if (dot(cross(side, from), normal) >= 0) continue;
    const share = Math.min(Math.max(dot(from, side) / dot(side, side), 0), 1);
    const own = moved(from, -share, side);
    if (!offset || dot(own, own) < dot(offset, offset)) offset = own;
  }
  const height = dot(minus(point, corners[0]), normal);
  offset ??= scaled(normal, height);
  return { offset, distance: norm(offset), normal };
}
