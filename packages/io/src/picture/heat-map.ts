import type { Solution } from "@jumpgrid/core";
import { createAxis, rangeOf } from "./axis.js";
import type { Canvas, Color, Point, Rectangle } from "./canvas.js";
import { createColorScale } from "./color-scale.js";
import { createFigure, describeCells, PIXELS_A_TICK, type Style } from "./figure.js";
import { AXIS_NAMES, extent, type Plane } from "./plane.js";
import { rasterize, traceInterfaces } from "./raster.js";

/** Both axes share one scale, unless that would leave the shorter side with fewer pixels than this. */
const SHORTEST_SIDE = 120;
const WHITE: Color = [255, 255, 255];
const DARK: Color = [34, 38, 46];

export function drawHeatMap(solution: Solution, plane: Plane, { title, size, range, quantity }: Style): Canvas {
  const { grid, problem } = solution;
  const extents = [extent(grid, plane.across), extent(grid, plane.up)];
  const lengths = extents.map(([low, high]) => high - low);
  const trueSides = lengths.map((length) => Math.round(size * (length / Math.max(...lengths))));
  const [width, height] = trueSides.map((side) => Math.max(side, SHORTEST_SIDE));
  const raster = rasterize(solution, plane, width, height, quantity.at);
  const [low, high] = range ?? rangeOf(raster.values);

  const notes = [describeCells(solution)];
  if (grid.dimension === 3) notes.push(`slice at ${AXIS_NAMES[plane.normal]} = ${Number(plane.at.toPrecision(10))}`);
  if (Math.min(...trueSides) < SHORTEST_SIDE) notes.push("not to scale");
  const { canvas, plot, bar } = createFigure({
    title,
    caption: notes.join(", "),
    width,
    height,
    across: createAxis(AXIS_NAMES[plane.across], extents[0], width / PIXELS_A_TICK),
    up: createAxis(AXIS_NAMES[plane.up], extents[1], height / PIXELS_A_TICK),
    colorBar: createAxis(quantity.label, [low, high], height / PIXELS_A_TICK),
  });
  const colorOf = createColorScale([low, high]);
  fill(canvas, plot, (i, j) => colorOf(raster.values[i + width * j]));
  fill(canvas, bar, (_, j) => colorOf(low + ((high - low) * j) / (height - 1)));

  const toCanvas = ([i, j]: Point): Point => [plot.left + i, plot.top + height - 1 - j];
  const interfaces = traceInterfaces(problem, raster).map((segment) => segment.map(toCanvas));
  // A dark line with white edges shows against every shade, and against blank pixels.
  canvas.stroke(interfaces, 2.8, WHITE, plot);
  canvas.stroke(interfaces, 1.5, DARK, plot);
  return canvas;
}

/** Paints a rectangle, with j counted from the bottom. A pixel without a colour is left blank. */
function fill(canvas: Canvas, area: Rectangle, colorAt: (i: number, j: number) => Color | undefined): void {
  for (let j = 0; j < area.height; j++) {
    for (let i = 0; i < area.width; i++) {
      const color = colorAt(i, j);
      if (color) canvas.paint(area.left + i, area.top + area.height - 1 - j, color);
    }
  }
}
