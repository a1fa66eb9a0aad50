import { nodeIndices, type Triple } from "@jumpgrid/core";
import { type Crossing, crossingsOn } from "@jumpgrid/geometry";
import { dot } from "@jumpgrid/linalg";
import type { Unknowns } from "@jumpgrid/space";
import { createProjector } from "./feet.js";
import { moved, nodeAt, pointAt, scaled, triple } from "./lattice.js";

/** A node beyond a region that the equation at one of the region's own nodes reaches. */
export interface Ghost {
  readonly region: number;
  /** Its indices, which may be one beyond the box. */
  readonly at: Triple;
  /** A node of the region next to it. */
  readonly inner: Triple;
  /** The region across the surface; `regions.length` on the boundary. */
  readonly across: number;
  /** The point of the surface at which its equation holds, and the unit normal there, out of the region. */
  readonly foot: Triple;
  readonly outward: Triple;
  /** The face of the box beyond which it lies, if any. */
  readonly face?: number;
}

export interface Ghosts {
  /** In the order of relaxation: those of the boundary, and then those of the interfaces, by region. */
  readonly ghosts: readonly Ghost[];
  /** Nodes at which a layer or a gap is too thin for one ghost value to serve both of its faces. */
  readonly unresolved: readonly number[];
}

/** A way out of a region along a grid edge: from the node `inner`, through the surface, to a ghost. */
interface Exit {
  readonly inner: number;
  readonly across: number;
  readonly crossing: Crossing;
  readonly outward: Triple;
  /** From the surface to the ghost, in cells. */
  readonly gap: number;
}

/** Two normals whose product is below this belong to opposite faces of a layer, not to one curved surface. */
const OPPOSED = -0.7;

/** The ghosts of every region (Section 2.2), each projected on its surface. */
export async function findGhosts(unknowns: Unknowns, pause: () => Promise<void>): Promise<Ghosts> {
  const { problem, layout } = unknowns;
  const { grid } = layout;
  const beyond = problem.regions.length;
  const project = createProjector(problem, layout);
  const { exits, unresolved } = findExits(unknowns);
  const ghosts = faceGhosts(unknowns);
  for (const [key, ways] of exits) {
    if (ghosts.length % 1024 === 0) await pause();
    const [node, region] = [Math.floor(key / beyond), key % beyond];
    const at = nodeIndices(grid, node);
    const nearest = ways.reduce((best, way) => (way.gap < best.gap ? way : best));
    const { across, crossing, inner } = nearest;
    if (ways.some(({ outward }) => dot(outward, nearest.outward) < OPPOSED)) unresolved.push(node);
    const { point: foot, normal } = project(at, crossing);
    const outward = scaled(normal, region < across ? 1 : -1);
    ghosts.push({ region, at, inner: nodeIndices(grid, inner), across, foot, outward });
  }
  const rank = ({ across, region }: Ghost): number => (across === beyond ? -1 : region);
  return { ghosts: ghosts.sort((a, b) => rank(a) - rank(b) || nodeAt(grid, a.at) - nodeAt(grid, b.at)), unresolved };
}

/** The exits that lead to each ghost, under the key node·regions.length + region. */
function findExits(unknowns: Unknowns): { exits: Map<number, Exit[]>; unresolved: number[] } {
  const { problem, layout, dirichletSides } = unknowns;
  const { grid, regions } = layout;
  const beyond = problem.regions.length;
  const exits = new Map<number, Exit[]>();
  const unresolved: number[] = [];
  const add = (inner: number, node: number, crossing: Crossing, across: number, gap: number): void => {
    const region = regions[inner];
    if (region === beyond) return;
    // A Dirichlet node needs no ghost itself, but an interface that passes beside it needs both of its conditions.
    if (dirichletSides.has(inner) && (across === beyond || dirichletSides.has(node))) return;
    const { nx, ny, nz } = crossing;
    const outward: Triple = region < across ? [nx, ny, nz] : [-nx, -ny, -nz];
    const key = node * beyond + region;
    exits.set(key, [...(exits.get(key) ?? []), { inner, across, crossing, gap, outward }]);
  };
  for (const node of layout.crossings.keys()) {
    for (let axis = 0; axis < grid.dimension; axis++) {
      const onEdge = crossingsOn(layout, node, axis);
      if (onEdge.length === 0) continue;
      const [first, last, next] = [onEdge[0], onEdge[onEdge.length - 1], node + grid.strides[axis]];
      if (regions[node] !== regions[next]) {
        add(node, next, first, first.after, 1 - first.fraction);
        add(next, node, last, last.before, last.fraction);
      } else if (regions[node] < beyond && first.nx * last.nx + first.ny * last.ny + first.nz * last.nz < OPPOSED) {
        unresolved.push(node);
      }
    }
  }
  return { exits, unresolved };
}

/** A Neumann or Robin face of the box is a boundary like any other, whose ghosts project on nodes. */
function faceGhosts({ problem, layout, faceConditions }: Unknowns): Ghost[] {
  return [...faceConditions].flatMap(([node, faces]) =>
    faces.map(({ side }): Ghost => {
      const [axis, step] = [side >> 1, 2 * (side & 1) - 1];
      const inner = nodeIndices(layout.grid, node);
      return {
        region: layout.regions[node],
        at: moved(inner, axis, step),
        inner,
        across: problem.regions.length,
        face: side,
        foot: pointAt(layout.grid, inner),
        outward: triple((other) => (other === axis ? step : 0)),
      };
    }),
  );
}
