import type { Solution } from "@jumpgrid/core";
import type { Axis, Range } from "./axis.js";
import { Canvas, type Color, type Point, type Rectangle } from "./canvas.js";
import type { Quantity } from "./part.js";
import { typeset } from "./text.js";

export interface Style {
  readonly title: string;
  readonly size: number;
  readonly range?: Range;
  readonly quantity: Quantity;
}

export interface FigureContents {
  readonly title: string;
  readonly caption: string;
  /** The size of the plot, in pixels. */
  readonly width: number;
  readonly height: number;
  readonly across: Axis;
  readonly up: Axis;
  readonly colorBar?: Axis;
}

/** A lettered canvas, with the rectangles that are left to fill. */
export interface Figure {
  readonly canvas: Canvas;
  readonly plot: Rectangle;
  readonly bar: Rectangle;
}

export const PIXELS_A_TICK = 110;

const INK: Color = [34, 38, 46];
const FAINT_INK: Color = [104, 110, 122];
const TITLE_HEIGHT = 17;
const TEXT_HEIGHT = 12;
const MARGIN = 26;
const GAP = 12;
const TICK_LENGTH = 6;
const BAR_WIDTH = 20;

export function describeCells({ grid: { cells, dimension }, elements }: Solution): string {
  if (elements) return `${[...elements.list()].length} elements of degree ${elements.degree}`;
  return `${cells.slice(0, dimension).join(" × ")} cells`;
}

/** Lays out and draws everything round a plot. The margins grow to fit their text. */
export function createFigure({ title, caption, width, height, across, up, colorBar }: FigureContents): Figure {
  const left = MARGIN + verticalAxisWidth(up);
  const top = MARGIN + (title ? TITLE_HEIGHT + GAP + 2 : 0) + TEXT_HEIGHT + GAP + 4;
  const plot = { left, top, width, height };
  const bar = { left: left + width + 2 * GAP + 4, top, width: BAR_WIDTH, height };
  const plotRight = colorBar ? bar.left + BAR_WIDTH + verticalAxisWidth(colorBar) : left + width + GAP;
  const right = Math.max(plotRight, left + textWidth(caption));
  const canvas = new Canvas(right + MARGIN, top + height + TICK_LENGTH + 2 * (GAP + TEXT_HEIGHT) + MARGIN);

  const [heading, headingHeight] = fitTitle(title, right - left);
  write(canvas, heading, [left, MARGIN + TITLE_HEIGHT], { height: headingHeight });
  write(canvas, caption, [left, top - GAP - 4], { color: FAINT_INK });
  drawFrame(canvas, plot);
  drawHorizontalAxis(canvas, plot, across);
  drawVerticalAxis(canvas, plot, up, -1);
  if (colorBar) {
    drawFrame(canvas, bar);
    drawVerticalAxis(canvas, bar, colorBar, 1);
  }
  return { canvas, plot, bar };
}

/** A title that is too long is first set smaller, and then cut short. */
function fitTitle(title: string, room: number): [text: string, height: number] {
  const height = Math.min((TITLE_HEIGHT * room) / typeset(title, TITLE_HEIGHT).width, TITLE_HEIGHT);
  if (height >= TEXT_HEIGHT) return [title, height];
  const characters = [...title];
  let kept = 0;
  while (textWidth(characters.slice(0, kept + 1).join("") + "…") <= room) kept++;
  return [characters.slice(0, kept).join("") + "…", TEXT_HEIGHT];
}

function textWidth(text: string): number {
  return Math.ceil(typeset(text, TEXT_HEIGHT).width);
}

function verticalAxisWidth({ ticks }: Axis): number {
  return TICK_LENGTH + 2 * GAP + Math.max(0, ...ticks.map(({ text }) => textWidth(text))) + TEXT_HEIGHT;
}

function drawFrame(canvas: Canvas, { left, top, width, height }: Rectangle): void {
  const [x0, x1, y0, y1] = [left - 1, left + width, top - 1, top + height];
  for (let x = x0; x <= x1; x++) for (const y of [y0, y1]) canvas.paint(x, y, INK);
  for (let y = y0; y <= y1; y++) for (const x of [x0, x1]) canvas.paint(x, y, INK);
}

function drawHorizontalAxis(canvas: Canvas, { left, top, width, height }: Rectangle, { ticks, label }: Axis): void {
  const edge = top + height;
  const baseline = edge + TICK_LENGTH + GAP - 3 + TEXT_HEIGHT;
  // Where the numbers would collide, some ticks go without.
  const widest = Math.max(...ticks.map(({ text }) => textWidth(text)));
  const period = Math.ceil((widest + GAP) / (width * (ticks[1].fraction - ticks[0].fraction)));
  for (const [index, { fraction, text }] of ticks.entries()) {
    const x = left + Math.round(fraction * (width - 1));
    for (let step = 1; step <= TICK_LENGTH; step++) canvas.paint(x, edge + step, INK);
    if (index % period === 0) write(canvas, text, [x, baseline], { anchor: 0.5 });
  }
  write(canvas, label, [left + width / 2, baseline + GAP + TEXT_HEIGHT + 2], { anchor: 0.5 });
}

/** `side` is −1 for an axis on the left of the rectangle, and 1 for one on its right. */
function drawVerticalAxis(canvas: Canvas, { left, top, width, height }: Rectangle, axis: Axis, side: -1 | 1): void {
  const edge = side < 0 ? left - 1 : left + width;
  for (const { fraction, text } of axis.ticks) {
    const y = top + Math.round((1 - fraction) * (height - 1));
    for (let step = 1; step <= TICK_LENGTH; step++) canvas.paint(edge + side * step, y, INK);
    write(canvas, text, [edge + side * (TICK_LENGTH + GAP - 4), y + TEXT_HEIGHT / 2], { anchor: side < 0 ? 1 : 0 });
  }
  const centre = edge + side * (verticalAxisWidth(axis) - TEXT_HEIGHT / 2);
  const [turned, middle] = [axis.label.length > 1, top + height / 2];
  const start: Point = turned ? [centre + TEXT_HEIGHT / 2, middle] : [centre, middle + TEXT_HEIGHT / 3];
  write(canvas, axis.label, start, { anchor: 0.5, turned });
}

interface TextOptions {
  /** The fraction of the text's width that lies before the given point. */
  readonly anchor?: number;
  readonly height?: number;
  readonly color?: Color;
  /** Whether the text reads upwards. */
  readonly turned?: boolean;
}

function write(canvas: Canvas, text: string, [x, y]: Point, options: TextOptions): void {
  const { anchor = 0, height = TEXT_HEIGHT, color = INK, turned = false } = options;
  const { strokes, width } = typeset(text, height);
  const shift = anchor * width;
  const place = ([dx, dy]: Point): Point => (turned ? [x + dy, y - dx + shift] : [x + dx - shift, y + dy]);
  const placed = strokes.map((stroke) => stroke.map(place));
  canvas.stroke(placed, 0.115 * height, color);
}
