import { DisjointSets } from "@jumpgrid/core";
import type { BlockMatrix } from "@jumpgrid/kernels";
import { assembleSparse, planCholesky } from "@jumpgrid/linalg";
import type { Space } from "../mesh/space.js";

/**
 * Adds to x the Galerkin correction that is constant on each body, a connected part of one region. It is no larger than
 * the solver's error, and makes what enters each body equal what leaves, whatever the tolerance was.
 *
 * @param matrix real, symmetric and definite
 */
export function conserve(space: Space, matrix: BlockMatrix, residual: Float64Array, x: Float64Array): void {
  const { size, blockSize, rowStarts, columns, blockOf, blocks } = matrix;
  const { labels, count } = bodiesOf(space);
  const imbalances = new Float64Array(count);
  const conductances = Array.from({ length: count }, () => new Map<number, number>());
  const add = (body: number, other: number, value: number): void =>
    void conductances[body].set(other, (conductances[body].get(other) ?? 0) + value);
  for (let row = 0; row < size; row++) {
    const body = labels[row];
    imbalances[body] += residual[blockSize * row];
    add(body, body, blocks[blockOf[rowStarts[row]]][0]);
    for (let entry = rowStarts[row] + 1; entry < rowStarts[row + 1]; entry++) {
      const other = labels[columns[entry]];
      if (other === body) continue;
      add(body, other, blocks[blockOf[entry]][0]);
      add(body, body, -blocks[blockOf[entry]][0]);
    }
  }

  const network = assembleSparse(count, (body, put) => conductances[body].forEach((value, other) => put(other, value)));
  const shifts = new Float64Array(count);
  if (count === 1) shifts[0] = imbalances[0] / network.values[0];
  else
    planCholesky(network, 1)
      .factor((entry) => network.values.subarray(entry, entry + 1), 1)
      ?.apply(imbalances, shifts);
  for (let row = 0; row < size; row++) x[blockSize * row] += shifts[labels[row]];
}

function bodiesOf({ elements, faces, ends }: Space): ReturnType<DisjointSets["labels"]> {
  const sets = new DisjointSets(elements.length);
  faces.forEach(
    ({ inside, outside }, face) => inside.region === outside?.region && sets.join(ends[2 * face], ends[2 * face + 1]),
  );
  return sets.labels();
}
