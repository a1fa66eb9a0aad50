import { regionAt, type Solution } from "@jumpgrid/core";
import { createAxis, rangeOf, type Range } from "./axis.js";
import type { Canvas, Color, Point } from "./canvas.js";
import { createFigure, describeCells, PIXELS_A_TICK, type Style } from "./figure.js";
import type { Interpolant } from "./interpolation.js";
import { extent, offWalls } from "./plane.js";

const CURVE: Color = [44, 104, 168];
const INTERFACE: Color = [200, 84, 48];
const GRID_LINE: Color = [232, 234, 238];
const DASH_LENGTH = 6;
const SAMPLES_A_PIXEL = 4;
/** Nodes are marked when they are at least this many pixels apart. */
const MARKER_SPACING = 10;

export function drawLinePlot(solution: Solution, { title, size: width, range, quantity }: Style): Canvas {
  const { grid, regions } = solution;
  const height = Math.round(0.625 * width);
  const [start, end] = extent(grid, 0);
  const pieces = samplePieces(solution, quantity.at, SAMPLES_A_PIXEL * width);
  const [low, high] = range ?? padded(rangeOf(pieces.flat().map(([, u]) => u)));
  const across = createAxis("x", [start, end], width / PIXELS_A_TICK);
  const up = createAxis(quantity.label, [low, high], (1.5 * height) / PIXELS_A_TICK);
  const { canvas, plot } = createFigure({ title, caption: describeCells(solution), width, height, across, up });

  const column = (fraction: number): number => plot.left + fraction * (width - 1);
  const row = (fraction: number): number => plot.top + (1 - fraction) * (height - 1);
  const toCanvas = ([x, u]: Point): Point => [column((x - start) / (end - start)), row((u - low) / (high - low))];

  for (const { fraction } of up.ticks) {
    for (let i = 0; i < width; i++) canvas.paint(plot.left + i, Math.round(row(fraction)), GRID_LINE);
  }
  for (const [first] of pieces.slice(1)) {
    const x = Math.round(toCanvas(first)[0]);
    for (let j = 0; j < height; j++) if (j % (2 * DASH_LENGTH) < DASH_LENGTH) canvas.paint(x, plot.top + j, INTERFACE);
  }
  // A segment with NaN at an end covers no pixel, which leaves the gap.
  const curves = pieces.map((piece) => piece.map(toCanvas));
  canvas.stroke(curves, 2.2, CURVE, plot);
  if (!solution.elements && width / grid.cells[0] >= MARKER_SPACING) {
    const centres = Array.from(grid.coordinates[0], (x, node) => toCanvas([x, quantity.at([x], regions[node])]));
    const dots = centres.map((centre) => [centre, centre]);
    canvas.stroke(dots, 6, CURVE, plot);
  }
  return canvas;
}

/** Points (x, u) in one list for each stretch of a region, so that no line joins the two sides of a jump. */
function samplePieces(solution: Solution, interpolate: Interpolant, intervals: number): Point[][] {
  const [start, end] = extent(solution.grid, 0);
  const evenlySpaced = Array.from({ length: intervals }, (_, i) => start + ((end - start) * i) / intervals);
  const pieces: Point[][] = [];
  let previous = -1;
  for (const place of Float64Array.from([...evenlySpaced, end, ...landmarks(solution)]).sort()) {
    const x = offWalls(solution, 0, place);
    const region = regionAt(solution.problem, x, 0, 0);
    if (region !== previous) pieces.push([]);
    pieces[pieces.length - 1].push([x, interpolate([x], region)]);
    previous = region;
  }
  return pieces;
}

/** The nodes, or points near the ends and in the middle of each element, however small it is. */
function landmarks({ grid, elements }: Solution): Iterable<number> {
  if (!elements) return grid.coordinates[0];
  return [...elements.list()].flatMap((element) => {
    const ends = element.simplices().filter((_, index) => index % 3 === 0);
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    return [0.001, 0.5, 0.999].map((fraction) => low + fraction * (high - low));
  });
}

function padded([low, high]: Range): Range {
  return [low - 0.05 * (high - low), high + 0.05 * (high - low)];
}
