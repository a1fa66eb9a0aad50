/** Cells are no smaller than this share of the mean radius, and no more numerous than `CELLS_A_BALL` allows. */
const LEAST_WIDTH = 0.4;
const CELLS_A_BALL = 256;

/** A cell list: for each cell of a lattice, the balls that reach into it. */
export class BallCells {
  /** The balls of cell c are `members[starts[c]]` up to, but without, `members[starts[c + 1]]`. */
  readonly starts: Int32Array;
  readonly members: Int32Array;
  readonly #low = [0, 0, 0];
  readonly #counts = [0, 0, 0];
  readonly #width: number;
  /** The cell of all points beyond the lattice, which is empty. */
  readonly #beyond: number;

  /** @param balls x, y, z and the radius of each in turn */
  constructor(balls: ArrayLike<number>) {
    const count = balls.length / 4;
    let meanRadius = 0;
    for (let at = 3; at < balls.length; at += 4) meanRadius += balls[at] / count;
    const lengths = [0, 1, 2].map((axis) => {
      let [low, high] = [Infinity, -Infinity];
      for (let at = 0; at < balls.length; at += 4) {
        low = Math.min(low, balls[at + axis] - balls[at + 3]);
        high = Math.max(high, balls[at + axis] + balls[at + 3]);
      }
      this.#low[axis] = low;
      return Math.max(high - low, 0);
    });
    let width = LEAST_WIDTH * meanRadius || 1;
    const cellsAt = (): number => lengths.reduce((cells, length) => cells * Math.ceil(length / width), 1);
    while (cellsAt() > CELLS_A_BALL * count) width *= 1.25;
    this.#width = width;
    this.#counts = lengths.map((length) => Math.ceil(length / width));
    this.#beyond = cellsAt();

    const starts = (this.starts = new Int32Array(this.#beyond + 2));
    for (let ball = 0; ball < count; ball++) this.#visit(balls, ball, (cell) => starts[cell]++);
    for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    const members = (this.members = new Int32Array(starts[this.#beyond]));
    for (let ball = count - 1; ball >= 0; ball--) this.#visit(balls, ball, (cell) => (members[--starts[cell]] = ball));
  }

  cellAt(x: number, y: number, z: number): number {
    const counts = this.#counts;
    const i = Math.floor((x - this.#low[0]) / this.#width);
    const j = Math.floor((y - this.#low[1]) / this.#width);
    const k = Math.floor((z - this.#low[2]) / this.#width);
    const isWithin = i >= 0 && j >= 0 && k >= 0 && i < counts[0] && j < counts[1] && k < counts[2];
    return isWithin ? i + counts[0] * (j + counts[1] * k) : this.#beyond;
  }

  /** Calls `visit` for each cell that a ball reaches. */
  #visit(balls: ArrayLike<number>, ball: number, visit: (cell: number) => void): void {
    const counts = this.#counts;
    const [x, y, z] = this.#low.map((low, axis) => (balls[4 * ball + axis] - low) / this.#width);
    const radius = balls[4 * ball + 3] / this.#width;
    const gap = (center: number, index: number): number => Math.max(index - center, center - index - 1, 0);
    for (let k = Math.max(Math.floor(z - radius), 0); k <= z + radius && k < counts[2]; k++) {
      for (let j = Math.max(Math.floor(y - radius), 0); j <= y + radius && j < counts[1]; j++) {
        const half = Math.sqrt(radius * radius - gap(y, j) ** 2 - gap(z, k) ** 2);
        for (let i = Math.max(Math.floor(x - half), 0); i <= x + half && i < counts[0]; i++) {
          visit(i + counts[0] * (j + counts[1] * k));
        }
      }
    }
  }
}

/** The same balls with other radii. */
export function resized(balls: Float64Array, resize: (radius: number) => number): Float64Array {
  return balls.map((entry, at) => (at % 4 === 3 ? resize(entry) : entry));
}
