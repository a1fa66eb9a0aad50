import { InputError, pointOf } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { firstAcceptedFit, WeightedFit } from "@jumpgrid/relations";
import { jetPlaces, monomials } from "../jets/index.js";
import type { FitRule } from "./api.js";
import type { Site, Term } from "./sites.js";

/** In cells: the radii to try. */
const RADII = [2.5, 4, 6.1];
const RANK_TOLERANCE = 1e-6;
/** In cells: how far a node may lie on the wrong side of the site's quadric. One further off is across another sheet. */
const SLACK = 0.5;

/** Σ weights·U at the nodes + Σ terms. */
export interface NodeStencil {
  readonly nodes: number[];
  readonly weights: Float64Array;
  readonly terms: Term[];
}

/**
 * onValue·u + onSlope·∂u/∂n on one side of a site, from the nodes of both: the least-squares jet, with the far nodes
 * carried over by the interface relations. Li, Ji and Chen (4.28); Deng, Ito and Li (65)-(69).
 */
export function nodeStencil(
  layout: Layout,
  rule: FitRule,
  site: Site,
  region: number,
  onValue: number,
  onSlope: number,
): NodeStencil {
  const { grid, regions } = layout;
  const { frame, foot } = site;
  const { size, firstOrderSize, normal, tangentTangent } = jetPlaces(grid.dimension);
  const cell = Math.max(...grid.spacing.slice(0, grid.dimension));
  const scales = Array.from({ length: size }, (_, i) => cell ** (i === 0 ? 0 : i < firstOrderSize ? -1 : -2));
  const relation = site.relationFor(region);

  const accepted = firstAcceptedFit(RADII, (radius): NodeStencil | undefined => {
    const isLast = radius === RADII.at(-1);
    const rows: { node: number; weight: number; onJet: Float64Array; onData?: Float64Array }[] = [];
    for (const [node, squared] of nodesWithin(layout, foot.point, radius)) {
      if (rows.length === rule.most && !isLast) break;
      if (regions[node] !== foot.inside && regions[node] !== foot.outside) continue;
      const row = monomials(frame, ...pointOf(grid, node));
      let height = row[normal];
      for (let a = 0; a < tangentTangent.length; a++)
        for (let b = 0; b <= a; b++) height -= frame.bending[a][b] * row[tangentTangent[a][b]];
      if (!isLast && (regions[node] === foot.inside ? height : -height) > SLACK * cell) continue;
      rows.push({
        node,
        weight: rule.weight(squared),
        ...(regions[node] === region ? { onJet: row } : relation.carry(row)),
      });
    }
    if (rows.length < (isLast ? size : rule.least)) return undefined;
    const fit = new WeightedFit(size, { rankTolerance: RANK_TOLERANCE });
    for (const { weight, onJet } of rows)
      fit.addRow(
        weight,
        scales.map((scale, i) => scale * onJet[i]),
      );
    if (!fit.hasFullRank) return undefined;

    const functional = new Float64Array(size);
    functional[0] = onValue;
    functional[normal] = onSlope * scales[normal];
    const { weights } = fit.weightsOf(functional);
    const onData = new Float64Array(size);
    rows.forEach((row, index) => row.onData?.forEach((entry, i) => (onData[i] -= weights[index] * entry)));
    return { nodes: rows.map(({ node }) => node), weights, terms: [{ site, weights: onData }] };
  });
  if (accepted) return accepted.result;
  const place = foot.point.slice(0, grid.dimension).map((value) => Number(value.toPrecision(4)));
  throw new InputError(`too few nodes lie near (${place.join(", ")}) to fit the solution there; refine the grid`, {
    key: "cells",
  });
}

/** With their squared distances in cells, nearest first. */
function nodesWithin({ grid }: Layout, point: readonly number[], radius: number): [node: number, squared: number][] {
  const centre = point.map((value, axis) => (value - grid.coordinates[axis][0]) / grid.spacing[axis]);
  const first = centre.map((value) => Math.max(Math.ceil(value - radius), 0));
  const last = centre.map((value, axis) => Math.min(Math.floor(value + radius), grid.cells[axis]));
  const found: [number, number][] = [];
  for (let k = first[2]; k <= last[2]; k++) {
    for (let j = first[1]; j <= last[1]; j++) {
      for (let i = first[0]; i <= last[0]; i++) {
        const squared = (i - centre[0]) ** 2 + (j - centre[1]) ** 2 + (k - centre[2]) ** 2;
        if (squared <= radius * radius) found.push([i + j * grid.strides[1] + k * grid.strides[2], squared]);
      }
    }
  }
  return found.sort((a, b) => a[1] - b[1]);
}
