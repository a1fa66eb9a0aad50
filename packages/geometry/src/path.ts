import { InputError, type Triple } from "@jumpgrid/core";
import type { PieceTree } from "./piece-tree.js";

/** The point of a piece that is nearest to another, and a tangent there of any length. */
export interface Foot {
  readonly x: number;
  readonly y: number;
  readonly tx: number;
  readonly ty: number;
}

/** A curve as a function of its parameter, which takes the values `knots` at the vertices. */
export interface Parametrization {
  readonly knots: readonly number[];
  readonly position: (s: number) => Triple;
  readonly velocity: (s: number) => Triple;
}

/** A closed path in the plane, cut into pieces along which both x and y are monotone. */
export interface Path {
  /** The x and the y of the vertices; the last vertex repeats the first. */
  readonly vertices: readonly [readonly number[], readonly number[]];
  /** Absent if the pieces are straight. */
  readonly smooth?: Parametrization;
  /** Where a piece meets the line along `axis` whose other coordinate is `offset`, strictly between its ends'. */
  cut(piece: number, axis: number, offset: number): number;
  foot(piece: number, x: number, y: number): Foot;
}

/** How far along a piece's chord, from 0 to 1, its nearest point to (x, y) lies. */
export function chordFraction([xs, ys]: Path["vertices"], piece: number, x: number, y: number): number {
  const dx = xs[piece + 1] - xs[piece];
  const dy = ys[piece + 1] - ys[piece];
  const fraction = ((x - xs[piece]) * dx + (y - ys[piece]) * dy) / (dx * dx + dy * dy);
  return fraction > 0 ? Math.min(fraction, 1) : 0;
}

const NEGLIGIBLE = 1e-13;

/** 1 if a path runs anticlockwise and −1 if clockwise. Refuses one without a definite inside. */
export function orientationOf({ vertices: [xs, ys] }: Path, tree: PieceTree, what: string): number {
  if (tree.extent === 0) throw new InputError(`${what} is a single point`);
  const pieces = xs.length - 1;
  /** Twice the signed area of the triangle of three vertices. */
  const area = (a: number, b: number, c: number): number =>
    (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
  const rounding = NEGLIGIBLE * (tree.extent + Math.abs(xs[0]) + Math.abs(ys[0]));
  const straddles = (piece: number, other: number): boolean => {
    const ends = [area(piece, piece + 1, other), area(piece, piece + 1, other + 1)];
    const least = rounding * Math.hypot(xs[piece + 1] - xs[piece], ys[piece + 1] - ys[piece]);
    return Math.min(...ends) < -least && Math.max(...ends) > least;
  };
  let total = 0;
  for (let piece = 0; piece < pieces; piece++) {
    total += area(0, piece, piece + 1);
    const [xLow, xHigh] = xs.slice(piece, piece + 2).sort((a, b) => a - b);
    const [yLow, yHigh] = ys.slice(piece, piece + 2).sort((a, b) => a - b);
    tree.overlapping(xLow, yLow, xHigh, yHigh, (other) => {
      if (other > piece + 1 && straddles(piece, other) && straddles(other, piece)) {
        throw new InputError(`${what} crosses itself near (${xs[piece].toPrecision(4)}, ${ys[piece].toPrecision(4)})`);
      }
    });
  }
  if (!(Math.abs(total) > rounding * tree.extent)) throw new InputError(`${what} encloses no area`);
  const orientation = Math.sign(total);
  if (!windsOnce(xs, ys, tree, orientation, rounding)) {
    throw new InputError(`${what} crosses itself, or goes round more than once`);
  }
  return orientation;
}

const WINDING_LINES = 61;

/** Whether the winding number is 0 or `orientation` all along some lines; chords that meet at vertices can hide a loop. */
function windsOnce(
  xs: readonly number[],
  ys: readonly number[],
  tree: PieceTree,
  orientation: number,
  rounding: number,
): boolean {
  const low = ys.reduce((a, b) => Math.min(a, b));
  const high = ys.reduce((a, b) => Math.max(a, b));
  for (let line = 1; line < WINDING_LINES; line++) {
    const y = low + ((high - low) * line) / WINDING_LINES;
    const hits: { x: number; turn: number }[] = [];
    tree.inStrip(1, y, y, (piece) => {
      if (ys[piece] > y === ys[piece + 1] > y) return;
      const x = xs[piece] + ((y - ys[piece]) * (xs[piece + 1] - xs[piece])) / (ys[piece + 1] - ys[piece]);
      hits.push({ x, turn: ys[piece] > y ? orientation : -orientation });
    });
    hits.sort((a, b) => a.x - b.x);
    let winding = 0;
    for (let hit = 0; hit + 1 < hits.length; hit++) {
      winding += hits[hit].turn;
      if (winding !== 0 && winding !== 1 && hits[hit + 1].x - hits[hit].x > rounding) return false;
    }
  }
  return true;
}
