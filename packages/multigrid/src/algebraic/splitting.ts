import { transposeSparse } from "@jumpgrid/linalg/internal";
import type { Strength } from "./strength.js";

const UNDECIDED = 0;
const COARSE = 1;
const FINE = 2;

export interface Splitting {
  /** Each node's number on the next level, or −1. */
  readonly coarseIndex: Int32Array;
  readonly coarseSize: number;
}

/** The two passes of Ruge and Stüben. */
export function split(strength: Strength): Splitting {
  const kinds = chooseGreedily(strength);
  shareCoarseNodes(strength, kinds);
  const coarseIndex = new Int32Array(kinds.length);
  let coarseSize = 0;
  for (let i = 0; i < kinds.length; i++) coarseIndex[i] = kinds[i] === COARSE ? coarseSize++ : -1;
  return { coarseIndex, coarseSize };
}

/** Makes coarse the node that most others depend on, fine ones counting twice; those others become fine. */
function chooseGreedily(strength: Strength): Uint8Array {
  const { size, rowStarts, columns } = strength;
  const { rowStarts: firsts, columns: dependents } = transposeSparse(strength);
  const kinds = new Uint8Array(size);
  let most = 0;
  for (let i = 0; i < size; i++) most = Math.max(most, firsts[i + 1] - firsts[i]);
  const queue = new BucketQueue(size, 2 * most);
  for (let i = 0; i < size; i++) {
    const count = firsts[i + 1] - firsts[i];
    if (count === 0 && rowStarts[i] === rowStarts[i + 1]) kinds[i] = FINE;
    else queue.insert(i, count);
  }
  for (let i = queue.best(); i >= 0; i = queue.best()) {
    queue.remove(i);
    kinds[i] = COARSE;
    for (let d = firsts[i]; d < firsts[i + 1]; d++) {
      const j = dependents[d];
      if (kinds[j] !== UNDECIDED) continue;
      queue.remove(j);
      kinds[j] = FINE;
      for (let e = rowStarts[j]; e < rowStarts[j + 1]; e++)
        if (kinds[columns[e]] === UNDECIDED) queue.move(columns[e], 1);
    }
    for (let e = rowStarts[i]; e < rowStarts[i + 1]; e++)
      if (kinds[columns[e]] === UNDECIDED) queue.move(columns[e], -1);
  }
  return kinds;
}

/** Adds coarse nodes until each fine node shares one with every fine node that it depends on. */
function shareCoarseNodes({ rowStarts, columns }: Strength, kinds: Uint8Array): void {
  const serves = new Int32Array(kinds.length).fill(-1);
  for (let i = 0; i < kinds.length; i++) {
    if (kinds[i] !== FINE) continue;
    const end = rowStarts[i + 1];
    for (let e = rowStarts[i]; e < end; e++) if (kinds[columns[e]] === COARSE) serves[columns[e]] = i;
    let candidate = -1;
    for (let e = rowStarts[i]; e < end && candidate !== i; e++) {
      const j = columns[e];
      if (kinds[j] !== FINE) continue;
      let f = rowStarts[j];
      while (f < rowStarts[j + 1] && serves[columns[f]] !== i) f++;
      if (f < rowStarts[j + 1]) continue;
      // One new node mends one neighbour; for two it is cheaper to make the node itself coarse.
      candidate = candidate < 0 ? j : i;
      serves[j] = i;
    }
    if (candidate >= 0) kinds[candidate] = COARSE;
  }
}

/** Nodes by whole-number score, oldest first among equals. Each score has a ring, headed by entry size + score. */
class BucketQueue {
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly scores: Int32Array;
  private top = 0;

  constructor(
    private readonly size: number,
    highest: number,
  ) {
    this.next = new Int32Array(size + highest + 1);
    this.previous = new Int32Array(size + highest + 1);
    this.scores = new Int32Array(size);
    for (let head = size; head <= size + highest; head++) this.next[head] = this.previous[head] = head;
  }

  insert(node: number, score: number): void {
    const head = this.size + score;
    const last = this.previous[head];
    this.next[last] = this.previous[head] = node;
    this.previous[node] = last;
    this.next[node] = head;
    this.scores[node] = score;
    if (score > this.top) this.top = score;
  }

  remove(node: number): void {
    this.next[this.previous[node]] = this.next[node];
    this.previous[this.next[node]] = this.previous[node];
  }

  move(node: number, change: number): void {
    this.remove(node);
    this.insert(node, this.scores[node] + change);
  }

  /** −1 if the queue is empty. */
  best(): number {
    while (this.top >= 0 && this.next[this.size + this.top] >= this.size) this.top--;
    return this.top < 0 ? -1 : this.next[this.size + this.top];
  }
}
