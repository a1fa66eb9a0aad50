import type { Triple } from "@jumpgrid/core";
import { cross, dot, minus, moved, unit } from "../surface/vectors.js";
import { boundsOf } from "./boxes.js";
import { DisjointSets } from "./disjoint-sets.js";
import type { Inspection } from "./inspection.js";
import type { Wall } from "./level.js";
import { areaVector, heightOver, middleOf, type Plane, planeThrough } from "./loop.js";
import { edgesOf, type Polytope } from "./polytope.js";

/** Whether a wall that the inspection saw no trace of is in the polytope after all. */
export function isHiddenIn(polytope: Polytope, wall: Wall, sign: number, dimension: number): boolean {
  const point = wall.hidden?.(boundsOf(polytope.vertices, dimension), sign);
  return point !== undefined && isWithin(polytope, point);
}

function isWithin({ vertices, faces }: Polytope, point: Triple): boolean {
  if (faces) return faces.every(({ plane }) => heightOver(plane, point) < 0);
  if (vertices.length === 2) return true;
  const normal = areaVector(vertices);
  return vertices.every((vertex, index) => {
    const edge = minus(vertices[(index + 1) % vertices.length], vertex);
    return dot(cross(edge, minus(point, vertex)), normal) > 0;
  });
}

/**
 * A plane that helps to leave one connected part on each side of a monotone wall; absent if that is so already.
 * It is so if the wall meets no edge twice, and edges link the vertices on each side.
 */
export function partingPlane(
  polytope: Polytope,
  { level, values, noises, slopes, flat }: Inspection,
): Plane | undefined {
  const { vertices } = polytope;
  const signs = values.map((value, at) => (Math.abs(value) <= noises[at] ? 0 : Math.sign(value)));
  const linked = new DisjointSets(vertices.length);
  for (const [from, to] of edgesOf(polytope)) {
    if (signs[from] * signs[to] < 0) continue;
    if (signs[from] === signs[to]) linked.join(from, to);
    const edge = minus(vertices[to], vertices[from]);
    const sign = signs[from] || signs[to] || -Math.sign(dot(slopes[from], edge));
    const [first, last] = [from, to].map((end) => sign * dot(slopes[end], unit(edge)));
    if (!(first < -flat && last > flat)) continue;
    const turn = moved(vertices[from], first / (first - last), edge);
    if (sign * level.at(turn) <= Math.min(noises[from], noises[to])) return planeThrough(turn, unit(edge));
  }
  for (const [at, sign] of signs.entries()) {
    const first = signs.indexOf(sign);
    if (sign === 0 || linked.find(at) === linked.find(first)) continue;
    return planeThrough(middleOf([vertices[at], vertices[first]]), unit(minus(vertices[at], vertices[first])));
  }
  return undefined;
}
