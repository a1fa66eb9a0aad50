import type { Surface } from "./weld.js";

const LEAF = 4;

/** A bounding-volume tree over triangles, split at the median along the longest side. */
export class TriangleTree {
  /** Node n has children 2n and 2n + 1, and its box is three lows and three highs from index 6n. The root is 1. */
  readonly #boxes: Float64Array;
  /** A node holds a range of this, and its children the two halves. */
  readonly #order: Uint32Array;

  constructor({ vertices, triangles }: Surface) {
    const count = triangles.length / 3;
    const order = (this.#order = Uint32Array.from({ length: count }, (_, triangle) => triangle));
    const boxes = (this.#boxes = new Float64Array(12 * 2 ** Math.ceil(Math.log2(Math.max(count / LEAF, 1)))));
    const coordinate = (triangle: number, corner: number, axis: number): number =>
      vertices[3 * triangles[3 * triangle + corner] + axis];
    const middles = [0, 1, 2].map((axis) =>
      Float64Array.from(order, (t) => coordinate(t, 0, axis) + coordinate(t, 1, axis) + coordinate(t, 2, axis)),
    );
    const build = (node: number, from: number, to: number): void => {
      const sides = [0, 1, 2].map((axis) => {
        let [low, high] = [Infinity, -Infinity];
        for (let at = 3 * from; at < 3 * to; at++) {
          const value = coordinate(order[Math.floor(at / 3)], at % 3, axis);
          low = Math.min(low, value);
          high = Math.max(high, value);
        }
        [boxes[6 * node + axis], boxes[6 * node + 3 + axis]] = [low, high];
        return high - low;
      });
      if (to - from <= LEAF) return;
      const keys = middles[sides.indexOf(Math.max(...sides))];
      order.subarray(from, to).sort((a, b) => keys[a] - keys[b]);
      build(2 * node, from, (from + to) >> 1);
      build(2 * node + 1, (from + to) >> 1, to);
    };
    build(1, 0, count);
  }

  get bounds(): [number, number][] {
    return [0, 1, 2].map((axis) => [this.#boxes[6 + axis], this.#boxes[9 + axis]]);
  }

  /** Visits the triangles that the line along `axis` through `point` may meet. */
  alongLine(point: ArrayLike<number>, axis: number, visit: (triangle: number) => void): void {
    const boxes = this.#boxes;
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    const descend = (node: number, from: number, to: number): void => {
      const at = 6 * node;
      if (
        point[u] < boxes[at + u] ||
        point[u] > boxes[at + 3 + u] ||
        point[v] < boxes[at + v] ||
        point[v] > boxes[at + 3 + v]
      )
        return;
      if (to - from <= LEAF) {
        for (let rank = from; rank < to; rank++) visit(this.#order[rank]);
        return;
      }
      descend(2 * node, from, (from + to) >> 1);
      descend(2 * node + 1, (from + to) >> 1, to);
    };
    descend(1, 0, this.#order.length);
  }

  /** Visits the triangles that may be within `reach` of a point, near ones first. Each visit returns the new reach. */
  near(point: readonly number[], reach: number, visit: (triangle: number) => number): void {
    const descend = (node: number, from: number, to: number): void => {
      if (this.#gap(node, point) > reach) return;
      if (to - from <= LEAF) {
        for (let rank = from; rank < to; rank++) reach = visit(this.#order[rank]);
        return;
      }
      const middle = (from + to) >> 1;
      const lowFirst = this.#gap(2 * node, point) <= this.#gap(2 * node + 1, point);
      if (lowFirst) descend(2 * node, from, middle);
      descend(2 * node + 1, middle, to);
      if (!lowFirst) descend(2 * node, from, middle);
    };
    descend(1, 0, this.#order.length);
  }

  #gap(node: number, point: readonly number[]): number {
    let square = 0;
    for (let axis = 0; axis < 3; axis++) {
      square +=
        Math.max(this.#boxes[6 * node + axis] - point[axis], point[axis] - this.#boxes[6 * node + 3 + axis], 0) ** 2;
    }
    return Math.sqrt(square);
  }
}
