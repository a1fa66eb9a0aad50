import { type Grid, InputError, placeOf, type Shape } from "@jumpgrid/core";
import { advectLevel, reinitializeLevel } from "@jumpgrid/geometry";
import { depthInBox } from "./measurements.js";
import { BAND, cellOf } from "./surface.js";

/** In cells: how far the cavity keeps from the layer, and from the box, so that fits beside it have nodes to use. */
const LAYER_GAP = 1;
const BOX_GAP = 3;

/** The cavity as a signed distance at the nodes, kept clear of the measurements. */
export class Cavity {
  level: Float64Array;
  /** Whether the last move would have taken it too near them. */
  isConfined = false;
  /** The level of the largest cavity allowed. */
  readonly #room: Float64Array;

  constructor(
    private readonly grid: Grid,
    domain: Shape,
    layer: number,
  ) {
    const clearance = Math.max(layer + LAYER_GAP * cellOf(grid), BOX_GAP * cellOf(grid));
    this.#room = new Float64Array(grid.size).map((_, node) => clearance - depthInBox(grid, node));
    const guess = new Float64Array(grid.size);
    const [xs, ys, zs] = grid.coordinates;
    for (let start = 0, line = 0; start < grid.size; start += xs.length, line++) {
      const [y, z] = [ys[line % ys.length], zs[Math.floor(line / ys.length)]];
      domain.level.line(guess.subarray(start, start + xs.length), xs, 0, xs.length, y, z);
    }
    const stray = guess.findIndex((level, node) => level > 0 && this.#room[node] > 0);
    if (stray >= 0) {
      throw new InputError(
        `must be the complement of a cavity that keeps ${Number(clearance.toPrecision(3))} from the box, ` +
          `but it leaves out ${placeOf(grid, stray)}`,
        { key: "domain" },
      );
    }
    this.level = this.#distance(guess.map((level) => -level));
    if (this.thickness < cellOf(grid)) {
      throw new InputError("the first guess at the cavity must be over two cells thick", { key: "domain" });
    }
  }

  /** The depth of its deepest node, up to the band's width. */
  get thickness(): number {
    return -this.level.reduce((least, level) => Math.min(least, level));
  }

  move(speed: Float64Array, time: number): void {
    const moved = advectLevel(this.grid, this.level, speed, time);
    this.isConfined = moved.some((level, node) => level < 0 && this.#room[node] > level);
    this.level = this.#distance(moved.map((level, node) => Math.max(level, this.#room[node])));
  }

  #distance(level: Float64Array): Float64Array {
    return reinitializeLevel(this.grid, level, BAND * cellOf(this.grid));
  }
}
