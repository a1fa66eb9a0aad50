/** Union-find over the numbers below a count. A set is named by its least member. */
export class DisjointSets {
  readonly #parents: number[] = [];

  constructor(count: number) {
    for (let member = 0; member < count; member++) this.#parents.push(member);
  }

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
}
