import { type Grid, InputError, nodeIndices } from "@jumpgrid/core";
import type { LinearForm } from "@jumpgrid/linalg";
import { PiecewiseFit } from "./piecewise-fit.js";
import type { SurfaceData, ContactPoint } from "./surface-data.js";

export interface TwoSidedOptions {
  readonly centre: readonly number[];
  /** The two regions, the earlier first. */
  readonly regions: readonly [inside: number, outside: number];
  /** Points of the interface between them. */
  readonly contacts: readonly ContactPoint[];
  /** A row at a distance of d cells has weight (1 + d)^−falloff. Default 2. */
  readonly falloff?: number;
}

export interface TwoSidedFit {
  /** 2, unless no nodes nearby fix two quadratics. */
  readonly degree: number;
  /** Whether it took more nodes than the first choice. */
  readonly widened: boolean;
  /** One region's polynomial at a point, in nodal values and data. */
  valueAt(region: number, point: readonly number[]): LinearForm;
}

/** The nodes first taken from each side, by dimension: one fewer than a quadratic has coefficients. */
const FIRST_NODES = [2, 5, 9];
const MOST_GROWTH = 5;
/** Cells searched in each direction. */
const REACH = 3;
const SINGULAR = 1e-4;
const TIE = 1e-9;

/**
 * A quadratic on each side of an interface, from the nearest nodes and the jump conditions (Xia and Wei 2014, (40)-(62)).
 * While the fit is singular each side gains its next nearest nodes; if that does not help, the degree falls.
 */
export function twoSidedFit(surface: SurfaceData, options: TwoSidedOptions): TwoSidedFit {
  const { centre, regions, falloff = 2 } = options;
  const { grid, layout } = surface;
  const nearby = nodesAround(grid, centre);
  const sides = regions.map((region) => nearby.filter(({ node }) => layout.regions[node] === region));
  const contacts = options.contacts.map((point) => ({ point, inside: 0, outside: 1 }));
  const first = FIRST_NODES[grid.dimension - 1];
  for (let degree = 2; degree >= 0; degree--) {
    for (let count = first, taken = -1; count <= MOST_GROWTH * first; count += Math.ceil((count - first + 1) / 3)) {
      const pieces = sides.map((side, piece) => {
        // Nodes at equal distances come together, which keeps the grid's symmetries.
        const radius = (side[count - 1]?.distance ?? Infinity) + TIE;
        const nodes = side.filter(({ distance }) => distance <= radius).map(({ node }) => node);
        return { region: regions[piece], nodes };
      });
      const total = pieces[0].nodes.length + pieces[1].nodes.length;
      if (total === taken) continue;
      taken = total;
      const fit = new PiecewiseFit(surface, { centre, degree, pieces, contacts, falloff, tolerance: SINGULAR });
      if (!fit.hasFullRank) continue;
      return { degree, widened: count > first, valueAt: (region, at) => fit.valueAt(regions.indexOf(region), at)! };
    }
  }
  throw new InputError(`the grid does not resolve the interface near (${centre.join(", ")})`, { key: "cells" });
}

/** Nearest first, with distances in cells. */
function nodesAround(grid: Grid, centre: readonly number[]): { node: number; distance: number }[] {
  const place = grid.spacing.map((h, axis) => ((centre[axis] ?? 0) - grid.coordinates[axis][0]) / h);
  let nodes = [0];
  place.forEach((along, axis) => {
    const from = Math.max(0, Math.ceil(along - REACH - TIE));
    const to = Math.min(grid.cells[axis], Math.floor(along + REACH + TIE));
    const steps = Array.from({ length: to - from + 1 }, (_, step) => (from + step) * grid.strides[axis]);
    nodes = nodes.flatMap((node) => steps.map((step) => node + step));
  });
  const measured = nodes.map((node) => {
    const [i, j, k] = nodeIndices(grid, node);
    return { node, distance: Math.sqrt((i - place[0]) ** 2 + (j - place[1]) ** 2 + (k - place[2]) ** 2) };
  });
  return measured.sort((a, b) => a.distance - b.distance);
}
