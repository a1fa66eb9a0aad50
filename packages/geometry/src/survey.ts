import { addCandidate, type Candidates } from "./candidates.js";
import { findDips } from "./dips.js";
import { contactSearch, hasExactCrossings } from "./line-search.js";
import type { Scene } from "./resolve-edge.js";
import { slabsOf, type Slab } from "./slabs.js";
import { sidesOf, type Part, type Solid } from "./solid.js";
import { traceLevel, traceLines, type Report } from "./trace.js";

export interface Survey {
  readonly candidates: Candidates;
  /** For each level set, the nodes near which it may hide a feature. */
  readonly dips: Map<Part, number[]>;
}

/** Marks the nodes that each shape holds, and collects the points where its parts meet edges. */
export async function survey(
  scene: Scene,
  shapes: readonly (Solid | undefined)[],
  progress: (share: number) => Promise<void>,
): Promise<Survey> {
  const { grid, regions, locator, parts, beyond } = scene;
  const candidates: Candidates = new Map();
  const dips = new Map<Part, number[]>();
  // Later marks overwrite earlier ones, so the first region comes last but for the domain.
  const order = [...Array.from({ length: beyond }, (_, region) => region).reverse(), beyond];
  for (const [done, region] of order.entries()) {
    const shape = shapes[region];
    if (!shape) continue;
    const pause = (): Promise<void> => progress(done / order.length);
    const reportOf =
      (part: Part): Report =>
      (node, axis, position) =>
        addCandidate(scene, candidates, node, axis, { position, region, part });
    const traceSlab = (part: Part, slab: Slab): void => {
      dips.set(part, (dips.get(part) ?? []).concat(findDips(slab)));
      const report = reportOf(part);
      for (let axis = 0; axis < grid.dimension; axis++) {
        traceLevel(part.shape.level, slab.values, slab.grid, axis, (node, _, position) => {
          if (slab.owns(node)) report(node + slab.offset, axis, position);
        });
      }
    };
    const isLevelSet = !shape.parts && !hasExactCrossings(shape);
    for (const slab of slabsOf(sidesOf(shape), grid)) {
      await pause();
      mark(slab, regions, region, region !== beyond);
      if (isLevelSet) traceSlab(parts[region][0], slab);
    }
    if (isLevelSet) continue;
    for (const part of parts[region]) {
      const search = contactSearch(part.shape);
      if (search) {
        await pause();
        for (let axis = 0; axis < grid.dimension; axis++) {
          traceLines(search, grid, axis, locator.resolution[axis], reportOf(part));
        }
        continue;
      }
      for (const slab of slabsOf(part.shape.level, grid)) {
        await pause();
        traceSlab(part, slab);
      }
    }
  }
  return { candidates, dips };
}

function mark({ values, offset }: Slab, regions: Uint8Array, region: number, negative: boolean): void {
  for (let node = 0; node < values.length; node++) if (values[node] < 0 === negative) regions[offset + node] = region;
}
