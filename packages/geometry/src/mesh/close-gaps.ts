import { InputError } from "@jumpgrid/core";
import { between } from "../surface/vectors.js";
import { areaOf, forEachEdge, nextCorner, renumber, type Surface, vertexOf } from "./weld.js";

/** Open vertices merge if they are within this share of the shortest open edge at either. */
const SEAM = 0.1;
/** The shares of the surface's area that one hole, and all of them, may have. */
const LARGEST_HOLE = 0.02;
const ALL_HOLES = 0.1;

export interface Closed {
  readonly surface: Surface;
  readonly mergedVertices: number;
  readonly filledHoles: number;
}

/** Sews up cracks and fills small holes, so that every edge has an even number of triangles. */
export function closeGaps(given: Surface): Closed {
  const cracks = openEdges(given);
  if (cracks.size === 0) return { surface: given, mergedVertices: 0, filledHoles: 0 };
  const merged = mergeSeams(given, cracks);
  const surface = { ...given, triangles: renumber(given.triangles, (vertex) => merged.get(vertex) ?? vertex) };
  const area = areaOf(surface, 0, surface.triangles.length / 3);
  let [filledHoles, filledArea] = [0, 0];
  for (const loop of loopsOf(openEdges(surface))) {
    const holeArea = fill(surface, loop);
    filledHoles++;
    filledArea += holeArea;
    if (holeArea <= LARGEST_HOLE * area && filledArea <= ALL_HOLES * area) continue;
    const place = vertexOf(surface, loop[0]).map((value) => Number(value.toPrecision(5)));
    throw new InputError(
      `the surface is open, so it has no inside: a hole with ${loop.length} edges, one of which ends at ` +
        `(${place.join(", ")}), brings the missing area to ${Math.round((100 * filledArea) / area)}% of the rest`,
    );
  }
  return { surface, mergedVertices: merged.size, filledHoles };
}

/** For each vertex on a gap, the other ends of the edges there that have an odd number of triangles. */
function openEdges(surface: Surface): Map<number, number[]> {
  const links = new Map<number, number[]>();
  const link = (from: number, to: number): unknown => links.get(from)?.push(to) ?? links.set(from, [to]);
  forEachEdge(surface, (corners) => {
    if (corners.length % 2 === 0) return;
    const [from, to] = [surface.triangles[corners[0]], surface.triangles[nextCorner(corners[0])]];
    link(from, to);
    link(to, from);
  });
  return links;
}

/** The vertex that each merged one becomes. Candidates are swept in order along a skew direction. */
function mergeSeams(surface: Surface, links: Map<number, number[]>): Map<number, number> {
  const open = [...links].map(([vertex, ends]) => {
    const point = vertexOf(surface, vertex);
    const shortest = ends.reduce((least, end) => Math.min(least, between(point, vertexOf(surface, end))), Infinity);
    return { vertex, point, reach: SEAM * shortest, height: 0.53 * point[0] + 0.61 * point[1] + 0.58 * point[2] };
  });
  open.sort((a, b) => a.height - b.height);
  const merged = new Map<number, number>();
  open.forEach(({ vertex, point, reach, height }, rank) => {
    if (merged.has(vertex)) return;
    for (let next = rank + 1; next < open.length && open[next].height - height <= reach; next++) {
      const other = open[next];
      if (between(point, other.point) <= Math.min(reach, other.reach)) merged.set(other.vertex, vertex);
    }
  });
  return merged;
}

/** Splits the open edges into loops that do not touch themselves. Each vertex has an even number, so no walk ends. */
function* loopsOf(links: Map<number, number[]>): Generator<number[]> {
  for (const start of links.keys()) {
    const walk = [start];
    const places = new Map([[start, 0]]);
    for (let from = start, to = links.get(from)?.pop(); to !== undefined; from = to, to = links.get(from)?.pop()) {
      const back = links.get(to) ?? [];
      back.splice(back.indexOf(from), 1);
      const place = places.get(to);
      if (place === undefined) {
        places.set(to, walk.push(to) - 1);
        continue;
      }
      const rest = walk.splice(place + 1);
      for (const vertex of rest) places.delete(vertex);
      yield [to, ...rest];
    }
  }
}

/** Zips a loop shut from its first vertex, by the shorter diagonal each time, and returns the area added. */
function fill(surface: Surface, loop: readonly number[]): number {
  const span = (a: number, b: number): number => {
    const [p, q] = [vertexOf(surface, loop[a]), vertexOf(surface, loop[b])];
    return Math.hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]);
  };
  const first = surface.triangles.length / 3;
  for (let low = 0, high = loop.length - 1; high - low > 1;) {
    if (span(low + 1, high) <= span(low, high - 1)) surface.triangles.push(loop[high], loop[low], loop[++low]);
    else surface.triangles.push(loop[low], loop[high], loop[--high]);
  }
  return areaOf(surface, first, surface.triangles.length / 3);
}
