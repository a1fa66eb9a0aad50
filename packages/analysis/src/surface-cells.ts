import { nodeIndices, type Grid, type Solution } from "@jumpgrid/core";
import type { Crossing, Layout } from "@jumpgrid/geometry";
import { layoutOf } from "./layout-of.js";

type Segment = readonly [from: Crossing, to: Crossing];

/**
 * Joins the points of `surfaceValues`, by their indices: single points in 1D, segments with the inside on their left in
 * 2D, and triangles that turn anticlockwise about the normal in 3D. An interface that ends on another surface stops at
 * its last crossing, within a cell of it.
 */
export async function surfaceCells(solution: Solution): Promise<number[][]> {
  const layout = await layoutOf(solution);
  const { grid } = layout;
  const beyond = solution.problem.regions.length;
  const crossings = [...layout.crossings.values()].flat();
  const indices = new Map(crossings.map((crossing, index) => [crossing, index]));
  const inCell = (cell: number): (readonly Crossing[])[] => {
    if (grid.dimension === 2) return faceSegments(layout, cell, 2, beyond);
    // Seen from outside the cell, the surface runs against the inside's outline on each face.
    const segments = [0, 1, 2].flatMap((axis) => [
      ...faceSegments(layout, cell, axis, beyond),
      ...faceSegments(layout, cell + grid.strides[axis], axis, beyond).map(([from, to]): Segment => [to, from]),
    ]);
    return chains(segments).flatMap(([first, ...rest]) => rest.slice(1).map((last, k) => [first, rest[k], last]));
  };
  const cells = grid.dimension === 1 ? crossings.map((own) => [own]) : cellsAround(grid, crossings).flatMap(inCell);
  return cells.map((corners) => corners.map((corner) => indices.get(corner)!));
}

/** The lowest nodes of the cells that have a cut edge. */
function cellsAround(grid: Grid, crossings: readonly Crossing[]): number[] {
  const cells = new Set<number>();
  for (const { node, axis } of crossings) {
    const indices = nodeIndices(grid, node);
    for (let corner = 0; corner < 1 << grid.dimension; corner++) {
      const cell = indices.map((index, other) => index - ((corner >> other) & 1));
      const exists = cell.every((index, other) => index >= 0 && index < Math.max(grid.cells[other], 1));
      if (exists && !((corner >> axis) & 1)) cells.add(cell[0] + cell[1] * grid.strides[1] + cell[2] * grid.strides[2]);
    }
  }
  return [...cells];
}

/**
 * The segments in the face at `node` that is normal to an axis. Going anticlockwise round the face, each leads from a
 * crossing that leaves a shape to one that enters it. Where there is a choice, the straightest are taken first.
 */
function faceSegments({ grid, crossings }: Layout, node: number, normal: number, beyond: number): Segment[] {
  const [a, b] = [(normal + 1) % 3, (normal + 2) % 3];
  const edges = [
    { start: node, axis: a, forwards: true },
    { start: node + grid.strides[a], axis: b, forwards: true },
    { start: node + grid.strides[b], axis: a, forwards: false },
    { start: node, axis: b, forwards: false },
  ];
  const leaving: Crossing[] = [];
  const entering: Crossing[] = [];
  for (const { start, axis, forwards } of edges) {
    for (const crossing of crossings.get(start) ?? []) {
      if (crossing.axis === axis) (crossing.before < crossing.after === forwards ? leaving : entering).push(crossing);
    }
  }
  const shapeOf = ({ before, after }: Crossing): number =>
    Math.max(before, after) === beyond ? beyond : Math.min(before, after);
  const choices = leaving.flatMap((from) =>
    entering.filter((to) => shapeOf(to) === shapeOf(from)).map((to): Segment => [from, to]),
  );
  const used = new Set<Crossing>();
  return choices
    .sort((first, second) => bend(first) - bend(second))
    .filter(([from, to]) => !used.has(from) && !used.has(to) && used.add(from).add(to));
}

/** How far a segment strays from the tangent planes at its ends. */
function bend([from, to]: Segment): number {
  const [dx, dy, dz] = [to.x - from.x, to.y - from.y, to.z - from.z];
  const offPlane = ({ nx, ny, nz }: Crossing): number => Math.abs(dx * nx + dy * ny + dz * nz);
  const turn = Math.hypot(to.nx - from.nx, to.ny - from.ny, to.nz - from.nz);
  return offPlane(from) + offPlane(to) + turn * Math.hypot(dx, dy, dz);
}

/** Strings segments together: the open chains from their starts, and then the loops. */
function chains(segments: readonly Segment[]): Crossing[][] {
  const next = new Map(segments);
  const ends = new Set(next.values());
  const starts = [...next.keys()].sort((a, b) => Number(ends.has(a)) - Number(ends.has(b)));
  return starts.flatMap((start) => {
    const chain = [start];
    for (let to = next.get(start); to && to !== start; to = next.get(to)) chain.push(to);
    for (const link of chain) next.delete(link);
    return chain.length > 2 ? [chain] : [];
  });
}
