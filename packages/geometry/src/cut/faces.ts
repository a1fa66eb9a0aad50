import type { Box, Triple } from "@jumpgrid/core";
import { moved, scaled } from "../surface/vectors.js";
import { BEYOND, type PieceFace } from "./api.js";

import { AXES, type Loop, sectionOf } from "./loop.js";
import type { Partition } from "./partition.js";
import { addBound } from "./patch.js";
import { sidePlane } from "./polytope.js";
import type { Precision } from "./precision.js";
import { flatRoom, type Room } from "./rooms.js";
import type { RuleBuilder } from "./rule-builder.js";
import { VOID } from "./scene.js";
import { addSeam, type Seam, seamsOf } from "./seams.js";
import { pushDown } from "./tree.js";

/** What the cells of one problem share. */
export interface Workshop {
  readonly precision: Precision;
  readonly builder: RuleBuilder;
}

/** A cell as its neighbours see it. */
export interface Divided extends Pick<Partition, "root" | "rooms"> {
  readonly box: Box;
}

/** Some of the surface between two pieces, which `add` puts into the builder. */
interface Share {
  readonly first: number;
  readonly second: number;
  readonly add: () => void;
}

/** A room that one region fills. Its shape is never needed. */
export function plainRoom(region: number): Room {
  return flatRoom({ vertices: [] }, region);
}

const OUTSIDE = plainRoom(VOID);

export function wallFaces({ seams, sheets }: Partition, degree: number, { builder }: Workshop): PieceFace[] {
  const shares: Share[] = [];
  for (const seam of seams) {
    const sense = Math.sign(seam.upper.region - seam.lower.region);
    if (sense === 0) continue;
    const [first, second] = sense > 0 ? [seam.lower.piece, seam.upper.piece] : [seam.upper.piece, seam.lower.piece];
    shares.push({ first, second, add: () => addSeam(builder, seam, scaled(seam.normal, sense), degree) });
  }
  for (const { lower, upper, patch } of sheets) {
    const sense = Math.sign(upper.region - lower.region);
    if (sense === 0) continue;
    const [first, second] = sense > 0 ? [lower.piece, upper.piece] : [upper.piece, lower.piece];
    shares.push({ first, second, add: () => addBound(builder, patch, degree, sense) });
  }
  return facesOf(shares, builder);
}

export function sideFaces(
  { box, root, rooms }: Divided,
  side: number,
  degree: number,
  workshop: Workshop,
): PieceFace[] {
  const { precision, builder } = workshop;
  const { normal } = sidePlane(box, side);
  const section = sectionOf(box, side >> 1, box[side >> 1][side & 1]);
  const seams: Seam[] = [];
  pushDown(root, section, scaled(normal, -1), precision.rounding, (leaf, loop) => {
    seams.push(...seamsOf({ lower: rooms[leaf], upper: OUTSIDE, loop, normal }, precision, []));
  });
  return seamFaces(seams, degree, builder);
}

/** The part of the high side of `lower` that `upper` faces, as a box without width. Absent if there is none. */
export function commonSide(lower: Box, upper: Box, axis: number, rounding: number): Box | undefined {
  const common: Box[number][] = [];
  for (let own = 0; own < lower.length; own++) {
    const low = own === axis ? lower[axis][1] : Math.max(lower[own][0], upper[own][0]);
    const high = own === axis ? low : Math.min(lower[own][1], upper[own][1]);
    if (own !== axis && high - low <= rounding) return undefined;
    common.push([low, high]);
  }
  return common;
}

export function facesBetween(
  lower: Divided,
  upper: Divided,
  axis: number,
  degree: number,
  workshop: Workshop,
): PieceFace[] {
  const { precision, builder } = workshop;
  const { rounding } = precision;
  const common = commonSide(lower.box, upper.box, axis, rounding);
  if (!common) return [];
  const normal = AXES[axis];
  const distance = upper.box[axis][0] - lower.box[axis][1];
  const shift: Triple | undefined = distance === 0 ? undefined : scaled(normal, distance);
  const carried = (loop: Loop, sense: number): Loop =>
    shift ? loop.map((corner) => moved(corner, sense, shift)) : loop;
  const seams: Seam[] = [];
  pushDown(lower.root, sectionOf(common, axis, common[axis][0]), scaled(normal, -1), rounding, (first, part) =>
    pushDown(upper.root, carried(part, 1), normal, rounding, (second, loop) => {
      const meeting = { lower: lower.rooms[first], upper: upper.rooms[second], loop: carried(loop, -1), normal, shift };
      seams.push(...seamsOf(meeting, precision, []));
    }),
  );
  return seamFaces(seams, degree, builder);
}

function seamFaces(seams: readonly Seam[], degree: number, builder: RuleBuilder): PieceFace[] {
  const shares = seams.map((seam) => ({
    first: seam.lower.piece,
    second: seam.upper.piece,
    add: () => addSeam(builder, seam, seam.normal, degree),
  }));
  return facesOf(
    shares.filter(({ first, second }) => first !== BEYOND || second !== BEYOND),
    builder,
  );
}

/** One face for each pair of pieces. */
function facesOf(shares: Share[], builder: RuleBuilder): PieceFace[] {
  const faces: PieceFace[] = [];
  shares.sort((a, b) => a.first - b.first || a.second - b.second);
  builder.start();
  shares.forEach(({ first, second, add }, rank) => {
    add();
    const next = shares.at(rank + 1);
    if (next?.first === first && next.second === second) return;
    const rule = builder.surfaceRule();
    if (rule.weights.length > 0) faces.push({ first, second, rule });
    builder.start();
  });
  return faces;
}
