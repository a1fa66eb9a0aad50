import type { Box, Triple } from "@jumpgrid/core";
import { dot, minus, moved, unit } from "../surface/vectors.js";
import { boundsOf, centreOf, grown, longestAxis, widthOf } from "./boxes.js";
import { distanceFrom, type Facet, mayMeet } from "./facets.js";
import { heightOver, measureOf, middleOf, type Plane, planeThrough } from "./loop.js";

/** A tree of bounding boxes. Only a leaf has facets. */
interface Branch {
  readonly bounds: Box;
  readonly children: readonly Branch[];
  readonly facets: readonly Facet[];
}

const LEAF = 8;

/**
 * Gives one plane to the facets that are coplanar within their tolerance and near each other, whatever their shapes.
 * Exact facets keep their planes and draw rounded ones in. The plane of rounded facets is fitted anew as it spreads,
 * because that of one small triangle is soon far from the rest.
 */
export function snap(exact: readonly Facet[], rounded: readonly Facet[]): void {
  const waiting = new Set([...exact, ...rounded]);
  if (waiting.size === 0) return;
  const tree = branchOf([...waiting]);
  const reach = [...waiting].reduce((most, { tolerance }) => Math.max(most, tolerance), 0);
  const spread = (seed: Facet, refits: boolean): void => {
    if (!waiting.delete(seed)) return;
    const members = [seed];
    let { plane } = seed;
    for (let known = 0; known < members.length;) {
      known = members.length;
      const bounds = hullOf(members);
      search(tree, grown(bounds, widthOf(bounds) / 2 + reach), plane, reach, (facet) => {
        if (distanceFrom(plane, facet) <= facet.tolerance && waiting.delete(facet)) members.push(facet);
      });
      if (refits && members.length > known) plane = fittedPlane(members);
    }
    for (const facet of members) moveTo(plane, facet);
  };
  for (const seed of largestFirst(exact)) spread(seed, false);
  for (const seed of largestFirst(rounded)) spread(seed, true);
}

function largestFirst(facets: readonly Facet[]): Facet[] {
  const measured = facets.map((facet) => ({ facet, measure: measureOf(facet.loop) }));
  return measured.sort((a, b) => b.measure - a.measure).map(({ facet }) => facet);
}

function moveTo(plane: Plane, facet: Facet): void {
  if (plane === facet.plane) return;
  facet.drift = distanceFrom(plane, facet);
  facet.plane = plane;
  if (facet.drift > 0) facet.loop = facet.loop.map((corner) => moved(corner, -heightOver(plane, corner), plane.normal));
}

/** Normals and centres are weighted by area, so the errors of vertices within a face cancel. */
function fittedPlane(facets: readonly Facet[]): Plane {
  const [{ loop, plane }] = facets;
  let normal: Triple = [0, 0, 0];
  let moment: Triple = [0, 0, 0];
  let total = 0;
  for (const facet of facets) {
    const area = measureOf(facet.loop);
    normal = moved(normal, area * Math.sign(dot(facet.plane.normal, plane.normal)), facet.plane.normal);
    moment = moved(moment, area, minus(middleOf(facet.loop), loop[0]));
    total += area;
  }
  return planeThrough(moved(loop[0], 1 / total, moment), unit(normal));
}

function hullOf(facets: readonly Facet[]): Box {
  return facets[0].bounds.map((_, axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (const { bounds } of facets) {
      low = Math.min(low, bounds[axis][0]);
      high = Math.max(high, bounds[axis][1]);
    }
    return [low, high];
  });
}

function branchOf(facets: readonly Facet[]): Branch {
  const bounds = hullOf(facets);
  if (facets.length <= LEAF) return { bounds, children: [], facets };
  const centres = facets.map((facet) => centreOf(facet.bounds));
  const spread = boundsOf(centres, bounds.length);
  const axis = longestAxis(spread);
  const middle = centreOf(spread)[axis];
  const lower = facets.filter((_, index) => centres[index][axis] < middle);
  const upper = facets.filter((_, index) => centres[index][axis] >= middle);
  if (lower.length === 0 || upper.length === 0) return { bounds, children: [], facets };
  return { bounds, children: [branchOf(lower), branchOf(upper)], facets: [] };
}

/** Visits the facets in a box that may be within `reach` of a plane. */
function search(branch: Branch, box: Box, plane: Plane, reach: number, visit: (facet: Facet) => void): void {
  if (!mayMeet({ bounds: box, plane }, branch.bounds, reach)) return;
  for (const facet of branch.facets) visit(facet);
  for (const child of branch.children) search(child, box, plane, reach, visit);
}
