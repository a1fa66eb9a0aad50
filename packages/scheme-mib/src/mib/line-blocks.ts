import { indexAlong } from "@jumpgrid/relations";
import type { ExtendedGrid } from "../fictitious/extended-grid.js";

/** Keeps the dense blocks small where three closures meet. */
const LONGEST = [16, 16, 8];

/**
 * Labels the irregular nodes beside planes so that those of one closure on one grid line share a label. Beside an edge
 * or a corner, where several closures meet, the block is the product of theirs.
 */
export function lineBlocks(extended: ExtendedGrid): (node: number) => number {
  const { grid } = extended.surface;
  const reach = extended.fictitious.options.order / 2;
  const near = extended.nearSurface();
  const isIrregular = (node: number, axis: number): boolean => {
    const index = indexAlong(grid, node, axis);
    const besideBox = extended.boxClosure === "mib" && (index < reach || index > grid.cells[axis] - reach);
    return besideBox || (near[node] & (1 << axis)) !== 0;
  };
  return (node) => {
    const axes = [0, 1, 2].filter((axis) => isIrregular(node, axis));
    return axes.reduce((label, axis, count) => {
      const [stride, index] = [grid.strides[axis], indexAlong(grid, node, axis)];
      let behind = 0;
      while (behind < index && isIrregular(node - (behind + 1) * stride, axis)) behind++;
      return label - (behind % LONGEST[count]) * stride;
    }, node);
  };
}
