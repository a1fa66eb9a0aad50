import {
  type BoundaryCondition,
  DOMAIN_SIDE,
  type Grid,
  type Monitor,
  type Operator,
  type Problem,
} from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import type { Continuation, Cut, Line } from "../augmented/api.js";
import { FictitiousRows } from "../augmented/fictitious-rows.js";
import { Jumps } from "../augmented/jumps.js";
import { cutLines } from "../augmented/lines.js";
import { fillWindows } from "../augmented/windows.js";
import { RayCasting } from "../fictitious/ray-casting.js";
import { scaledReaction } from "../padded/constant-material.js";
import { paddedOperator } from "../padded/discretize.js";
import { Faces } from "../padded/faces.js";
import { type Margins, paddedSolver } from "../padded/transform-solver.js";
import { boundaryRules, type BoundarySettings } from "./boundary-rules.js";

/** Ren, Feng and Zhao: the solution is continued by 0 beyond the domain, and the boundary is a set of cuts. */
export async function assembleDomain(
  settings: BoundarySettings,
  problem: Problem,
  layout: Layout,
  monitor?: Monitor,
): Promise<Operator> {
  const { order } = settings;
  const { grid } = layout;
  const plainLines = cutLines(layout, 1, true);
  const solver = paddedSolver(grid, order, scaledReaction(problem), clearance(grid, plainLines, order / 2 + 1));
  const { lattice } = solver;
  const castRays = async (data: Problem): Promise<{ faces: Faces; rays: RayCasting; jumps: Jumps }> => {
    const rows = new FictitiousRows(lattice);
    const faces = new Faces(data, layout, order, rows);
    const rays = new RayCasting(data, layout, lattice, order, rows, boundaryRules(data, layout, rows, settings));
    const continuation: Continuation = (line, cut, side, index) =>
      (faces.closes(line, cut) ? faces : rays).continuation(line, cut, side, index);
    const lines = plainLines.map((line) => withBoundaryValues(data, faces.withDirichletJumps(line)));
    const windows = await fillWindows(
      { grid, lattice, isPadded: true, order, beyond: 1, lines },
      continuation,
      monitor,
    );
    return { faces, rays, jumps: new Jumps(windows, rows.build()) };
  };
  const { faces, rays, jumps } = await castRays(problem);
  const jumpsFor = async (data: Problem): Promise<Jumps> =>
    rays.holdsFor(data) ? jumps : (await castRays(data)).jumps;
  return paddedOperator(problem, { layout, solver, faces, jumps, jumpsFor, ...rays.remarks() }, monitor);
}

/** Where the boundary's value is given, that is the jump of u itself. */
function withBoundaryValues(problem: Problem, line: Line): Line {
  const cuts = line.cuts.map((cut): Cut => {
    if (!cut.crossings || cut.crossings[0] !== cut.crossings[1]) return cut;
    const { x, y, z, nx, ny, nz, after } = cut.crossings[0];
    const conditionOf = (data: Problem): BoundaryCondition => data.boundary(DOMAIN_SIDE, 0, x, y, z, nx, ny, nz);
    if (conditionOf(problem).type !== "dirichlet") return cut;
    return { ...cut, valueJump: (data) => (after === 0 ? 1 : -1) * conditionOf(data).value };
  });
  return { ...line, cuts };
}

/** The padding that keeps the domain's nodes this many cells from the ends of the lattice. */
function clearance({ dimension, cells }: Grid, lines: readonly Line[], wanted: number): Margins[] {
  const margins = Array.from({ length: dimension }, (): [number, number] => [0, 0]);
  for (const { axis, cuts } of lines) {
    const [low, high] = margins[axis];
    margins[axis] = [
      Math.max(low, wanted - (cuts[0].index + 1)),
      Math.max(high, wanted - (cells[axis] - cuts[cuts.length - 1].index)),
    ];
  }
  return margins;
}
