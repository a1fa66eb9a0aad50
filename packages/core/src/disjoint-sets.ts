/** A partition of the numbers below `size` into sets that can be joined. */
export class DisjointSets {
  readonly #parents: Int32Array;

  constructor(size: number) {
    this.#parents = new Int32Array(size);
    for (let member = 0; member < size; member++) this.#parents[member] = member;
  }

  /** The least member of the same set. */
  find(member: number): number {
    const parents = this.#parents;
    while (parents[member] !== member) {
      parents[member] = parents[parents[member]];
      member = parents[member];
    }
    return member;
  }

  join(first: number, second: number): void {
    const [a, b] = [this.find(first), this.find(second)];
    this.#parents[Math.max(a, b)] = Math.min(a, b);
  }

  /** The number of each member's set. Sets are counted from 0, in the order of their least members. */
  labels(): { labels: Int32Array; count: number } {
    const labels = new Int32Array(this.#parents.length);
    let count = 0;
    for (let member = 0; member < labels.length; member++) {
      const least = this.find(member);
      labels[member] = least === member ? count++ : labels[least];
    }
    return { labels, count };
  }
}
