/** A binary tree of bounding boxes over the pieces of a closed path. Piece i runs from vertex i to vertex i + 1. */
export class PieceTree {
  /** Node n has children 2n and 2n + 1, and its box is [xLow, yLow, xHigh, yHigh] from index 4n. The root is 1. */
  readonly #boxes: Float64Array;
  readonly #firstLeaf: number;

  constructor(xs: readonly number[], ys: readonly number[]) {
    const pieces = xs.length - 1;
    const firstLeaf = 2 ** Math.ceil(Math.log2(pieces));
    const boxes = new Float64Array(8 * firstLeaf);
    for (let node = 2 * firstLeaf - 1; node >= 1; node--) {
      const piece = node - firstLeaf;
      for (const [axis, ts] of [xs, ys].entries()) {
        const at = 4 * node + axis;
        const child = 8 * node + axis;
        if (piece < 0) {
          boxes[at] = Math.min(boxes[child], boxes[child + 4]);
          boxes[at + 2] = Math.max(boxes[child + 2], boxes[child + 6]);
        } else {
          boxes[at] = piece < pieces ? Math.min(ts[piece], ts[piece + 1]) : Infinity;
          boxes[at + 2] = piece < pieces ? Math.max(ts[piece], ts[piece + 1]) : -Infinity;
        }
      }
    }
    this.#boxes = boxes;
    this.#firstLeaf = firstLeaf;
  }

  /** The longer side of the box round the whole path. */
  get extent(): number {
    return Math.max(this.#boxes[6] - this.#boxes[4], this.#boxes[7] - this.#boxes[5]);
  }

  /** Visits the pieces whose boxes meet a closed rectangle. */
  overlapping(xLow: number, yLow: number, xHigh: number, yHigh: number, visit: (piece: number) => void): void {
    const boxes = this.#boxes;
    const descend = (node: number): void => {
      const at = 4 * node;
      if (boxes[at] > xHigh || boxes[at + 1] > yHigh || boxes[at + 2] < xLow || boxes[at + 3] < yLow) return;
      if (node >= this.#firstLeaf) return visit(node - this.#firstLeaf);
      descend(2 * node);
      descend(2 * node + 1);
    };
    descend(1);
  }

  /** Visits the pieces that reach into low ≤ coordinate ≤ high on an axis. */
  inStrip(axis: number, low: number, high: number, visit: (piece: number) => void): void {
    const far = Number.MAX_VALUE;
    if (axis === 0) this.overlapping(low, -far, high, far, visit);
    else this.overlapping(-far, low, far, high, visit);
  }

  /** Visits the pieces whose boxes are within `reach` of a point, near ones first. Each visit returns the new reach. */
  near(x: number, y: number, reach: number, visit: (piece: number) => number): void {
    const descend = (node: number, gap: number): void => {
      if (gap > reach) return;
      if (node >= this.#firstLeaf) {
        reach = visit(node - this.#firstLeaf);
        return;
      }
      const left = this.#gap(2 * node, x, y);
      const right = this.#gap(2 * node + 1, x, y);
      descend(left <= right ? 2 * node : 2 * node + 1, Math.min(left, right));
      descend(left <= right ? 2 * node + 1 : 2 * node, Math.max(left, right));
    };
    descend(1, this.#gap(1, x, y));
  }

  #gap(node: number, x: number, y: number): number {
    const boxes = this.#boxes;
    const dx = Math.max(boxes[4 * node] - x, x - boxes[4 * node + 2], 0);
    const dy = Math.max(boxes[4 * node + 1] - y, y - boxes[4 * node + 3], 0);
    return Math.sqrt(dx * dx + dy * dy);
  }
}
