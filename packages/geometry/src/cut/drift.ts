import type { Triple } from "@jumpgrid/core";
import { moved } from "../surface/vectors.js";
import { heightOver, type Plane } from "./loop.js";
import { middleOfPolytope, type Polytope } from "./polytope.js";
import { bodiesOf, type FlatBody, type Scene } from "./scene.js";

/** How far snapping has moved a body's facets to reach each plane, and the largest of these distances. */
interface Drift {
  readonly byPlane: Map<Plane, number>;
  readonly largest: number;
}

/** Bodies are told apart by their tests, which stay the same as their facets are clipped. */
export type Drifts = Map<FlatBody["sides"], Drift>;

export function driftsOf(scene: Scene): Drifts {
  const drifts: Drifts = new Map();
  for (const body of bodiesOf(scene)) {
    if (body.kind !== "flat") continue;
    const largest = body.facets.reduce((most, { drift }) => Math.max(most, drift), 0);
    if (largest === 0) continue;
    const byPlane = new Map<Plane, number>();
    for (const { plane, drift } of body.facets) if (drift > (byPlane.get(plane) ?? 0)) byPlane.set(plane, drift);
    drifts.set(body.sides, { byPlane, largest });
  }
  return drifts;
}

/**
 * Where to test whether a polytope is inside a body. The test knows the body as it was before snapping, so the middle
 * of a thin polytope steps away from each plane by more than the facets moved.
 */
export function testPoint(polytope: Polytope, drift?: Drift): Triple {
  let point = middleOfPolytope(polytope);
  if (!drift || polytope.faces?.every(({ plane }) => heightOver(plane, point) < -2 * drift.largest)) return point;
  for (const [plane, distance] of drift.byPlane) {
    const height = heightOver(plane, point);
    const clear = height < 0 ? -2 * distance : 2 * distance;
    if (Math.abs(height) < 2 * distance) point = moved(point, clear - height, plane.normal);
  }
  return point;
}
