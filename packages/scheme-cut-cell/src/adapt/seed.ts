import type { Field, Monitor, Problem } from "@jumpgrid/core";
import type { Cell, Part } from "../mesh/api.js";
import type { Mesh } from "../mesh/mesh.js";
import { surfaceInspector } from "./surface-data.js";
import { findUnseen, type Range, rangeOf } from "./unseen.js";

/** A field whose narrow features must not be missed, and the region in which it holds. */
export interface Watched {
  readonly region: number;
  readonly field: Field;
}

/** A pole is never seen whole, so the search stops at about a ten-millionth of the box. */
const MOST_LEVELS = 20;

/** The coefficients and sources of a problem, and other fields by region, as far as they vary. */
export function watchedFields({ regions }: Problem, ...others: (readonly Field[])[]): Watched[] {
  return regions.flatMap(({ material: { diffusion, diffusionMatrix, velocity = [], reaction, source } }, region) =>
    [source, reaction, ...(diffusionMatrix?.flat() ?? [diffusion]), ...velocity, ...others.map((own) => own[region])]
      .flatMap((field) => (field.imaginary ? [field, field.imaginary] : [field]))
      .filter((field) => field.constant === undefined)
      .map((field) => ({ region, field })),
  );
}

/**
 * Splits cells until their quadrature points see every feature of the data, since no indicator can follow what they
 * miss. Formulas are searched by their bounds, and surface data by dense samples too.
 * @returns a place where a feature is still unseen, if the mesh reached `mostParts` first
 */
export async function seedMesh(
  mesh: Mesh,
  problem: Problem,
  fields: readonly Watched[],
  mostParts: number,
  monitor?: Monitor,
): Promise<Cell | undefined> {
  const { tree } = mesh;
  const hidesSurfaceData = surfaceInspector(mesh, problem);
  const sizes = new Map<Watched, number>();
  let cells: readonly Cell[] = tree.leaves();
  for (let level = 0; level < MOST_LEVELS && cells.length > 0; level++) {
    await monitor?.("data", level / MOST_LEVELS);
    const seen = cells.flatMap(({ parts }) => parts.flatMap((part) => sampleFields(mesh, part, fields)));
    for (const { watched, low, high } of seen) sizes.set(watched, Math.max(sizes.get(watched) ?? 0, -low, high));
    const hiding = new Set<Cell>();
    for (const { part, watched, low, high } of seen) {
      if (hiding.has(part.cell)) continue;
      const { cut } = part.cell;
      const point = findUnseen(watched.field, cut.box, { low, high }, sizes.get(watched)!);
      if (point && cut.piecesAt(point, tree.cutter.resolution).includes(part.piece)) hiding.add(part.cell);
    }
    for (const cell of cells) if (!hiding.has(cell) && hidesSurfaceData(cell)) hiding.add(cell);
    const children: Cell[] = [];
    for (const cell of hiding) {
      if (tree.partCount > mostParts) return cell;
      if (tree.canSplit(cell)) children.push(...tree.split(cell));
    }
    cells = children;
  }
  return undefined;
}

function sampleFields(
  { rules }: Mesh,
  part: Part,
  fields: readonly Watched[],
): (Range & { part: Part; watched: Watched })[] {
  const own = fields.filter(({ region, field }) => region === part.region && field.bounds);
  if (own.length === 0) return [];
  const { points, weights } = rules.volume([part]);
  return own.map((watched) => {
    const values = weights.map((_, p) => watched.field.at(points[3 * p], points[3 * p + 1], points[3 * p + 2]));
    return { part, watched, ...rangeOf(values) };
  });
}
