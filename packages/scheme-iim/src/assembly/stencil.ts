import { nodeIndices, pointOf, type Triple } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { dot, nearestFeasible } from "@jumpgrid/linalg";
import { type Carried, type InterfaceRelation, jetPlaces, monomials } from "../jets/index.js";
import type { Site } from "./sites.js";

/** The value at a node in terms of a site's own jet and its jump data. */
export interface Expansion extends Carried {
  readonly node: number;
}

/** Σ weights·u over the expansions' nodes = (the functional asked for)·jet + onData·data. */
export interface Formula {
  readonly expansions: readonly Expansion[];
  readonly weights: Float64Array;
  readonly onData: Float64Array;
}

/** Taylor's formula about a site for each node, carried through the relations if it lies across, and cut to `size` terms. */
export function expand(
  { grid, regions }: Layout,
  site: Site,
  relation: InterfaceRelation,
  nodes: readonly number[],
  size: number,
): Expansion[] {
  return nodes.map((node) => {
    const row = monomials(site.frame, ...pointOf(grid, node)).subarray(0, size);
    return regions[node] === site.own ? { node, onJet: row, onData: NO_DATA } : { node, ...relation.carry(row) };
  });
}

const NO_DATA = new Float64Array(0);

/**
 * The weights nearest `target` that reproduce a functional of the jet, as far as the expansions go: Li and Ito's
 * (3.17), (3.22). If `signed`, all but the first are at least 0, (3.19), and there may be no such weights.
 */
export function nearestFormula(
  expansions: readonly Expansion[],
  functional: Float64Array,
  target: readonly number[],
  signed: boolean,
): Formula | undefined {
  const [count, size] = [expansions.length, expansions[0].onJet.length];
  const matrix = new Float64Array(size * count);
  expansions.forEach(({ onJet }, k) => onJet.forEach((entry, i) => (matrix[i * count + k] = entry)));
  const weights = nearestFeasible(
    expansions.map((_, k) => target[k] ?? 0),
    {
      matrix,
      rightSide: functional.subarray(0, size),
      lower: expansions.map((_, k) => (signed && k > 0 ? 0 : -Infinity)),
    },
  );
  if (!weights) return undefined;
  const onData = new Float64Array(functional.length);
  expansions.forEach((expansion, k) => expansion.onData.forEach((entry, i) => (onData[i] += weights[k] * entry)));
  return { expansions, weights, onData };
}

/** A node, and then its neighbours before and after it along each axis. */
export function starAt({ grid }: Layout, node: number): number[] {
  return [node, ...grid.strides.slice(0, grid.dimension).flatMap((stride) => [node - stride, node + stride])];
}

/** The star, and then the other nodes within `reach` cells along each axis that lie on either side of the site. */
export function blockAt(layout: Layout, node: number, site: Site, reach: Triple): number[] {
  const { cells, strides } = layout.grid;
  const centre = nodeIndices(layout.grid, node);
  const low = centre.map((index, axis) => Math.max(-index, -reach[axis]));
  const high = centre.map((index, axis) => Math.min(cells[axis] - index, reach[axis]));
  const nodes = starAt(layout, node);
  for (let k = low[2]; k <= high[2]; k++) {
    for (let j = low[1]; j <= high[1]; j++) {
      for (let i = low[0]; i <= high[0]; i++) {
        const other = node + i + j * strides[1] + k * strides[2];
        if (i * i + j * j + k * k > 1 && belongsTo(layout, site, other)) nodes.push(other);
      }
    }
  }
  return nodes;
}

/** False for a node of a third region, and for one that lies a cell or more on the wrong side, past another interface. */
export function belongsTo({ grid, regions }: Layout, { frame, inside, outside }: Site, node: number): boolean {
  if (regions[node] !== inside && regions[node] !== outside) return false;
  const { normal } = jetPlaces(frame.dimension);
  const height = monomials(frame, ...pointOf(grid, node))[normal];
  const cell = dot(grid.spacing.slice(0, grid.dimension), Array.from(frame.normal, Math.abs));
  return (regions[node] === inside ? height : -height) < cell;
}
