import { checkPoint, type Grid, InputError, regionIndex } from "@jumpgrid/core";
import { BEYOND } from "@jumpgrid/geometry";
import type { Space } from "../mesh/space.js";

/** A point this near the domain, as a share of the box, is on its boundary as far as typed digits can say. */
const ON_BOUNDARY = 1e-9;
/** The search for a named region widens by this factor, as far as the cells at the point are wide. */
const WIDENING = 8;

/** The elements of one region that hold a point. There are several where it lies on a face. */
export interface Holders {
  readonly region: number;
  readonly elements: readonly number[];
}

/** The nodes of a grid in a space. Node i is held by `elements[j]` for starts[i] ≤ j < starts[i + 1]. */
export interface NodeHolders {
  readonly regions: Uint8Array;
  readonly starts: Int32Array;
  readonly elements: readonly number[];
}

/** Finds a point in the region named, or by default in the latest one that touches it, since a surface is outside. */
export function locatePoint(space: Space, point: readonly number[], side?: number | string): Holders {
  const { problem, tree } = space.mesh;
  checkPoint(problem, point);
  const wanted = side === undefined ? undefined : regionIndex(problem, side);
  const lengths = problem.box.map(([low, high]) => high - low);
  const nearBoundary = Math.max(ON_BOUNDARY * Math.max(...lengths), tree.cutter.resolution);
  let farthest = wanted === undefined ? nearBoundary : Math.max(...tree.grid.spacing.slice(0, problem.dimension));
  for (let reach = tree.cutter.resolution; ; reach = Math.min(Math.max(WIDENING * reach, nearBoundary), farthest)) {
    const near = space.elementsAt(point, reach).filter((number) => number !== BEYOND);
    const holders = holdersIn(space, near, wanted);
    if (holders.elements.length > 0) return holders;
    if (near.length > 0) farthest = Math.min(farthest, Math.max(...near.map((number) => space.elements[number].width)));
    if (reach >= farthest) break;
  }
  const where = `the point (${point.join(", ")})`;
  if (wanted === undefined) throw new InputError(`${where} is outside the domain`);
  throw new InputError(`${where} is not in or near region "${problem.regions[wanted].name}"`);
}

const located = new WeakMap<Space, { grid: Grid; holders: NodeHolders }>();

/** A node on the domain's surface is beyond it, as a point on any shape is outside. */
export function locateNodes(space: Space, grid: Grid): NodeHolders {
  const known = located.get(space);
  if (known?.grid === grid) return known.holders;
  const { problem, tree } = space.mesh;
  const regions = new Uint8Array(grid.size).fill(problem.regions.length);
  const starts = new Int32Array(grid.size + 1);
  const elements: number[] = [];
  forEachNode(grid, (node, x, y, z) => {
    const near = space.elementsAt([x, y, z], tree.cutter.resolution);
    if (near.length > 0 && !near.includes(BEYOND)) {
      const holders = holdersIn(space, near);
      regions[node] = holders.region;
      for (const number of holders.elements) elements.push(number);
    }
    starts[node + 1] = elements.length;
  });
  const holders = { regions, starts, elements };
  located.set(space, { grid, holders });
  return holders;
}

export function nodeRegions(space: Space, grid: Grid): { grid: Grid; regions: Uint8Array } {
  return { grid, regions: locateNodes(space, grid).regions };
}

export function forEachNode(
  { coordinates }: Grid,
  visit: (node: number, x: number, y: number, z: number) => void,
): void {
  let node = 0;
  for (const z of coordinates[2])
    for (const y of coordinates[1]) for (const x of coordinates[0]) visit(node++, x, y, z);
}

function holdersIn({ elements }: Space, near: readonly number[], wanted?: number): Holders {
  const region = wanted ?? near.reduce((latest, number) => Math.max(latest, elements[number].region), 0);
  return { region, elements: near.filter((number) => elements[number].region === region) };
}
