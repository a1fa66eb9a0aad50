import { nodeIndices } from "@jumpgrid/core";
import type { Crossing, Layout } from "@jumpgrid/geometry";
import { dot } from "@jumpgrid/linalg";

/** The stretch of grid line just before or just after a crossing. */
export interface Side {
  readonly crossing: Crossing;
  readonly after: boolean;
}

/** Two stretches of one region that meet through the inside of a cell face, though no grid edge joins them. */
export type FaceLink = readonly [Side, Side];

/**
 * Finds the links on faces with four or more crossings, where the edges alone cannot tell a thin layer from separate
 * bodies. Going round the face, a region's border leads from where we leave the region to where we enter it, and
 * we take the entry that continues that border most smoothly. Links are listed under their first crossing.
 */
export function findFaceLinks(layout: Layout): Map<Crossing, FaceLink[]> {
  const { grid, crossings } = layout;
  const counts = new Map<number, number>();
  for (const [node, list] of crossings) {
    const at = nodeIndices(grid, node);
    for (const { axis } of list) {
      for (let other = 0; other < grid.dimension; other++) {
        if (other === axis) continue;
        for (const back of [0, 1]) {
          if (at[other] - back < 0 || at[other] - back >= grid.cells[other]) continue;
          const face = 3 * (node - back * grid.strides[other]) + (3 - axis - other);
          counts.set(face, (counts.get(face) ?? 0) + 1);
        }
      }
    }
  }

  const links = new Map<Crossing, FaceLink[]>();
  for (const [face, count] of counts) {
    if (count < 4) continue;
    const exits = exitsRoundFace(layout, Math.floor(face / 3), face % 3);
    const entries = exits.map(({ crossing, after }) => ({ crossing, after: !after }));
    for (const exit of exits) {
      const entry = entries
        .filter((candidate) => regionOf(candidate) === regionOf(exit))
        .reduce((best, other) => (kink(layout, exit, other) < kink(layout, exit, best) ? other : best));
      links.set(exit.crossing, [...(links.get(exit.crossing) ?? []), [exit, entry]]);
    }
  }
  return links;
}

function regionOf({ crossing, after }: Side): number {
  return after ? crossing.after : crossing.before;
}

/** The sides that a walk round the face leaves at each crossing. */
function exitsRoundFace({ grid, crossings }: Layout, corner: number, normalAxis: number): Side[] {
  const [a, b] = [0, 1, 2].filter((axis) => axis !== normalAxis);
  const edge = (node: number, axis: number, backwards: boolean): Side[] =>
    (crossings.get(node) ?? [])
      .filter((crossing) => crossing.axis === axis)
      .map((crossing) => ({ crossing, after: backwards }));
  return [
    ...edge(corner, a, false),
    ...edge(corner + grid.strides[a], b, false),
    ...edge(corner + grid.strides[b], a, true),
    ...edge(corner, b, true),
  ];
}

/** Zero for two points of a straight border; grows as their normals part or their chord leaves the tangent plane. */
function kink({ grid }: Layout, first: Side, second: Side): number {
  const [m, n] = [first, second].map((side) => {
    const { nx, ny, nz, before, after } = side.crossing;
    const outwards = regionOf(side) === Math.min(before, after) ? 1 : -1;
    return unit([nx, ny, nz].map((component, axis) => outwards * component * grid.spacing[axis]));
  });
  const [p, q] = [first.crossing, second.crossing];
  const chord = [q.x - p.x, q.y - p.y, q.z - p.z].map((length, axis) => length / grid.spacing[axis]);
  return 1 - dot(m, n) + Math.abs(dot(chord, m) + dot(chord, n));
}

function unit(vector: number[]): number[] {
  return vector.map((component) => component / Math.hypot(...vector));
}
