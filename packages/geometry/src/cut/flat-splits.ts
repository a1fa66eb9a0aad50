import type { Box } from "@jumpgrid/core";
import { boundsOf } from "./boxes.js";
import { type Drifts, testPoint } from "./drift.js";
import type { Facet } from "./facets.js";
import { AXES, type Loop, measureOf, type Plane, splitLoop } from "./loop.js";
import { pixelFacets } from "./pixels.js";
import { type Polytope, sidePlane } from "./polytope.js";
import { isInside, mapScene, type Scene } from "./scene.js";

/** With more planes than this, a polytope is first halved: the planes of a convex body would only peel it. */
const CROWD = 12;
/** A halving is worth while if the halves together have at most this multiple of the facets. */
const GROWTH = 1.6;

/** What is left of a facet farther than its tolerance below a plane (`side` = −1) or above it (1). */
function beyond(loop: Loop, tolerance: number, { normal, offset }: Plane, side: number): Loop | undefined {
  return splitLoop(loop, { normal, offset: offset + side * tolerance }, 0)[side < 0 ? 0 : 1];
}

function withLoop({ plane, tolerance, drift, bounds }: Facet, loop: Loop): Facet {
  return { loop, plane, tolerance, drift, bounds };
}

/** The scene with pixels turned into facets, and each facet cut down to what really enters a box. */
export function clippedToBox(scene: Scene, box: Box, contact: number): Scene {
  return mapScene(scene, (body) => {
    if (body.kind === "smooth") return body;
    const facets: Facet[] = [];
    for (const facet of body.kind === "flat" ? body.facets : pixelFacets(body.image, box, contact)) {
      let loop: Loop | undefined = facet.loop;
      for (let side = 0; loop && side < 2 * box.length; side++) {
        const clearance = (side & 1 ? 1 : -1) * (box[side >> 1][side & 1] - facet.bounds[side >> 1][side & 1]);
        if (clearance <= facet.tolerance + facet.drift) loop = beyond(loop, facet.tolerance, sidePlane(box, side), -1);
      }
      if (loop) facets.push(withLoop(facet, loop));
    }
    return { kind: "flat", sides: body.sides, facets };
  });
}

/** The same for one side of a plane. */
export function clippedToSide(scene: Scene, plane: Plane, side: number): Scene {
  return mapScene(scene, (body) => {
    if (body.kind !== "flat") return body;
    const facets: Facet[] = [];
    for (const facet of body.facets) {
      const loop = facet.plane === plane ? undefined : beyond(facet.loop, facet.tolerance, plane, side);
      if (loop) facets.push(loop === facet.loop ? facet : withLoop(facet, loop));
    }
    return { kind: "flat", sides: body.sides, facets };
  });
}

/** Settles each flat body that has no facet left in a polytope, by a test at one point. */
export function settled(scene: Scene, polytope: Polytope, drifts: Drifts): Scene {
  return mapScene(scene, (body) => {
    if (body.kind !== "flat" || body.facets.length > 0) return body;
    return isInside(body, testPoint(polytope, drifts.get(body.sides)));
  });
}

/** The plane with the most area, among those with the least tolerance: a rounded facet gives way to an exact one. */
export function choosePlane(facets: readonly Facet[], dimension: number): Plane {
  const least = facets.reduce((tolerance, facet) => Math.min(tolerance, facet.tolerance), Infinity);
  const areas = new Map<Plane, number>();
  let best = { plane: facets[0].plane, area: -1 };
  for (const { plane, loop, tolerance } of facets) {
    const area = (areas.get(plane) ?? 0) + measureOf(loop);
    areas.set(plane, area);
    if (tolerance <= 2 * least && area > best.area) best = { plane, area };
  }
  return (areas.size > CROWD && halvingPlane(facets, dimension)) || best.plane;
}

/** A plane across an axis, through the median of the facets' low ends, that parts them well. */
function halvingPlane(facets: readonly Facet[], dimension: number): Plane | undefined {
  const boxes = facets.map(({ loop }) => boundsOf(loop, dimension));
  let best: { plane?: Plane; count: number } = { count: GROWTH * facets.length };
  for (let axis = 0; axis < dimension; axis++) {
    const offset = Float64Array.from(boxes, (box) => box[axis][0]).sort()[facets.length >> 1];
    const below = boxes.filter((box, at) => box[axis][0] < offset - facets[at].tolerance).length;
    const above = boxes.filter((box, at) => box[axis][1] > offset + facets[at].tolerance).length;
    const count = 2 * Math.max(below, above);
    if (Math.min(below, above) > 0 && count < best.count) best = { plane: { normal: AXES[axis], offset }, count };
  }
  return best.plane;
}
