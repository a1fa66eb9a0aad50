import { nodeIndices, type Problem } from "@jumpgrid/core";
import type { Layout } from "../api.js";
import { cellPatch, createSetting } from "./patch.js";
import { survey } from "./survey.js";

const known = new WeakMap<Layout, ReadonlySet<number>>();

/**
 * The cells that a surface may enter, each by its lowest node: those with a cut edge, and those of their
 * neighbours that a surface enters through a face alone.
 */
export function cutCells(problem: Problem, layout: Layout): ReadonlySet<number> {
  const cut = known.get(layout) ?? findCutCells(problem, layout);
  known.set(layout, cut);
  return cut;
}

function findCutCells(problem: Problem, { grid, crossings }: Layout): Set<number> {
  const { dimension, strides, cells } = grid;
  const setting = createSetting(problem, grid);
  const cut = new Set<number>();
  const seen = new Set<number>();
  const consider = (cell: readonly number[], certain: boolean): void => {
    if (cell.some((index, axis) => axis < dimension && (index < 0 || index >= cells[axis]))) return;
    const node = cell[0] + cell[1] * strides[1] + cell[2] * strides[2];
    if (certain) cut.add(node);
    if (cut.has(node) || seen.has(node)) return;
    seen.add(node);
    const found = survey(setting, cellPatch(setting, cell));
    if (found.cut || found.doubtful) cut.add(node);
  };
  for (const [node, list] of crossings) {
    const indices = nodeIndices(grid, node);
    for (const { axis } of list) {
      for (let corner = 0; corner < 1 << dimension; corner++) {
        if (!((corner >> axis) & 1))
          consider(
            indices.map((index, other) => index - ((corner >> other) & 1)),
            true,
          );
      }
    }
  }
  // A set's iterator also reaches what is added meanwhile.
  for (const node of cut) {
    const cell = nodeIndices(grid, node);
    for (let axis = 0; axis < dimension; axis++) {
      for (const step of [-1, 1])
        consider(
          cell.map((index, other) => (other === axis ? index + step : index)),
          false,
        );
    }
  }
  return cut;
}
