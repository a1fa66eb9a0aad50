import type { BoundaryCondition, Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";

/** A Neumann or Robin condition at a node on one face of the box. */
export interface FaceCondition {
  readonly side: number;
  readonly condition: BoundaryCondition;
}

/** Consecutive unknowns on one grid line along x: the nodes (i, j, k) with from ≤ i < to. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly j: number;
  readonly k: number;
  /** The grid index of node (from, j, k), and its position in vectors. */
  readonly node: number;
  readonly position: number;
}

/** What the shapes and the box's conditions make of the nodes. The last layer along a periodic axis is left out. */
export interface ScannedNodes {
  /** The unknowns. Their positions count the domain's nodes only, Dirichlet ones included. */
  readonly runs: Run[];
  readonly faceConditions: Map<number, FaceCondition[]>;
  readonly dirichletSides: Map<number, number>;
  /** By grid line: its stretches in the domain, as (from, to, position) triples. */
  readonly stretches: number[][];
  /** The nodes in the domain. */
  readonly inDomain: number;
}

export function scanNodes(problem: Problem, layout: Layout): ScannedNodes {
  const { grid, regions } = layout;
  const { boundaryTypes, periodic } = problem;
  const runs: Run[] = [];
  const faceConditions = new Map<number, FaceCondition[]>();
  const dirichletSides = new Map<number, number>();

  const sidesAt = (...indices: number[]): number[] => {
    const sides: number[] = [];
    for (let axis = 0; axis < grid.dimension; axis++) {
      if (periodic?.[axis] || indices[axis] % grid.cells[axis] !== 0) continue;
      sides.push(2 * axis + indices[axis] / grid.cells[axis]);
    }
    return sides;
  };
  const isAllDirichlet = boundaryTypes.length === 1 && boundaryTypes[0] === "dirichlet";
  /** Records the conditions at a node, and returns whether it has a Dirichlet value. */
  const recordConditions = (node: number, sides: readonly number[]): boolean => {
    if (sides.length === 0) return false;
    if (sides.length === 1 && isAllDirichlet) {
      dirichletSides.set(node, sides[0]);
      return true;
    }
    const faces = sides.map((side) => ({ side, condition: conditionAt(problem, layout, node, side) }));
    const [first] = faces
      .filter(({ condition }) => condition.type === "dirichlet")
      .sort((a, b) => a.condition.rank - b.condition.rank);
    if (first) dirichletSides.set(node, first.side);
    else faceConditions.set(node, faces);
    return first !== undefined;
  };
  const splitAtDirichletNodes = (stretch: Run): void => {
    const { j, k } = stretch;
    let from = stretch.from;
    const close = (to: number): void => {
      const shift = from - stretch.from;
      if (to > from) runs.push({ from, to, j, k, node: stretch.node + shift, position: stretch.position + shift });
      from = to + 1;
    };
    // Unless the line lies in a face of the box, only the ends of a stretch can be on one.
    const inFace = sidesAt(1, j, k).length > 0;
    for (let i = stretch.from; i < stretch.to; i = inFace ? i + 1 : Math.max(i + 1, stretch.to - 1)) {
      const isDirichlet = recordConditions(stretch.node + i - stretch.from, sidesAt(i, j, k));
      if (isDirichlet) close(i);
    }
    close(stretch.to);
  };

  const beyond = problem.regions.length;
  const ends = grid.nodes.map((nodes, axis) => (periodic?.[axis] ? nodes - 1 : nodes));
  const stretches: number[][] = [];
  let inDomain = 0;
  for (let k = 0; k < ends[2]; k++) {
    for (let j = 0; j < ends[1]; j++) {
      const line = j + k * grid.nodes[1];
      const start = line * grid.nodes[0];
      for (let from = 0; from < ends[0]; from++) {
        if (regions[start + from] === beyond) continue;
        let to = from + 1;
        while (to < ends[0] && regions[start + to] !== beyond) to++;
        stretches[line] ??= [];
        stretches[line].push(from, to, inDomain);
        splitAtDirichletNodes({ from, to, j, k, node: start + from, position: inDomain });
        inDomain += to - from;
        from = to;
      }
    }
  }
  return { runs, faceConditions, dirichletSides, stretches, inDomain };
}

/** The condition that one face of the box sets at a node on it. */
export function conditionAt(
  problem: Problem,
  { grid, regions }: Layout,
  node: number,
  side: number,
): BoundaryCondition {
  const [xs, ys, zs] = grid.coordinates;
  const line = Math.floor(node / xs.length);
  const [x, y, z] = [xs[node % xs.length], ys[line % ys.length], zs[Math.floor(line / ys.length)]];
  const along = (axis: number): number => (side >> 1 === axis ? 2 * (side & 1) - 1 : 0);
  return problem.boundary(side, regions[node], x, y, z, along(0), along(1), along(2));
}
