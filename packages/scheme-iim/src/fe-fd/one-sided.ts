import type { Problem, Sample, Solution } from "@jumpgrid/core";
import { type Layout, type SurfaceFinder, surfaceFinder } from "@jumpgrid/geometry";
import { dot } from "@jumpgrid/linalg";
import { reconstruct, WeightedFit } from "@jumpgrid/relations";
import { createSite, jumpData, relationAt, type Site } from "../assembly/sites.js";
import { belongsTo, expand } from "../assembly/stencil.js";
import { derivativeAlong, jetPlaces } from "../jets/index.js";

/** Section 4.1 takes 9 to 12 nodes. */
const NODES = 12;
/** They are sought this many cells either way. */
const SEARCH = 3;
/** A point within this share of a cell of an interface is taken to be on it. */
const ON_INTERFACE = 1e-6;

/** A solution whose samples on an interface come from the least-squares formula (53), from either side. */
export function solutionWithLimits(problem: Problem, layout: Layout, values: Float64Array): Solution {
  const smooth = reconstruct(problem, layout, values, 2);
  const cellSize = Math.max(layout.grid.spacing[0], layout.grid.spacing[1]);
  let finder: SurfaceFinder | undefined;
  return {
    ...smooth,
    at(point, side) {
      const sample = smooth.at(point, side);
      const { region } = sample;
      const accept = (inside: number, outside: number): boolean => region === inside || region === outside;
      finder ??= surfaceFinder(problem, layout);
      const foot = finder.nearest(point, { accept, reach: ON_INTERFACE * cellSize });
      return (foot && limitAt(createSite(foot, region, 2, cellSize), problem, layout, values)) ?? sample;
    },
  };
}

/** The jet that best fits the nearest nodes of both sides; its derivatives have the minimum-norm weights of (53). */
function limitAt(site: Site, problem: Problem, layout: Layout, values: Float64Array): Sample | undefined {
  const { size } = jetPlaces(2);
  const { relation, coefficients } = relationAt(site, problem);
  const expansions = expand(layout, site, relation, nearestNodes(layout, site), size);
  const scales = Array.from({ length: size }, (_, i) => Math.hypot(...expansions.map(({ onJet }) => onJet[i])));
  const fit = new WeightedFit(size);
  for (const { onJet } of expansions)
    fit.addRow(
      1,
      scales.map((scale, i) => onJet[i] / scale),
    );
  if (!fit.hasFullRank) return undefined;
  const data = jumpData(site, problem);
  const jet = fit
    .solve(expansions.map(({ node, onData }) => values[node] - dot(onData, data)))
    .map((entry, i) => entry / scales[i]);

  const axes = [site.patch.normal, ...site.patch.tangents];
  const slopes = axes.map((axis) => dot(derivativeAlong(site.frame, axis), jet));
  const alongGrid = (local: readonly number[]): number[] =>
    [0, 1].map((i) => local[0] * axes[0][i] + local[1] * axes[1][i]);
  const flux = alongGrid(coefficients.diffusion.map((row) => dot(row, slopes)));
  return { region: site.own, value: jet[0], gradient: alongGrid(slopes), flux };
}

/** Nearest in cells, so that stretched cells give as many lines of nodes as square ones. */
function nearestNodes(layout: Layout, site: Site): number[] {
  const { coordinates, spacing, cells, strides } = layout.grid;
  const centre = [0, 1].map((axis) => (site.patch.point[axis] - coordinates[axis][0]) / spacing[axis]);
  const [is, js] = centre.map((place, axis) =>
    Array.from({ length: 2 * SEARCH + 1 }, (_, k) => Math.round(place) + k - SEARCH).filter(
      (i) => i >= 0 && i <= cells[axis],
    ),
  );
  return js
    .flatMap((j) => is.map((i) => ({ node: i + j * strides[1], distance: Math.hypot(i - centre[0], j - centre[1]) })))
    .filter(({ node }) => belongsTo(layout, site, node))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, NODES)
    .map(({ node }) => node);
}
