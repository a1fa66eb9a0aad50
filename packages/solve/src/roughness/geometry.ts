import type { Grid, Problem } from "@jumpgrid/core";
import { layOutWithMisses } from "@jumpgrid/geometry/internal";
import { areAllTraced, findByCutting, findCornerNear, hasFacets } from "./corners.js";
import { nodalRegions, type NodeRun } from "./nodal-regions.js";
import { type Contact, findContacts, findPeriodicMismatch, sampleSides, type SideRow } from "./sides.js";
import type { Cause } from "./space.js";
import { seedWalls } from "./wall-seeds.js";
import { traceWalls, type WallPath } from "./walls.js";

/** The places at which the data of a problem with smooth and resolved shapes are sampled. */
export interface Geometry {
  readonly nodes: readonly NodeRun[][];
  readonly paths: readonly WallPath[];
  readonly rows: readonly SideRow[];
  readonly contacts: readonly Contact[];
}

/** Samples the shapes of a problem, unless they are rough. */
export async function sampleGeometry(problem: Problem, grid: Grid): Promise<Geometry | Cause> {
  const isCutFirst = hasFacets(problem);
  const corner = isCutFirst && findByCutting(problem, grid);
  if (corner) return corner;

  const rows = sampleSides(problem, grid);
  const mismatch = findPeriodicMismatch(problem, rows);
  if (mismatch) return mismatch;

  const { layout, missed } = await layOutWithMisses(problem, grid);
  const paths = traceWalls(problem, grid, seedWalls(problem, layout));
  if ("what" in paths) return (paths.at && findCornerNear(problem, grid, paths.at)) ?? paths;
  if (missed.length > 0) return { what: "a body lies between the grid lines", at: missed[0].point };

  const contacts = findContacts(problem, grid, rows);
  if ("what" in contacts) return contacts;
  const hidden = isCutFirst || areAllTraced(problem, grid, paths) ? undefined : findByCutting(problem, grid);
  return hidden ?? { nodes: nodalRegions(problem, layout), paths, rows, contacts };
}
