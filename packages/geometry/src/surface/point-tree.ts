const LEAF = 8;

/** A k-d tree, for finding neighbours among points in one to three dimensions. Results are indices, nearest first. */
export class PointTree {
  readonly #coordinates: Float64Array;
  /** The middle entry of a range parts the rest of it, along the axis in `#axes`. */
  readonly #order: Int32Array;
  readonly #axes: Uint8Array;

  constructor(points: readonly ArrayLike<number>[]) {
    this.#coordinates = new Float64Array(3 * points.length);
    points.forEach((point, index) => this.#coordinates.set(point, 3 * index));
    this.#order = Int32Array.from(points, (_, index) => index);
    this.#axes = new Uint8Array(points.length);
    this.#split(0, points.length);
  }

  /** The points within `radius`. */
  within(point: ArrayLike<number>, radius: number): number[] {
    const found: [index: number, squared: number][] = [];
    this.#visit(point, radius * radius, (index, squared) => {
      found.push([index, squared]);
      return radius * radius;
    });
    return found.sort((a, b) => a[1] - b[1] || a[0] - b[0]).map(([index]) => index);
  }

  /** The `count` nearest of the accepted points within `radius`, or all of them if there are fewer. */
  nearest(point: ArrayLike<number>, count: number, accept?: (index: number) => boolean, radius = Infinity): number[] {
    const indices: number[] = [];
    const squares: number[] = [];
    this.#visit(point, radius * radius, (index, squared) => {
      if (!accept || accept(index)) {
        let place = Math.min(indices.length, count);
        for (; place > 0 && squares[place - 1] > squared; place--) {
          indices[place] = indices[place - 1];
          squares[place] = squares[place - 1];
        }
        indices[place] = index;
        squares[place] = squared;
      }
      return squares[count - 1] ?? radius * radius;
    });
    return indices.slice(0, count);
  }

  /** Each visit returns the squared distance within which the search goes on. */
  #visit(point: ArrayLike<number>, limit: number, visit: (index: number, squared: number) => number): void {
    const [coordinates, order, axes] = [this.#coordinates, this.#order, this.#axes];
    const at = [point[0], point[1] ?? 0, point[2] ?? 0];
    const test = (index: number): void => {
      const dx = coordinates[3 * index] - at[0];
      const dy = coordinates[3 * index + 1] - at[1];
      const dz = coordinates[3 * index + 2] - at[2];
      const squared = dx * dx + dy * dy + dz * dz;
      if (squared <= limit) limit = visit(index, squared);
    };
    const descend = (from: number, to: number): void => {
      if (to - from <= LEAF) {
        for (let i = from; i < to; i++) test(order[i]);
        return;
      }
      const middle = (from + to) >> 1;
      const beyond = at[axes[middle]] - coordinates[3 * order[middle] + axes[middle]];
      if (beyond < 0) descend(from, middle);
      else descend(middle + 1, to);
      if (beyond * beyond > limit) return;
      test(order[middle]);
      if (beyond < 0) descend(middle + 1, to);
      else descend(from, middle);
    };
    descend(0, order.length);
  }

  #split(from: number, to: number): void {
    if (to - from <= LEAF) return;
    const [coordinates, order] = [this.#coordinates, this.#order];
    const extents = [0, 1, 2].map((axis) => {
      let [low, high] = [Infinity, -Infinity];
      for (let i = from; i < to; i++) {
        low = Math.min(low, coordinates[3 * order[i] + axis]);
        high = Math.max(high, coordinates[3 * order[i] + axis]);
      }
      return high - low;
    });
    const axis = extents.indexOf(Math.max(...extents));
    const middle = (from + to) >> 1;
    this.#select(from, to - 1, middle, axis);
    this.#axes[middle] = axis;
    this.#split(from, middle);
    this.#split(middle + 1, to);
  }

  /** Hoare's selection: puts the entry of a given rank in its place, with none larger before it and none smaller after. */
  #select(low: number, high: number, rank: number, axis: number): void {
    const order = this.#order;
    const key = (i: number): number => this.#coordinates[3 * order[i] + axis];
    while (low < high) {
      const pivot = key(rank);
      let i = low;
      let j = high;
      while (i <= j) {
        while (key(i) < pivot) i++;
        while (key(j) > pivot) j--;
        if (i > j) break;
        const swapped = order[i];
        order[i++] = order[j];
        order[j--] = swapped;
      }
      if (j < rank) low = i;
      if (rank < i) high = j;
    }
  }
}
