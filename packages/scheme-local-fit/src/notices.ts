import { coordinatesOf, type Grid, nodeIndices, type Notice } from "@jumpgrid/core";
import { crossingsOn, type Layout } from "@jumpgrid/geometry";
import { refinedCells } from "@jumpgrid/space";
import { RESOLVED_BODY_WIDTH, RESOLVED_FEATURE_WIDTH } from "./constants.js";

/** A notice's place, and a grid that is finer by some factor. */
function advice(grid: Grid, node: number, factor: number): Pick<Notice, "at" | "cells"> {
  return { at: coordinatesOf(grid, node), cells: refinedCells(grid, factor) };
}

/** The least gap in cells between two crossings of a grid line through a node, within two cells of it. */
function featureWidth(layout: Layout, node: number): number {
  const { grid } = layout;
  const centre = nodeIndices(grid, node);
  let width = Infinity;
  for (let axis = 0; axis < grid.dimension; axis++) {
    const cuts = [-2, -1, 0, 1]
      .filter((step) => centre[axis] + step >= 0 && centre[axis] + step < grid.cells[axis])
      .flatMap((step) =>
        crossingsOn(layout, node + step * grid.strides[axis], axis).map(({ fraction }) => step + fraction),
      );
    for (let k = 1; k < cuts.length; k++) width = Math.min(width, cuts[k] - cuts[k - 1]);
  }
  return width;
}

/** Says where fits had to lower their degree. */
export function geometryNotices(layout: Layout, lowered: readonly number[]): Notice[] {
  if (lowered.length === 0) return [];
  const { grid } = layout;
  const factor = Math.min(Math.max(RESOLVED_FEATURE_WIDTH / featureWidth(layout, lowered[0]), 2), 16);
  const wording =
    "the grid does not resolve the geometry near {at}, so {count} {count|node has|nodes have} a lower order; " +
    "try {cells} cells";
  return [
    { code: "unresolved-geometry", wording, ...advice(grid, lowered[0], factor), figures: { count: lowered.length } },
  ];
}

/** Says where the smallest of the bodies is whose surrounding field the grid cannot resolve. */
export function smallBodyNotices(grid: Grid, bodies: ReadonlyMap<number, number>): Notice[] {
  if (bodies.size === 0) return [];
  const [node, nodes] = [...bodies].reduce((least, body) => (body[1] < least[1] ? body : least));
  const wording =
    `the grid does not resolve a body near {at}${bodies.size > 1 ? " (the smallest of {count})" : ""}: ` +
    "it holds {nodes} {nodes|node|nodes}, so the field round it may be far off; try {cells} cells, or finite-volume";
  const factor = RESOLVED_BODY_WIDTH / nodes ** (1 / grid.dimension);
  return [{ code: "unresolved-body", wording, ...advice(grid, node, factor), figures: { count: bodies.size, nodes } }];
}
