import { InputError, type Grid, type Monitor, type Problem } from "@jumpgrid/core";
import type { Crossing, Layout } from "./api.js";
import { createLocator } from "./locator.js";
import { resolveEdge, type Candidate, type Scene } from "./resolve-edge.js";
import { partsOf, sidesOf, type Sampler, type Solid } from "./solid.js";
import { indexAlong, nodePoint, traceLevel, traceLines, type Report } from "./trace.js";

const STAGE = "geometry";
const MOST_REGIONS = 256;

/** The candidates of each edge, under the key 3·node + axis. */
type Candidates = Map<number, Candidate[]>;

/**
 * Finds the region of every node, and every point where a grid edge passes from one region to another.
 * A node exactly on a shape is outside it, but no node is given to a region that has no thickness there.
 */
export async function layOut(problem: Problem, grid: Grid, monitor?: Monitor): Promise<Layout> {
  if (problem.regions.length > MOST_REGIONS) {
    throw new InputError(`a problem can have at most ${MOST_REGIONS} regions, not ${problem.regions.length}`);
  }
  const shapes: Solid[] = problem.regions.flatMap(({ shape }) => shape ?? []);
  const regions = new Uint8Array(grid.size).fill(shapes.length);
  const cuts = new Uint8Array(grid.size);
  const crossings = new Map<number, Crossing[]>();
  if (shapes.length === 0) return { grid, regions, cuts, crossings };

  const scene: Scene = { grid, regions, locator: createLocator(problem, grid), parts: shapes.map(partsOf) };
  const candidates = await survey(scene, shapes, monitor);
  settleNodes(scene, candidates);
  for (let axis = 0; axis < grid.dimension; axis++) addChangingEdges(scene, axis, candidates);
  let done = 0;
  for (const key of Float64Array.from(candidates.keys()).sort()) {
    if (done++ % 8192 === 0) await monitor?.(STAGE, 0.5 + (0.5 * done) / candidates.size);
    const node = Math.floor(key / 3);
    const found = resolveEdge(scene, node, key % 3, candidates.get(key) ?? []);
    if (found.length === 0) continue;
    crossings.set(node, crossings.get(node)?.concat(found) ?? found);
    cuts[node] |= 1 << (key % 3);
  }
  return { grid, regions, cuts, crossings };
}

/** Marks the nodes that each shape holds, and collects the points where its parts meet edges. */
async function survey(scene: Scene, shapes: readonly Solid[], monitor?: Monitor): Promise<Candidates> {
  const { grid, regions, locator, parts } = scene;
  const candidates: Candidates = new Map();
  const values = new Float64Array(grid.size);
  for (let region = shapes.length - 1; region >= 0; region--) {
    const pause = async (): Promise<void> => monitor?.(STAGE, (0.5 * (shapes.length - 1 - region)) / shapes.length);
    await sample(sidesOf(shapes[region]), grid, values, pause);
    markNegative(values, regions, region);
    for (const part of parts[region]) {
      const { level, crossings } = part.shape;
      const report: Report = (node, axis, position) =>
        addCandidate(scene, candidates, node, axis, { position, region, part });
      if (!crossings && part.shape !== shapes[region]) await sample(level, grid, values, pause);
      for (let axis = 0; axis < grid.dimension; axis++) {
        await pause();
        if (crossings)
          traceLines({ crossings: crossings.bind(part.shape) }, grid, axis, locator.resolution[axis], report);
        else traceLevel(level, values, grid, axis, report);
      }
    }
  }
  return candidates;
}

async function sample(field: Sampler, grid: Grid, values: Float64Array, pause: () => Promise<void>): Promise<void> {
  const [xs, ys, zs] = grid.coordinates;
  const row = new Float64Array(xs.length);
  for (let line = 0; line < ys.length * zs.length; line++) {
    if (line % 256 === 0) await pause();
    field.line(row, xs, 0, xs.length, ys[line % ys.length], zs[Math.floor(line / ys.length)]);
    values.set(row, line * xs.length);
  }
}

function markNegative(values: Float64Array, regions: Uint8Array, region: number): void {
  for (let node = 0; node < values.length; node++) if (values[node] < 0) regions[node] = region;
}

/** A candidate that falls on a node goes to the edges on both sides of it. */
function addCandidate(scene: Scene, candidates: Candidates, node: number, axis: number, candidate: Candidate): void {
  const { grid, locator } = scene;
  const ts = grid.coordinates[axis];
  const index = indexAlong(grid, node, axis);
  const first = index > 0 && candidate.position - ts[index] <= locator.resolution[axis] ? -1 : 0;
  const last = index + 2 < ts.length && ts[index + 1] - candidate.position <= locator.resolution[axis] ? 1 : 0;
  for (let shift = first; shift <= last; shift++) {
    const key = 3 * (node + shift * grid.strides[axis]) + axis;
    const list = candidates.get(key);
    if (list) list.push(candidate);
    else candidates.set(key, [candidate]);
  }
}

/** Takes a node out of a region without thickness: one squeezed between two surfaces, or a surface and the box. */
function settleNodes({ grid, regions, locator }: Scene, candidates: Candidates): void {
  for (const [key, list] of candidates) {
    const axis = key % 3;
    const node = (key - axis) / 3;
    const index = indexAlong(grid, node, axis);
    for (let end = 0; end < 2; end++) {
      const coordinate = grid.coordinates[axis][index + end];
      let walls = index + end === 0 || index + end === grid.cells[axis] ? 1 : 0;
      for (const { position } of list) if (Math.abs(position - coordinate) <= locator.resolution[axis]) walls++;
      const squeezed = node + end * grid.strides[axis];
      if (walls > 1) regions[squeezed] = locator.regionNear(nodePoint(grid, squeezed));
    }
  }
}

/** An edge between two regions has a crossing even if no shape reported one, as on a line that lies in a face. */
function addChangingEdges({ grid, regions }: Scene, axis: number, candidates: Candidates): void {
  const stride = grid.strides[axis];
  for (let slab = 0; slab < grid.size; slab += stride * grid.nodes[axis]) {
    const end = slab + stride * grid.cells[axis];
    for (let node = slab; node < end; node++) {
      if (regions[node] !== regions[node + stride] && !candidates.has(3 * node + axis)) {
        candidates.set(3 * node + axis, []);
      }
    }
  }
}
