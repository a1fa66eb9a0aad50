import { DisjointSets, type Triple } from "@jumpgrid/core";
import { scaled } from "../surface/vectors.js";
import { BEYOND } from "./api.js";
import { thicknessOf } from "./flat-rules.js";
import { breadthOf } from "./loop.js";
import type { Precision } from "./precision.js";
import { type Portion, type Room, roomOf, type Sheet } from "./rooms.js";
import { VOID } from "./scene.js";
import { type Seam, seamsOf } from "./seams.js";
import { pushDown, type Tree, type TreeNode } from "./tree.js";

/** A box, divided into the connected pieces of its regions. */
export interface Partition {
  readonly root: TreeNode;
  /** One for each leaf. */
  readonly rooms: readonly Room[];
  /** The portions of each piece, by rising region. */
  readonly pieces: readonly (readonly Portion[])[];
  /** The flat faces within the box. */
  readonly seams: readonly Seam[];
  readonly sheets: readonly Sheet[];
  readonly doubts: readonly Triple[];
  /** A face that is narrower than this is only an edge. */
  readonly contact: number;
}

export function partitionOf({ root, leaves, doubts, contact }: Tree, precision: Precision): Partition {
  const rooms = leaves.map((leaf) => roomOf(leaf, precision, doubts));
  const portions: Portion[] = [];
  const sheets: Sheet[] = [];
  for (const room of rooms) {
    portions.push(...room.portions);
    sheets.push(...room.sheets);
  }
  portions.forEach((portion, index) => (portion.index = index));
  const seams = innerSeams(root, rooms, precision, doubts);

  const sets = new DisjointSets(portions.length);
  for (const seam of seams) {
    if (seam.lower.region === seam.upper.region && isWide(seam, contact)) sets.join(seam.lower.index, seam.upper.index);
  }
  for (const { lower, upper } of sheets) if (lower.region === upper.region) sets.join(lower.index, upper.index);
  const groups = new Map<number, Portion[]>();
  for (const portion of portions) {
    portion.piece = BEYOND;
    if (portion.region === VOID) continue;
    const name = sets.find(portion.index);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push(portion);
  }
  const pieces = [...groups.values()].sort((a, b) => a[0].region - b[0].region);
  pieces.forEach((members, piece) => members.forEach((portion) => (portion.piece = piece)));
  return { root, rooms, pieces, seams, sheets, doubts, contact };
}

/** Each plane's face is pushed down both sides of its node, so the leaves agree on their faces by construction. */
function innerSeams(root: TreeNode, rooms: readonly Room[], precision: Precision, doubts: Triple[]): Seam[] {
  const seams: Seam[] = [];
  const nodes = [root];
  for (const { fork } of nodes) {
    if (!fork) continue;
    const { normal } = fork.plane;
    nodes.push(fork.below, fork.above);
    pushDown(fork.below, fork.cut, scaled(normal, -1), precision.rounding, (lower, part) =>
      pushDown(fork.above, part, normal, precision.rounding, (upper, loop) => {
        seams.push(...seamsOf({ lower: rooms[lower], upper: rooms[upper], loop, normal }, precision, doubts));
      }),
    );
  }
  return seams;
}

/** Bodies that meet along an edge may share a face as wide as their rounding. A leaf that thin has no wider faces. */
function isWide({ lower, upper, loop }: Seam, contact: number): boolean {
  if (breadthOf(loop) > contact) return true;
  return Math.min(thicknessOf(lower.polytope), thicknessOf(upper.polytope)) <= 4 * contact;
}
