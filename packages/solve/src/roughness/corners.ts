import type { Box, Grid, Problem, Triple } from "@jumpgrid/core";
import { BEYOND, createCutter, type CutCell, type Cutter } from "@jumpgrid/geometry";
import { partsOf, type Solid, toTriple } from "@jumpgrid/geometry/internal";
import { THINNEST } from "./limits.js";
import { type Cause, firstCause, isOnSide, largestSpacing } from "./space.js";
import { findThinness, type WallPath } from "./walls.js";

/** Only the pieces of a cell matter here, and no integral. */
const LOOSE = { tolerance: 1e-2 };
/** Boxes are split off their middles, so that no corner with round coordinates lies on a cut. */
const SPLIT = Math.SQRT2 / 3;
/** A corner is looked for a little beyond a path's step, and then beyond a probe for thinness. */
const NEIGHBOURHOODS = [1, THINNEST].map((cells) => cells + SPLIT);
/** The share of a cell to which a corner is located. */
const PRECISION = 0.005;
/** A search of the whole box cuts it into parts of at most this many cells a side. */
const WIDEST_PART = 24;
/** A point this near to a surface, in cells, is on it. */
const ON_SURFACE = 1e-3;
const FACETED = ["block", "polygon", "mesh", "image"];

/** A corner near the place where a wall was found too thin or too curved, which is then the better explanation. */
export function findCornerNear(problem: Problem, grid: Grid, at: readonly number[]): Cause | undefined {
  const cutter = createCutter(problem, LOOSE);
  return firstCause(NEIGHBOURHOODS, (cells) => {
    const around = problem.box.map(([low, high], axis): [number, number] => {
      const reach = cells * grid.spacing[axis];
      return [Math.max(at[axis] - reach, low), Math.min(at[axis] + reach, high)];
    });
    return locateCorner(cutter, grid, cutter.cut(around));
  });
}

/** Whether a shape has flat faces. Then a corner is likely, and is found sooner by cutting than on the grid. */
export function hasFacets(problem: Problem): boolean {
  return simpleShapes(problem).some(({ form }) => form && FACETED.includes(form.kind));
}

/** Whether each simple shape is one smooth surface on which a path runs. Then none is hidden between the grid lines. */
export function areAllTraced(problem: Problem, grid: Grid, paths: readonly WallPath[]): boolean {
  const reach = ON_SURFACE * largestSpacing(grid);
  return simpleShapes(problem).every(
    (shape) => isOneSmoothSurface(shape) && paths.some(([{ point }]) => isOnSurface(shape, point, reach)),
  );
}

/** Cuts the whole box, which finds corners and thin bodies of any size. On curved walls it costs as much as a solve. */
export function findByCutting(problem: Problem, grid: Grid): Cause | undefined {
  const cutter = createCutter(problem, LOOSE);
  // The rounding of a mesh leaves strips of wall as wide as the resolution, whose normals mean nothing.
  const sliver = cutter.resolution * largestSpacing(grid) ** (grid.dimension - 2);
  return firstCause(partsOfBox(problem.box, grid), (box) => {
    const cell = cutter.cut(box);
    return cell.isWhole ? undefined : (locateCorner(cutter, grid, cell) ?? findThinPiece(problem, grid, cell, sliver));
  });
}

/** A corner of flat faces. Every grid would find one, so this needs only a grid by which to locate it. */
export function findFacetCorner(problem: Problem, grid: Grid): Cause | undefined {
  if (!hasFacets(problem)) return undefined;
  const cutter = createCutter(problem, LOOSE);
  return firstCause(partsOfBox(problem.box, grid), (box) => locateCorner(cutter, grid, cutter.cut(box)));
}

export function simpleShapes({ domain, regions }: Problem): Solid[] {
  const shapes = [domain, ...regions.map(({ shape }) => shape)];
  return shapes.flatMap((shape) => (shape ? partsOf(shape) : [])).map(({ shape }) => shape);
}

function isOneSmoothSurface({ form, branches }: Solid): boolean {
  if (!form) return !branches?.();
  return form.kind === "curve" || (form.kind === "balls" && form.balls.length === 4);
}

function isOnSurface({ level }: Solid, point: Triple, reach: number): boolean {
  const gradient = new Float64Array(3);
  level.gradient(gradient, ...point);
  return Math.abs(level.at(...point)) < reach * Math.hypot(...gradient);
}

function findThinPiece(problem: Problem, grid: Grid, cell: CutCell, sliver: number): Cause | undefined {
  const regionOf = (piece: number): number => (piece === BEYOND ? problem.regions.length : cell.pieces[piece].region);
  return firstCause(cell.walls(1), ({ first, second, rule }) =>
    firstCause(rule.weights.keys(), (index) => {
      const [point, normal] = [rule.points, rule.normals].map((triples) => toTriple(triples.subarray(3 * index)));
      if (rule.weights[index] < sliver || isOnSide(problem, point)) return undefined;
      return findThinness(problem, grid, { point, normal, inside: regionOf(first), outside: regionOf(second) });
    }),
  );
}

/** A corner that no part of a wide cell shows was only a sliver of that cell's cut. */
function locateCorner(cutter: Cutter, grid: Grid, cell: CutCell): Cause | undefined {
  if (!cell.hasCorner) return undefined;
  const width = widthInCells(cell.box, grid);
  // Curved walls in 3D are slow to cut, so an edge between them is located only to a cell.
  const precision = grid.dimension === 3 && cell.curvature > 0 ? 1 : PRECISION;
  if (cell.doubts.length > 0 || width <= precision) return cornerAt(cell);
  const nearer = firstCause(split(cell.box, grid), (box) => locateCorner(cutter, grid, cutter.cut(box, cell)));
  return nearer ?? (width <= 1 ? cornerAt(cell) : undefined);
}

function cornerAt({ box, doubts }: CutCell): Cause {
  return { what: "the geometry has a corner", at: doubts[0] ?? box.map(([low, high]) => (low + high) / 2) };
}

function partsOfBox(box: Box, grid: Grid): Box[] {
  return widthInCells(box, grid) <= WIDEST_PART ? [box] : split(box, grid).flatMap((part) => partsOfBox(part, grid));
}

function widthsInCells(box: Box, { spacing }: Grid): number[] {
  return box.map(([low, high], axis) => (high - low) / spacing[axis]);
}

function widthInCells(box: Box, grid: Grid): number {
  return Math.max(...widthsInCells(box, grid));
}

/** The two parts of a box across its widest side. */
function split(box: Box, grid: Grid): Box[] {
  const widest = widthsInCells(box, grid).indexOf(widthInCells(box, grid));
  const [low, high] = box[widest];
  const middle = low + SPLIT * (high - low);
  const withRange = (range: Box[number]): Box => box.map((old, axis) => (axis === widest ? range : old));
  return [withRange([low, middle]), withRange([middle, high])];
}
