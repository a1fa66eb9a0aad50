import type { Triple } from "@jumpgrid/core";
import { moved } from "../surface/vectors.js";
import { addPolytope } from "./flat-rules.js";
import { shifted, type Wall } from "./level.js";
import { type Loop, spanOf } from "./loop.js";
import { addSpace, type Patch } from "./patch.js";
import type { Precision } from "./precision.js";
import { aimFor, effortFor, nearestPortion, type Portion, type Room, signsOnFace } from "./rooms.js";
import type { RuleBuilder } from "./rule-builder.js";
import { pointIn, stacksOf } from "./stacks.js";
import { lazyTiles } from "./tiles.js";

/** A flat face on which two portions touch. The normal points from the lower to the upper. */
export interface Seam {
  readonly lower: Portion;
  readonly upper: Portion;
  readonly normal: Triple;
  readonly loop: Loop;
  /** The part of the loop, if smooth walls divide it. */
  readonly patch?: Patch;
  /** A point of it, and the walls that divide the loop. */
  readonly point: Triple;
  readonly walls: readonly Wall[];
}

/** A convex face that two rooms share. At a periodic side, a point of it is `shift` away in the upper room. */
export interface Meeting {
  readonly lower: Room;
  readonly upper: Room;
  readonly loop: Loop;
  readonly normal: Triple;
  readonly shift?: Triple;
}

const NO_WALLS: readonly Wall[] = [];

/** Divides a face along the smooth walls of both its rooms. */
export function seamsOf(meeting: Meeting, precision: Precision, doubts: Triple[]): Seam[] {
  const { lower, upper, loop, normal, shift } = meeting;
  if (lower.portions.length === 1 && upper.portions.length === 1) {
    return [
      {
        lower: lower.portions[0],
        upper: upper.portions[0],
        normal,
        loop,
        patch: undefined,
        point: loop[0],
        walls: NO_WALLS,
      },
    ];
  }
  const dividing = (room: Room): readonly Wall[] => (room.portions.length > 1 ? room.walls : []);
  const others = dividing(upper).map((wall) => (shift ? shifted(wall, shift) : wall));
  const walls = [...new Set([...dividing(lower), ...others])];
  const portionAt = (room: Room, point: Triple): Portion =>
    room.portions.length > 1 ? nearestPortion(room, signsOnFace(room, point, precision.slack)) : room.portions[0];
  const seamAt = (point: Triple, patch?: Patch): Seam => ({
    lower: portionAt(lower, point),
    upper: portionAt(upper, shift ? moved(point, 1, shift) : point),
    normal,
    loop,
    patch,
    point,
    walls,
  });
  if (loop.length === 1) return [seamAt(loop[0])];

  const length = Math.min(spanOf(loop), lower.length, upper.length);
  const stacks = stacksOf({ vertices: loop }, walls, effortFor(walls, length, precision, doubts));
  const aim = aimFor(walls, length, precision, false);
  const seams = stacks.flatMap((stack) => {
    const tiles = lazyTiles(stack, aim, []);
    return stack.bounds.slice(1).map((_, index) => seamAt(pointIn(stack, index), { stack, index, tiles }));
  });
  const isUndivided = seams.every((seam) => seam.lower === seams[0].lower && seam.upper === seams[0].upper);
  return isUndivided ? seams.slice(0, 1).map((seam) => ({ ...seam, patch: undefined })) : seams;
}

export function addSeam(builder: RuleBuilder, { loop, patch }: Seam, normal: Triple, degree: number): void {
  builder.normal = normal;
  if (patch) addSpace(builder, patch, degree);
  else addPolytope(builder, { vertices: loop }, degree);
}
