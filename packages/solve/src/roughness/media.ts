import type { Field, Grid, Instant } from "@jumpgrid/core";
import type { NodeRun } from "./nodal-regions.js";
import { type Profile, Profiler } from "./profile.js";

/** The profiles of a field's real part, and of its imaginary part if it has one. Empty if there is no such field. */
export type Parts = readonly Profile[];

/** The data of one region, as its nodes show them. */
export interface Medium {
  readonly region: number;
  readonly nodes: readonly NodeRun[];
  /** The diffusion along each axis. */
  readonly diagonal: readonly Parts[];
  /** The entries of a diffusion matrix below its diagonal. */
  readonly skew: readonly { readonly row: number; readonly column: number; readonly parts: Parts }[];
  readonly velocity: readonly Parts[];
  readonly reaction: Parts;
  readonly source: Parts;
  readonly capacity: Parts;
  readonly initial: Parts;
}

/** The media of the regions that have nodes. `initial` is given for a problem with time. */
export function sampleMedia(
  { problem, capacity }: Instant,
  grid: Grid,
  nodesByRegion: readonly NodeRun[][],
  initial?: readonly Field[],
): Medium[] {
  const profiler = new Profiler(grid, problem.periodic);
  return problem.regions.flatMap(({ material }, region) => {
    const nodes = nodesByRegion[region];
    if (nodes.length === 0) return [];
    const partsOf = (field?: Field, isScale = false): Parts => {
      if (!field) return [];
      const imaginary = field.imaginary ? [profiler.profile(field.imaginary, nodes)] : [];
      return [profiler.profile(field, nodes, isScale && !field.imaginary), ...imaginary];
    };
    const { diffusionMatrix: matrix, velocity = [] } = material;
    const scalar = matrix ? [] : partsOf(material.diffusion, true);
    return {
      region,
      nodes,
      diagonal: problem.box.map((_, axis) => (matrix ? partsOf(matrix[axis][axis], true) : scalar)),
      skew: (matrix ?? []).flatMap((entries, row) =>
        entries.slice(0, row).map((entry, column) => ({ row, column, parts: partsOf(entry) })),
      ),
      velocity: velocity.map((component) => partsOf(component)),
      reaction: partsOf(material.reaction),
      source: partsOf(material.source),
      capacity: partsOf(initial && capacity?.[region]),
      initial: partsOf(initial?.[region]),
    };
  });
}

/** At least the largest modulus of a field. */
export function largest(parts: Parts): number {
  return Math.hypot(...parts.map(({ size }) => size));
}

/** At most its least modulus. */
export function smallest(parts: Parts): number {
  return Math.hypot(...parts.map(({ least, most }) => Math.max(least, -most, 0)));
}

export function leastDiffusionOf({ diagonal }: Medium): number {
  return Math.min(...diagonal.map(smallest));
}
