import type { Field, Monitor, Problem, SurfaceField, SurfaceRule } from "@jumpgrid/core";
import { findOutlier } from "@jumpgrid/geometry";
import type { Cell, Contact, Part } from "../mesh/api.js";
import { ownContacts } from "../mesh/contacts.js";
import type { Mesh } from "../mesh/mesh.js";
import { Rules } from "../mesh/rules.js";

/** A field whose narrow features must not be missed, and the region in which it holds. */
export interface Watched {
  readonly region: number;
  readonly field: Field;
}

/** A feature counts if it leaves the range of the samples by that range, and by this share of the field's size. */
const NEGLIGIBLE = 1e-3;
/** A pole is never seen whole, so the search stops at about a ten-millionth of the box. */
const MOST_LEVELS = 20;
const BOUND_EVALUATIONS = 96;
/** By dimension: the degree of the rule whose points inspect the data on a surface. */
const DENSE_DEGREE = [1, 127, 19];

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
 * miss. Formulas are searched by their bounds, and surface data by dense samples.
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
  const dense = new Rules(problem.dimension, 1, DENSE_DEGREE[problem.dimension - 1]);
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
      const margin = Math.max(high - low, NEGLIGIBLE * sizes.get(watched)!);
      const point = findOutlier(watched.field, cut.box, low - margin, high + margin, BOUND_EVALUATIONS);
      if (point && cut.piecesAt(point, tree.cutter.resolution).includes(part.piece)) hiding.add(part.cell);
    }
    if (problem.dimension > 1) {
      for (const cell of cells) if (!hiding.has(cell) && hidesSurfaceData(mesh, problem, cell, dense)) hiding.add(cell);
    }
    const children: Cell[] = [];
    for (const cell of hiding) {
      if (tree.partCount > mostParts) return cell;
      if (tree.canSplit(cell)) children.push(...tree.split(cell));
    }
    cells = children;
  }
  return undefined;
}

interface Range {
  readonly low: number;
  readonly high: number;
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

/** Whether dense samples of a cell's boundaries and interfaces find a condition or a value that its rules do not. */
function hidesSurfaceData({ tree, rules }: Mesh, problem: Problem, cell: Cell, dense: Rules): boolean {
  cell.ownContacts ??= ownContacts(tree, cell, rules.faceDegree);
  if (cell.ownContacts.length === 0) return false;
  // The rules of a finely faceted wall are dense enough already.
  const count = cell.ownContacts.reduce((sum, { rule }) => sum + (rule?.weights.length ?? 0), 0);
  if (count > ((dense.faceDegree + 1) / 2) ** (problem.dimension - 1)) return false;
  return ownContacts(tree, cell, dense.faceDegree).some((contact, index) => {
    const ordinary = cell.ownContacts![index];
    if (ordinary?.inside !== contact.inside || ordinary.outside !== contact.outside) return false;
    const seen = surfaceData(problem, ordinary, rules.face(ordinary));
    return surfaceData(problem, contact, dense.face(contact)).some(({ low, high }, datum) => {
      const known = seen[datum];
      const margin = Math.max(known.high - known.low, NEGLIGIBLE * Math.max(-low, high));
      return low < known.low - margin || high > known.high + margin;
    });
  });
}

/** The range of each number that a contact's condition has, over the points of a rule. */
function surfaceData(problem: Problem, { inside, outside, boundary }: Contact, rule: SurfaceRule): Range[] {
  const jump = outside && inside.region < outside.region ? problem.jump(inside.region, outside.region) : undefined;
  const dataAt = (...place: Parameters<SurfaceField>): number[] => {
    if (boundary === undefined)
      return [jump?.value, jump?.flux, jump?.resistance].map((field) => field?.(...place) ?? 0);
    const { rank, a, value, imaginary } = problem.boundary(boundary, inside.region, ...place);
    return [rank, a, value, imaginary?.value ?? 0];
  };
  const { points, normals } = rule;
  const samples = Array.from(rule.weights, (_, p) => {
    const at = 3 * p;
    return dataAt(points[at], points[at + 1], points[at + 2], normals[at], normals[at + 1], normals[at + 2]);
  });
  return samples[0].map((_, datum) => rangeOf(samples.map((sample) => sample[datum])));
}

function rangeOf(values: Iterable<number>): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return { low, high };
}
