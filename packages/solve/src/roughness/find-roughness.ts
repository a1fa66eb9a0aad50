import { type CompiledProblem, createGrid, type Grid, InputError } from "@jumpgrid/core";
import { samplingCells } from "../plan/default-cells.js";
import { Compatibility } from "./compatibility.js";
import { sampleConditions } from "./conditions.js";
import { findFacetCorner } from "./corners.js";
import { findAmplifiedLoad } from "./floating-regions.js";
import { type Geometry, sampleGeometry } from "./geometry.js";
import { findHiddenOnDomain, findHiddenOnSides } from "./hidden-conditions.js";
import { findThinLayer } from "./layers.js";
import { sampleMedia } from "./media.js";
import { estimateScales } from "./scales.js";
import { type Cause, firstCause } from "./space.js";
import { findSharpConditions, findSharpJumps } from "./surface-data.js";
import { findSharpData } from "./volume-data.js";
import { findClosePointSource } from "./walls.js";

/**
 * Why order 4 on a uniform grid of `cells` would not be right to about 1e-3, as a clause that says what and where.
 * Undefined if the solution will be smooth in each region, and resolved. It goes by shapes and data, never by `exact`.
 */
export async function findRoughness(
  source: CompiledProblem,
  cells: () => readonly number[],
): Promise<string | undefined> {
  const { problem } = source;
  try {
    // Fitting a grid to a mesh takes longer than finding one of its corners.
    const usual = createGrid(problem.box, samplingCells(problem));
    const corner = findFacetCorner(problem, usual);
    if (corner) return describe(corner, usual);
    const grid = createGrid(problem.box, cells());
    const geometry = await sampleGeometry(source.problem, grid);
    const cause = "what" in geometry ? geometry : findRoughData(source, grid, geometry);
    return cause && describe(cause, grid);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A datum failed at a sample. If it fails at more than single points, the scheme will refuse it.
    const [fault] = error.reason.split(";");
    return error.place.key ? `the data are singular (${error.place.key}: ${fault})` : fault;
  }
}

function findRoughData(source: CompiledProblem, grid: Grid, geometry: Geometry): Cause | undefined {
  const { evolution } = source;
  const { nodes, paths, rows, contacts } = geometry;
  const duration = evolution ? evolution.end - evolution.start : Infinity;
  let earlierVariation = 0;
  // The end comes first, since a run that starts from rest has no scale of its own at the start.
  return firstCause(evolution ? [evolution.end, evolution.start] : [0], (time) => {
    const instant = evolution?.at(time) ?? source;
    const now = instant.problem;
    const media = sampleMedia(instant, grid, nodes, evolution?.initial);
    const conditions = sampleConditions(now, rows, paths);
    const own = estimateScales(now, media, conditions, paths, duration);
    const scales = { ...own, variation: Math.max(own.variation, earlierVariation) };
    earlierVariation = scales.variation;
    const compatibility = new Compatibility(now, grid, scales.variation);
    return (
      findClosePointSource(now, grid, paths) ??
      firstCause(media, (medium) => findThinLayer(instant, grid, medium, scales, duration)) ??
      firstCause(media, (medium) => findSharpData(now, grid, medium, scales)) ??
      findSharpConditions(now, grid, conditions, scales) ??
      findSharpJumps(now, paths, scales) ??
      firstCause(contacts, (contact) => compatibility.atContact(contact)) ??
      compatibility.atEdges(rows) ??
      findAmplifiedLoad(now, media, conditions, paths, scales) ??
      findHiddenOnSides(now, rows) ??
      findHiddenOnDomain(now, grid, paths)
    );
  });
}

/** Coordinates are rounded to a tenth of a cell or finer. */
function describe({ what, at }: Cause, { spacing, dimension }: Grid): string {
  if (!at) return what;
  const coordinates = at.slice(0, dimension).map((value, axis) => {
    const unit = 10 ** Math.floor(Math.log10(spacing[axis] / 10));
    return Number((Math.round(value / unit) * unit).toPrecision(12));
  });
  return `${what} near ${dimension === 1 ? `x = ${coordinates[0]}` : `(${coordinates.join(", ")})`}`;
}
