import type { SparseMatrix } from "@jumpgrid/core";

/** For each node the number of its group, below `count`, or −1 if it has no link. */
export interface Groups {
  readonly labels: Int32Array;
  readonly count: number;
}

/** Receives the other groups that a group touches, and its total conductance to each, indexed by their numbers. */
type Visitor = (group: number, others: Int32Array, degree: number, totals: Float64Array) => void;

/** Walks the network of the groups without storing it. */
export function forEachGroup(network: SparseMatrix, groups: Groups, visit: Visitor): void {
  const { rowStarts, columns, values } = network;
  const { labels, count } = groups;
  const { first, next } = membersOf(groups);
  const [others, totals] = [new Int32Array(count), new Float64Array(count)];
  for (let group = 0; group < count; group++) {
    let degree = 0;
    for (let node = first[group]; node >= 0; node = next[node]) {
      for (let e = rowStarts[node]; e < rowStarts[node + 1]; e++) {
        const other = labels[columns[e]];
        if (other === group || values[e] === 0) continue;
        if (totals[other] === 0) others[degree++] = other;
        totals[other] += values[e];
      }
    }
    visit(group, others, degree, totals);
    for (let k = 0; k < degree; k++) totals[others[k]] = 0;
  }
}

/** The network that remains when the nodes of each group are shorted together. */
export function contract(network: SparseMatrix, groups: Groups): SparseMatrix {
  const size = groups.count;
  const rowStarts = new Int32Array(size + 1);
  forEachGroup(network, groups, (group, _, degree) => (rowStarts[group + 1] = rowStarts[group] + degree));
  const [columns, values] = [new Int32Array(rowStarts[size]), new Float64Array(rowStarts[size])];
  forEachGroup(network, groups, (group, others, degree, totals) => {
    for (let k = 0; k < degree; k++) {
      columns[rowStarts[group] + k] = others[k];
      values[rowStarts[group] + k] = totals[others[k]];
    }
  });
  return { size, rowStarts, columns, values };
}

/** Each group's nodes as a linked list that ends in −1. */
function membersOf({ labels, count }: Groups): { first: Int32Array; next: Int32Array } {
  const [first, next] = [new Int32Array(count).fill(-1), new Int32Array(labels.length)];
  for (let node = labels.length - 1; node >= 0; node--) {
    if (labels[node] < 0) continue;
    next[node] = first[labels[node]];
    first[labels[node]] = node;
  }
  return { first, next };
}
