import type { Problem, Solution } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { cellQuadrature, cutCells, faceQuadrature, type VolumeVisitor } from "@jumpgrid/geometry/internal";
import { cellMeans } from "./cell-means.js";

/** One entry for each region, or for each label. */
export interface Integrals {
  readonly volumes: number[];
  readonly integrals: number[];
}

/** A function that is smooth in each region. */
export interface Integrand {
  /** Its values at the nodes. Around any that is not finite, `at` is used. */
  readonly values: Float64Array;
  at(point: readonly number[], region: number): number;
}

/** The integral of a solution over each region or, given a label for each node (−1: skip), over each label's part. */
export function integrateSolution(solution: Solution, layout: Layout, order: number, labels?: Int32Array): Integrals {
  const integrand: Integrand = { values: solution.values, at: (point, region) => solution.at(point, region).value };
  return integrateFunction(solution.problem, layout, integrand, order, { labels });
}

/**
 * The degree up to which rules of some order are exact, with some to spare except in 3D, where that is costly.
 * It gives an even number of Gauss points along an axis, and so none midway between nodes, where two fits meet.
 */
export function ruleDegree(order: number, dimension: number): number {
  const points = Math.ceil(order / 2) + (dimension < 3 ? 1 : 0);
  return 2 * (points + (points % 2)) - 1;
}

/**
 * The integrals of any function, over the domain or over one `side` of the box: from nodal values in whole cells, and
 * from Gauss points in cut ones.
 */
export function integrateFunction(
  problem: Problem,
  layout: Layout,
  integrand: Integrand,
  order: number,
  { labels, side }: { labels?: Int32Array; side?: number } = {},
): Integrals {
  const { grid, regions } = layout;
  const { cells, strides, spacing, dimension } = grid;
  const count = labels ? labels.reduce((most, label) => Math.max(most, label), -1) + 1 : problem.regions.length;
  const [volumes, integrals, wholeCells] = [0, 1, 2].map(() => new Array<number>(count).fill(0));
  const flat = side === undefined ? -1 : side >> 1;
  const means = cellMeans(layout, integrand.values, order, flat);
  const cut = new Uint8Array(grid.size);
  const degree = ruleDegree(order, dimension);
  const pieces = cutCells(problem, layout, degree);
  for (const node of pieces.nodes) cut[node] = 1;
  const cellVolume = spacing.reduce((product, length, axis) => (axis === flat ? product : product * length), 1);
  const isHigh = side !== undefined && side % 2 === 1;
  const from = cells.map((along, axis) => (axis === flat && isHigh ? along - 1 : 0));
  const to = cells.map((along, axis) => (axis === flat ? from[axis] + 1 : Math.max(along, 1)));
  const toFace = isHigh ? strides[flat] : 0;

  const addGaussPoints = (cell: readonly number[], node: number): void => {
    const labelOf = labels && nearestLabel(layout, labels, cell);
    const visit: VolumeVisitor = (region, x, y, z, weight) => {
      const point = dimension === 3 ? [x, y, z] : dimension === 2 ? [x, y] : [x];
      const label = labelOf ? labelOf(point, region) : region;
      if (label < 0) return;
      volumes[label] += weight;
      integrals[label] += weight * integrand.at(point, region);
    };
    if (side === undefined) cellQuadrature(pieces.at(node), degree, visit);
    else faceQuadrature(pieces.at(node), side, degree, visit);
  };
  for (let k = from[2]; k < to[2]; k++) {
    for (let j = from[1]; j < to[1]; j++) {
      for (let i = from[0]; i < to[0]; i++) {
        const node = i + j * strides[1] + k * strides[2] + toFace;
        const label = regions[node] >= problem.regions.length ? -1 : (labels ?? regions)[node];
        if (cut[node - toFace] || (label >= 0 && Number.isNaN(means[node]))) addGaussPoints([i, j, k], node - toFace);
        else if (label >= 0) {
          wholeCells[label]++;
          integrals[label] += cellVolume * means[node];
        }
      }
    }
  }
  return { volumes: volumes.map((volume, label) => volume + wholeCells[label] * cellVolume), integrals };
}

/** How far from a cell, in cells, a node of a point's region is sought. */
const REACH = 2;

/** Gives a point of a cell the label of the nearest node of its region, or −1 if there is none nearby. */
function nearestLabel(
  { grid, regions }: Layout,
  labels: Int32Array,
  cell: readonly number[],
): (point: readonly number[], region: number) => number {
  const { coordinates, cells, strides, spacing } = grid;
  const [from, to] = [-REACH, REACH + 1].map((step) =>
    cells.map((last, axis) => Math.min(Math.max(cell[axis] + step, 0), last)),
  );
  const search = (point: readonly number[], region: number): { label: number; alone: boolean } => {
    const gap = (axis: number, index: number): number =>
      (((point[axis] ?? 0) - coordinates[axis][index]) / spacing[axis]) ** 2;
    let [label, alone, least] = [-1, true, Infinity];
    for (let k = from[2]; k <= to[2]; k++) {
      for (let j = from[1]; j <= to[1]; j++) {
        for (let i = from[0]; i <= to[0]; i++) {
          const node = i + j * strides[1] + k * strides[2];
          if (regions[node] !== region) continue;
          if (least < Infinity && labels[node] !== label) alone = false;
          const distance = gap(0, i) + gap(1, j) + gap(2, k);
          if (distance < least) [label, least] = [labels[node], distance];
        }
      }
    }
    return { label, alone };
  };
  const onlyLabels: (number | undefined)[] = [];
  return (point, region) => {
    const known = onlyLabels[region];
    if (known !== undefined) return known;
    const { label, alone } = search(point, region);
    if (alone) onlyLabels[region] = label;
    return label;
  };
}
