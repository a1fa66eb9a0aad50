import type { Solution } from "@jumpgrid/core";
import { interpolateViridis } from "d3-scale-chromatic";
import { createAxis, rangeOf } from "./axis.js";
import type { Canvas, Color, Point, Rectangle } from "./canvas.js";
import { createFigure, describeCells, PIXELS_A_TICK, type Style } from "./figure.js";
import { AXIS_NAMES, extent, type Plane } from "./plane.js";
import { rasterize, traceInterfaces } from "./raster.js";

/** Both axes share one scale, unless that would leave the shorter side with fewer pixels than this. */
const SHORTEST_SIDE = 120;
const SHADES = 256;
/** A constant sits midway between two shades; this keeps rounding from speckling it with both. */
const TIE_BREAK = 1e-3;
const WHITE: Color = [255, 255, 255];
const SHADOW: Color = [34, 38, 46];

export function drawHeatMap(solution: Solution, plane: Plane, { title, size, range }: Style): Canvas {
  const { grid, problem } = solution;
  const extents = [extent(grid, plane.across), extent(grid, plane.up)];
  const lengths = extents.map(([low, high]) => high - low);
  const trueSides = lengths.map((length) => Math.round(size * (length / Math.max(...lengths))));
  const [width, height] = trueSides.map((side) => Math.max(side, SHORTEST_SIDE));
  const raster = rasterize(solution, plane, width, height);
  const [low, high] = range ?? rangeOf(raster.values);

  const notes = [describeCells(grid)];
  if (grid.dimension === 3) notes.push(`slice at ${AXIS_NAMES[plane.normal]} = ${Number(plane.at.toPrecision(10))}`);
  if (Math.min(...trueSides) < SHORTEST_SIDE) notes.push("not to scale");
  const { canvas, plot, bar } = createFigure({
    title,
    caption: notes.join(", "),
    width,
    height,
    across: createAxis(AXIS_NAMES[plane.across], extents[0], width / PIXELS_A_TICK),
    up: createAxis(AXIS_NAMES[plane.up], extents[1], height / PIXELS_A_TICK),
    colorBar: createAxis("u", [low, high], height / PIXELS_A_TICK),
  });
  shade(canvas, plot, (i, j) => (raster.values[i + width * j] - low) / (high - low));
  shade(canvas, bar, (_, j) => j / (height - 1));

  const toCanvas = ([i, j]: Point): Point => [plot.left + i, plot.top + height - 1 - j];
  const interfaces = traceInterfaces(problem, raster).map((segment) => segment.map(toCanvas));
  // White on a dark edge shows against every shade, and against blank pixels.
  canvas.stroke(interfaces, 2.6, SHADOW, plot);
  canvas.stroke(interfaces, 1.5, WHITE, plot);
  return canvas;
}

/** Colours a rectangle by a fraction of the colour bar, with j counted from the bottom. NaN is left blank. */
function shade(canvas: Canvas, area: Rectangle, fractionAt: (i: number, j: number) => number): void {
  const palette = Array.from({ length: SHADES }, (_, index): Color => {
    const rgb = parseInt(interpolateViridis((index + 0.5) / SHADES).slice(1), 16);
    return [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
  });
  for (let j = 0; j < area.height; j++) {
    for (let i = 0; i < area.width; i++) {
      const index = Math.round((SHADES - 1) * Math.min(Math.max(fractionAt(i, j), 0), 1) + TIE_BREAK);
      if (!Number.isNaN(index)) canvas.paint(area.left + i, area.top + area.height - 1 - j, palette[index]);
    }
  }
}
