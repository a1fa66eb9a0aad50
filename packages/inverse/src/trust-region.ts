import { dot } from "@jumpgrid/linalg";

/** In cells. A longer move would leave the band in which the level is a distance. */
const LONGEST_MOVE = 2;
/** A move undoes the last one if the cosine between them is below this. */
const REVERSAL = -0.5;

/**
 * How far the surface may move in one step. The functional is no guide to that: a good change of shape also changes the
 * cavity's size to second order, to which the data are hundreds of times as sensitive, and the next step mends it.
 * So every move is taken, and the radius shrinks when one undoes another or is cut short.
 */
export class TrustRegion {
  radius: number;
  #last?: Float64Array;

  constructor(private readonly cell: number) {
    this.radius = LONGEST_MOVE * cell;
  }

  /** Takes note of a move between two signed distances, and returns the most that the surface moved. */
  update(before: Float64Array, after: Float64Array, wasCutShort: boolean): number {
    const move = before.map((level, node) => (Math.abs(level) < this.cell ? level - after[node] : 0));
    const largest = move.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const last = this.#last ?? move;
    const reverses = dot(move, last) < REVERSAL * Math.sqrt(dot(move, move) * dot(last, last));
    this.radius = reverses || wasCutShort ? this.radius / 2 : Math.min(1.25 * this.radius, LONGEST_MOVE * this.cell);
    this.#last = move;
    return largest;
  }
}
