import type { SparseMatrix } from "@jumpgrid/core";
import { assembleSparse } from "@jumpgrid/linalg";
import { expect, test } from "vitest";
import { aggregationMultigrid, FlexibleCg } from "../src/index.js";

/** A periodic square lattice of resistors, with this conductance at each node. */
function lattice(width: number, conductanceAt: (i: number, j: number) => number): SparseMatrix {
  return assembleSparse(width ** 2, (node, add) => {
    const [i, j] = [node % width, Math.floor(node / width)];
    for (const step of [1, width - 1]) {
      const link = (k: number, l: number): void =>
        add(k + width * l, Math.min(conductanceAt(i, j), conductanceAt(k, l)));
      link((i + step) % width, j);
      link(i, (j + step) % width);
    }
  });
}

test.each([1, 1e6, 0])("the K-cycle's steps do not grow with the lattice, for blocks of conductance %d", (contrast) => {
  for (const width of [16, 64]) {
    const { operator, cycle } = aggregationMultigrid(lattice(width, (i, j) => (i % 8 < 3 && j % 8 < 3 ? contrast : 1)));
    const [x, residual, image] = [0, 1, 2].map(() => new Float64Array(operator.size));
    residual[4] = 1;
    residual[5 + (width * width) / 2] = -1;
    const rightSide = residual.slice();
    const gradients = new FlexibleCg(operator, cycle);
    gradients.start(x);
    for (let step = 0; step < 20; step++) gradients.step(residual, x);
    operator.apply(x, image);
    expect(Math.hypot(...image.map((current, node) => current - rightSide[node]))).toBeLessThan(1e-6);
  }
});
