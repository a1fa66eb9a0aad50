/** A partition of the numbers below `size` into sets that can be joined: union-find, with path halving. */
export class DisjointSets {
  /** For each member, a lesser one of its set. The least holds minus the size of the set. */
  #parents: Int32Array;
  #size: number;

  constructor(size: number) {
    this.#parents = new Int32Array(size).fill(-1);
    this.#size = size;
  }

  /** The number of members of all sets. */
  get size(): number {
    return this.#size;
  }

  /** Starts again with `size` sets of one member each, in the same memory if that is enough. */
  reset(size: number): void {
    if (size > this.#parents.length) this.#parents = new Int32Array(size);
    this.#parents.fill(-1, 0, size);
    this.#size = size;
  }

  /** Adds a member in a set of its own, and returns its number. */
  add(): number {
    const member = this.#size++;
    if (member === this.#parents.length) {
      const grown = new Int32Array(2 * member + 64);
      grown.set(this.#parents);
      this.#parents = grown;
    }
    this.#parents[member] = -1;
    return member;
  }

  /** The least member of the same set. */
  find(member: number): number {
    const parents = this.#parents;
    while (parents[member] >= 0) {
      const parent = parents[member];
      if (parents[parent] < 0) return parent;
      parents[member] = parents[parent];
      member = parents[parent];
    }
    return member;
  }

  join(first: number, second: number): void {
    const a = this.find(first);
    const b = this.find(second);
    if (a === b) return;
    const least = Math.min(a, b);
    const other = Math.max(a, b);
    this.#parents[least] += this.#parents[other];
    this.#parents[other] = least;
  }

  /** The number of members of the same set. */
  sizeOf(member: number): number {
    return -this.#parents[this.find(member)];
  }

  /** The number of each member's set. Sets are counted from 0, in the order of their least members. */
  labels(): { labels: Int32Array; count: number } {
    const labels = new Int32Array(this.#size);
    let count = 0;
    for (let member = 0; member < labels.length; member++) {
      const least = this.find(member);
      labels[member] = least === member ? count++ : labels[least];
    }
    return { labels, count };
  }
}
