import type { Monitor } from "@jumpgrid/core";
import type { Cell, Element } from "../mesh/api.js";
import { childNumber, widthOf } from "../mesh/cell-tree.js";
import { BETWEEN_REPORTS } from "../mesh/mesh.js";
import type { Space } from "../mesh/space.js";
import type { Marks } from "./mark.js";

/** A point singularity is followed down by at most this many levels before the next solve. */
const MOST_LEVELS = 12;
/** No polynomial follows the field round a wall that turns by more than this angle within its cell. */
const TIGHTEST_BEND = 1;
/** The cells whose data are unresolved are split in rounds, each for an excess this many times smaller than the last. */
const ROUND = 8;

/**
 * Splits the cells of the marked elements, while the elements stay within a number. A solve for each level would be
 * slow, so it goes on down wherever the next solve is sure to mark again: at point singularities, tight bends and sharp data.
 */
export async function splitMarked(
  space: Space,
  { elements, levels, excessOfData }: Marks,
  mostElements: number,
  monitor?: Monitor,
): Promise<void> {
  const { mesh } = space;
  const { tree, bases } = mesh;
  const slivers = tree.partCount - space.elements.length;
  // One split may bring on several more, to keep the levels of neighbours within one.
  const reserve = Math.min(8 * 2 ** bases.dimension, (mostElements - space.elements.length) / 2);
  /** The unresolved cells by round, so that a budget is spent on the worst. */
  const unresolved: Cell[][] = [];
  const judge = (element: Element): void => {
    const excess = Math.min(excessOfData!(element), Number.MAX_VALUE);
    if (excess > 1) (unresolved[Math.floor(Math.log(excess) / Math.log(ROUND))] ??= []).push(element.parts[0].cell);
  };
  const inspect = (cell: Cell): void => cell.parts.forEach((part) => judge(mesh.elementOf(part)));
  if (excessOfData) space.elements.forEach(judge);
  const split = (cell: Cell): readonly Cell[] =>
    tree.partCount - slivers + reserve <= mostElements && tree.canSplit(cell)
      ? tree.split(cell, excessOfData && inspect)
      : [];

  const queue = elements.map((number) => ({
    cell: space.elements[number].parts[0].cell,
    // In 3D a singularity is a whole edge, whose cells double with each level.
    levels: bases.dimension < 3 ? Math.min(levels[number], MOST_LEVELS) : 1,
  }));
  for (const [done, { cell, levels }] of queue.entries()) {
    if (!cell.cut.isWhole) await monitor?.("refinement", Math.min(done / elements.length, 1));
    for (const child of split(cell)) {
      // A doubtful cell is slow to cut, and its corner or bend may not be real.
      if (child.parts.length === 0 || child.cut.doubts.length > 0) continue;
      if (levels >= 2 && holdsSingularity(child)) queue.push({ cell: child, levels: levels - 1 });
      else if (bases.dimension === 2 && child.cut.curvature * widthOf(child) > TIGHTEST_BEND)
        queue.push({ cell: child, levels: 1 });
    }
  }
  while (unresolved.length > 0) {
    for (const [done, cell] of (unresolved.pop() ?? []).entries()) {
      if (done % BETWEEN_REPORTS === 0) await monitor?.("refinement", 1);
      split(cell);
    }
  }
}

/**
 * Whether a cell has a corner of the geometry, or is the third in a row to lie in the same corner of its parent.
 * Refinement heads for one node in that way when a singularity sits on it.
 */
function holdsSingularity(cell: Cell): boolean {
  const { cut, parent } = cell;
  if (parent!.cut.hasCorner) return cut.hasCorner;
  return cell.level >= 3 && [parent!, parent!.parent!].every((above) => childNumber(above) === childNumber(cell));
}
