import { DisjointSets, type Box, type Triple } from "@jumpgrid/core";
import type { Surface } from "../mesh/weld.js";
import type { Path } from "../path.js";
import { cross, dot, minus, norm, unit } from "../surface/vectors.js";
import { boundsOf } from "./boxes.js";
import { areaVector, AXES, heightOver, type Loop, type Plane, planeThrough, sectionOf } from "./loop.js";
import { EXACT } from "./precision.js";

/** A flat, convex part of a shape's surface. Snapping gives it a plane that others share, and moves it there. */
export interface Facet {
  loop: Loop;
  plane: Plane;
  /** It is in contact with whatever is this close. */
  readonly tolerance: number;
  /** How far snapping has moved it. */
  drift: number;
  readonly bounds: Box;
}

/** Four times the rounding of seven decimal digits, as a share of the largest coordinate. It covers 32-bit floats too. */
const MESH_ROUNDING = 2e-6;
/** The most that a body of a mesh is moved for contact, as a share of its volume over its area. */
const THICKNESS_SHARE = 0.1;

export function facetOf(loop: Loop, plane: Plane, tolerance: number, dimension: number): Facet {
  return { loop, plane, tolerance, drift: 0, bounds: boundsOf(loop, dimension) };
}

/** Whether a facet may meet a box: its bounds do, and its plane comes within `reach`. */
export function mayMeet({ bounds, plane }: Pick<Facet, "bounds" | "plane">, box: Box, reach = 0): boolean {
  let lowest = -plane.offset;
  let highest = -plane.offset;
  for (let axis = 0; axis < box.length; axis++) {
    const range = box[axis];
    if (bounds[axis][0] > range[1] || bounds[axis][1] < range[0]) return false;
    const slope = plane.normal[axis];
    lowest += slope * range[slope < 0 ? 1 : 0];
    highest += slope * range[slope < 0 ? 0 : 1];
  }
  return lowest <= reach && highest >= -reach;
}

export function blockFacets(ranges: Box, contact: number): Facet[] {
  return ranges.flatMap((range, axis) =>
    range.map((offset) =>
      facetOf(sectionOf(ranges, axis, offset), { normal: AXES[axis], offset }, contact, ranges.length),
    ),
  );
}

export function polygonFacets({ vertices: [xs, ys] }: Path, contact: number): Facet[] {
  return xs.slice(1).map((_, edge) => {
    const from: Triple = [xs[edge], ys[edge], 0];
    const to: Triple = [xs[edge + 1], ys[edge + 1], 0];
    const plane = planeThrough(from, unit(cross(minus(to, from), AXES[2])));
    return facetOf([from, to], plane, Math.max(contact, EXACT * Math.max(...[...from, ...to].map(Math.abs))), 2);
  });
}

export function meshFacets(surface: Surface, contact: number): Facet[] {
  const { vertices, triangles } = surface;
  const points: Triple[] = [];
  for (let at = 0; at < vertices.length; at += 3) points.push([vertices[at], vertices[at + 1], vertices[at + 2]]);
  const rounding = roundingOf(vertices);
  const thicknesses = thicknessesOf(points, triangles);
  const facets: Facet[] = [];
  for (let at = 0; at < triangles.length; at += 3) {
    const loop = [points[triangles[at]], points[triangles[at + 1]], points[triangles[at + 2]]];
    const area = areaVector(loop);
    if (!(norm(area) > 0)) continue;
    const tolerance = Math.max(Math.min(rounding, THICKNESS_SHARE * thicknesses[triangles[at]]), contact);
    facets.push(facetOf(loop, planeThrough(loop[0], unit(area)), tolerance, 3));
  }
  return facets;
}

/** The largest distance of a facet's corners from a plane. */
export function distanceFrom(plane: Plane, { loop }: Facet): number {
  let distance = 0;
  for (const corner of loop) distance = Math.max(distance, Math.abs(heightOver(plane, corner)));
  return distance;
}

/** How far apart two faces of a mesh can be that were one before its coordinates were written to a file. */
function roundingOf(coordinates: readonly number[]): number {
  const scale = coordinates.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const fits = (digits: number): boolean =>
    coordinates.every((value) => {
      const printed = Number(value.toPrecision(digits));
      return value === printed || value === Math.fround(printed);
    });
  const halfSixthDigit = 5e-6 * 10 ** Math.floor(Math.log10(scale));
  return Math.max(MESH_ROUNDING * scale, fits(6) && !fits(5) ? 4 * halfSixthDigit : 0);
}

/** For each vertex, the volume over the area of the connected body that it belongs to. */
function thicknessesOf(points: readonly Triple[], triangles: readonly number[]): number[] {
  const bodies = new DisjointSets(points.length);
  triangles.forEach((vertex, corner) => bodies.join(vertex, triangles[corner - (corner % 3)]));
  const volumes = new Float64Array(points.length);
  const areas = new Float64Array(points.length);
  for (let at = 0; at < triangles.length; at += 3) {
    const body = bodies.find(triangles[at]);
    const area = areaVector([points[triangles[at]], points[triangles[at + 1]], points[triangles[at + 2]]]);
    volumes[body] += dot(area, minus(points[triangles[at]], points[body])) / 3;
    areas[body] += norm(area);
  }
  return points.map((_, vertex) => Math.abs(volumes[bodies.find(vertex)]) / areas[bodies.find(vertex)]);
}
