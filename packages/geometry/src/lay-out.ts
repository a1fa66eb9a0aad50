import { createGrid, type Grid, InputError, type Monitor, type Problem, warned } from "@jumpgrid/core";
import { distinctNotices } from "@jumpgrid/core/internal";
import type { Crossing, Layout } from "./api.js";
import { settleNodes } from "./candidates.js";
import { emptyDomainError } from "./empty-domain.js";
import { createLocator } from "./locator.js";
import { describeAbsent, describeMissed, type MissedFeature, missedFeatures } from "./missed-features.js";
import { resolveEdge, type Scene } from "./resolve-edge.js";
import { joinSeams } from "./seams.js";
import { partsOf } from "./solid.js";
import { survey } from "./survey.js";

const STAGE = "geometry";
/** A byte holds these, and one more index for what is beyond the domain. */
const MOST_REGIONS = 255;
/** A grid is refined to meet small features only up to about this many nodes. */
const MOST_REFINED_NODES = 2 ** 22;

/**
 * Finds the region of every node, and every point where a grid edge passes from one region to another or leaves the
 * domain. A node exactly on a shape is outside it, but no node is given to a region that has no thickness there.
 */
export async function layOut(problem: Problem, grid: Grid, monitor?: Monitor): Promise<Layout> {
  const { domain } = problem;
  const { layout, missed } = await layOutWithMisses(problem, grid, monitor);
  if (domain && !problem.regions.some((_, region) => layout.regions.includes(region))) {
    throw emptyDomainError(domain, grid, missed.find(({ region }) => region === problem.regions.length)?.cells);
  }
  return layout;
}

/**
 * The same for the sake of the crossings alone, so the domain need hold no node. If a feature lies between the grid
 * lines, the result is on a finer grid that keeps those lines.
 */
export async function layOutSurfaces(problem: Problem, grid: Grid): Promise<Layout> {
  const { layout, missed } = await layOutWithMisses(problem, grid);
  if (missed.length === 0) return layout;
  const mostFactor = Math.max(1, Math.floor((MOST_REFINED_NODES / grid.size) ** (1 / grid.dimension)));
  const cells = problem.box.map((_, axis) => {
    const needed = missed.reduce((most, feature) => Math.max(most, feature.cells[axis]), 1);
    return grid.cells[axis] * Math.min(Math.ceil(needed / grid.cells[axis]), mostFactor);
  });
  return (await layOutWithMisses(problem, createGrid(problem.box, cells))).layout;
}

/** The layout, even of a domain that holds no node, and the features that lie between the grid lines. */
export async function layOutWithMisses(
  problem: Problem,
  grid: Grid,
  monitor?: Monitor,
): Promise<{ layout: Layout; missed: MissedFeature[] }> {
  const { domain, periodic } = problem;
  const beyond = problem.regions.length;
  if (beyond > MOST_REGIONS) throw new InputError(`a problem can have at most ${MOST_REGIONS} regions, not ${beyond}`);
  const regions = new Uint8Array(grid.size).fill(beyond - 1);
  const cuts = new Uint8Array(grid.size);
  const crossings = new Map<number, Crossing[]>();
  const shapes = [...problem.regions.map(({ shape }) => shape), domain];
  const parts = shapes.map((shape) => (shape ? partsOf(shape) : []));
  const surfaces = parts.flat().length;
  if (surfaces === 0) return { layout: { grid, regions, cuts, crossings }, missed: [] };

  const scene: Scene = {
    grid,
    regions,
    locator: createLocator(problem, grid),
    parts,
    beyond,
    surfaces,
    seen: new Set(),
  };
  const { candidates, dips } = await survey(scene, shapes, async (share) => monitor?.(STAGE, 0.5 * share));
  settleNodes(scene, candidates);
  let done = 0;
  for (const key of Float64Array.from(candidates.keys()).sort()) {
    if (done++ % 8192 === 0) await monitor?.(STAGE, 0.5 + (0.5 * done) / candidates.size);
    const node = Math.floor(key / 3);
    const found = resolveEdge(scene, node, key % 3, candidates.get(key) ?? []);
    if (found.length === 0) continue;
    crossings.set(node, crossings.get(node)?.concat(found) ?? found);
    cuts[node] |= 1 << (key % 3);
  }
  if (periodic) joinSeams(scene, { cuts, crossings }, periodic);
  const missed = missedFeatures(scene, candidates, dips);
  const notices = [
    ...distinctNotices(parts.flat().flatMap(({ shape }) => shape.notices ?? [])),
    ...describeMissed(problem, grid, missed),
    ...describeAbsent(problem, regions, crossings, missed),
  ];
  return { layout: { grid, regions, cuts, crossings, ...warned(notices) }, missed };
}
