import { InputError, type Grid, type Monitor, type Problem } from "@jumpgrid/core";
import type { Crossing, Layout } from "./api.js";
import { addCandidate, settleNodes, type Candidates } from "./candidates.js";
import { createLocator } from "./locator.js";
import { resolveEdge, type Scene } from "./resolve-edge.js";
import { partsOf, sidesOf, type Sampler, type Solid } from "./solid.js";
import { traceLevel, traceLines, type Report } from "./trace.js";

const STAGE = "geometry";
const MOST_REGIONS = 256;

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
      const { level } = part.shape;
      const search = part.shape.contacts ?? part.shape.crossings?.bind(part.shape);
      const report: Report = (node, axis, position) =>
        addCandidate(scene, candidates, node, axis, { position, region, part });
      if (!search && part.shape !== shapes[region]) await sample(level, grid, values, pause);
      for (let axis = 0; axis < grid.dimension; axis++) {
        await pause();
        if (search) traceLines(search, grid, axis, locator.resolution[axis], report);
        else traceLevel(level, values, grid, axis, report);
      }
    }
  }
  return candidates;
}

async function sample(field: Sampler, grid: Grid, values: Float64Array, pause: () => Promise<void>): Promise<void> {
  const [xs, ys, zs] = grid.coordinates;
  for (let line = 0; line < ys.length * zs.length; line++) {
    if (line % 256 === 0) await pause();
    const row = values.subarray(line * xs.length, (line + 1) * xs.length);
    field.line(row, xs, 0, xs.length, ys[line % ys.length], zs[Math.floor(line / ys.length)]);
  }
}

function markNegative(values: Float64Array, regions: Uint8Array, region: number): void {
  for (let node = 0; node < values.length; node++) if (values[node] < 0) regions[node] = region;
}
