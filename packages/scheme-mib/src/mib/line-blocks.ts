import { indexAlong } from "@jumpgrid/core";
import type { ExtendedGrid } from "../fictitious/extended-grid.js";

/** The longest side of a block where one, two or three closures meet. */
const LONGEST = [32, 16, 8];

/**
 * Labels the irregular nodes beside planes so that those of one closure on one grid line share a label. Beside an edge
 * or a corner, where several closures meet, the block is the product of theirs, without margins.
 */
export function lineBlocks(extended: ExtendedGrid): (node: number) => number {
  const { grid } = extended.surface;
  const reach = extended.fictitious.options.order / 2;
  const [narrow, wide] = [0, extended.margin].map((margin) => extended.nearSurface(margin));
  const isIn = (near: Uint8Array, node: number, axis: number): boolean => {
    const index = indexAlong(grid, node, axis);
    const besideBox = extended.boxClosure === "mib" && (index < reach || index > grid.cells[axis] - reach);
    return besideBox || (near[node] & (1 << axis)) !== 0;
  };
  return (node) => {
    const closed = [0, 1, 2].filter((axis) => isIn(narrow, node, axis));
    const isIrregular = (at: number, axis: number): boolean =>
      isIn(closed.every((other) => other === axis) ? wide : narrow, at, axis);
    const axes = [0, 1, 2].filter((axis) => isIrregular(node, axis));
    return axes.reduce((label, axis) => {
      const [stride, index] = [grid.strides[axis], indexAlong(grid, node, axis)];
      let behind = 0;
      while (behind < index && isIrregular(node - (behind + 1) * stride, axis)) behind++;
      return label - (behind % LONGEST[axes.length - 1]) * stride;
    }, node);
  };
}
