import type { Cell } from "../mesh/api.js";
import { childNumber } from "../mesh/cell-tree.js";
import type { Space } from "../mesh/space.js";
import type { Marks } from "./mark.js";

/** A point singularity is followed down by at most this many levels before the next solve. */
const MOST_LEVELS = 8;

/**
 * Splits the cells of the marked elements, while the elements stay within a number. A solve for each level would be
 * slow, so it goes on down wherever the next solve is sure to mark again: at point singularities, and in sharp data.
 */
export function splitMarked(space: Space, { elements, levels, isUnresolved }: Marks, mostElements: number): void {
  const { mesh } = space;
  const { tree, bases } = mesh;
  const slivers = tree.partCount - space.elements.length;
  // One split may bring on several more, to keep the levels of neighbours within one.
  const reserve = Math.min(8 * 2 ** bases.dimension, (mostElements - space.elements.length) / 2);
  const queue = elements.map((number) => ({
    cell: space.elements[number].parts[0].cell,
    // In 3D a singularity is a whole edge, whose cells double with each level.
    levels: bases.dimension < 3 ? Math.min(levels[number], MOST_LEVELS) : 1,
  }));
  const done = new Set<Cell>();
  for (const { cell, levels } of queue) {
    if (tree.partCount - slivers + reserve > mostElements) return;
    if (done.has(cell) || !tree.canSplit(cell)) continue;
    done.add(cell);
    for (const child of tree.split(cell)) {
      if (child.children || child.parts.length === 0) continue;
      if (levels >= 2 && holdsSingularity(child)) queue.push({ cell: child, levels: levels - 1 });
      else if (child.parts.some((part) => isUnresolved(mesh.elementOf(part)))) queue.push({ cell: child, levels: 1 });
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
