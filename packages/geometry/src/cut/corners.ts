import type { Box, Triple } from "@jumpgrid/core";
import { between, cross, dot, minus, moved, norm, unit } from "../surface/vectors.js";
import { boundsOf, gapTo } from "./boxes.js";

import type { Wall } from "./level.js";
import { areaVector, breadthOf, type Loop } from "./loop.js";
import { partitionOf } from "./partition.js";
import type { Precision } from "./precision.js";
import type { Portion, Room } from "./rooms.js";
import { bodiesOf, facetsOf, type Scene, wallsOf } from "./scene.js";
import type { Seam } from "./seams.js";
import { divide } from "./tree.js";

/** Walls whose normals differ by more than 20° make a corner. */
const SMOOTH = Math.cos(Math.PI / 9);
/** A facet that grazes a plane of the partition can leave a burr on it, up to this many times as wide as it is thick. */
const BURR = 64;

interface Divider {
  readonly lower: Portion;
  readonly upper: Portion;
}

const isVisible = ({ lower, upper }: Divider): boolean => lower.region !== upper.region;

function regionCount(dividers: readonly Divider[]): number {
  return new Set(dividers.flatMap(({ lower, upper }) => [lower.region, upper.region])).size;
}

/** Whether visible walls meet at an angle within a box, or three regions meet. */
export function hasCornerIn(box: Box, scene: Scene, precision: Precision): boolean {
  const bodies = bodiesOf(scene);
  const surfaces = new Set<unknown>([...wallsOf(scene), ...facetsOf(scene).map(({ plane }) => plane)]);
  const isSingle = surfaces.size <= 1 && bodies.every(({ kind }) => kind !== "image");
  if (isSingle && bodies[0].kind === "flat") return false;
  const tree = divide(box, scene, precision);
  // A smooth wall that cannot be divided has a kink.
  if (tree.doubts.length > 0) return true;
  if (isSingle) return false;
  const { rooms, seams, contact } = partitionOf(tree, precision);
  // Snapping can leave steps between facets, a few times as high as the distance of contact.
  const step = 4 * contact;
  const flat = seams.filter((seam) => isVisible(seam) && breadthOf(seam.loop) > step);
  return flatWallsMeet(flat, step) || flatMeetsSmooth(seams) || rooms.some(smoothWallsMeet);
}

function flatWallsMeet(seams: readonly Seam[], reach: number): boolean {
  const sense = ({ lower, upper }: Seam): number => Math.sign(upper.region - lower.region);
  const boxed = seams.map((seam) => ({ seam, box: boundsOf(seam.loop, 3) }));
  boxed.sort((a, b) => a.box[0][0] - b.box[0][0]);
  return boxed.some((first, rank) => {
    for (let next = rank + 1; next < boxed.length && boxed[next].box[0][0] <= first.box[0][1] + reach; next++) {
      const second = boxed[next];
      const [a, b] = [first.seam, second.seam];
      const touches =
        a.loop.some((corner) => gapTo(second.box, corner) <= reach && isOn(b.loop, corner, reach)) ||
        b.loop.some((corner) => gapTo(first.box, corner) <= reach && isOn(a.loop, corner, reach));
      if (!touches) continue;
      const cosine = sense(a) * sense(b) * dot(a.normal, b.normal);
      const isBurr = cosine < -SMOOTH && Math.min(breadthOf(a.loop), breadthOf(b.loop)) < BURR * reach;
      if ((cosine < SMOOTH && !isBurr) || regionCount([a, b]) > 2) return true;
    }
    return false;
  });
}

function isOn(loop: Loop, point: Triple, reach: number): boolean {
  const edges = loop.map((corner, index) => minus(loop[(index + 1) % loop.length], corner));
  const isNearEdge = edges.some((edge, index) => {
    const share = Math.min(Math.max(dot(minus(point, loop[index]), edge) / dot(edge, edge) || 0, 0), 1);
    return between(point, moved(loop[index], share, edge)) <= reach;
  });
  if (isNearEdge || loop.length < 3) return isNearEdge;
  const normal = unit(areaVector(loop));
  if (Math.abs(dot(minus(point, loop[0]), normal)) > reach) return false;
  return edges.every((edge, index) => dot(cross(edge, minus(point, loop[index])), normal) >= 0);
}

/** Whether the regions on the two sides of a surface change along it, in a way that makes a corner. */
function changesAlong(dividers: readonly Divider[], isSharp: () => boolean): boolean {
  const shown = dividers.find(isVisible);
  if (!shown) return false;
  const changes = dividers.some(
    ({ lower, upper }) => lower.region !== shown.lower.region || upper.region !== shown.upper.region,
  );
  return changes && (regionCount(dividers) > 2 || isSharp());
}

function isAskew(wall: Wall, point: Triple, normal: Triple): boolean {
  const gradient = wall.gradient(point);
  return Math.abs(dot(gradient, normal)) < SMOOTH * norm(gradient);
}

function flatMeetsSmooth(seams: readonly Seam[]): boolean {
  const byLoop = new Map<Loop, Seam[]>();
  for (const seam of seams) if (seam.patch) byLoop.set(seam.loop, [...(byLoop.get(seam.loop) ?? []), seam]);
  return [...byLoop.values()].some((parts) =>
    changesAlong(parts, () =>
      parts.some(({ walls, point, normal }) => walls.some((wall) => isAskew(wall, point, normal))),
    ),
  );
}

function smoothWallsMeet({ walls, sheets }: Room): boolean {
  if (walls.length < 2) return false;
  return walls.some((wall) => {
    const own = sheets.filter(({ patch }) => patch.stack.bounds[patch.index].level === wall);
    const others = walls.filter((other) => other !== wall);
    return changesAlong(own, () =>
      own.some(({ point }) => others.some((other) => isAskew(other, point, unit(wall.gradient(point))))),
    );
  });
}
