import { createGrid, InputError } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import { assembleSparse } from "@jumpgrid/linalg";
import { expect, test } from "vitest";
import { createMultigrid } from "../src/grid/multigrid.js";
import { algebraicMultigrid } from "../src/index.js";
import { build } from "./networks.js";

const CELLS = 2400;

test.each([
  ["real", [-500]],
  ["complex", [-500, 200]],
])("one cycle nearly inverts a %s shift on a wave, on a grid and on a matrix", (_, [real, imaginary = 0]) => {
  // sin(7πx) is an eigenvector, so the exact answer is b/(λ + shift).
  const grid = createGrid([[-1, 1]], CELLS);
  const workspace = new Workspace(2 ** 23);
  const size = CELLS + 1;
  const conductance = (CELLS / 2) ** 2;
  const network = { grid, conductances: [workspace.vector(size).fill(conductance)] };
  const mode = Float64Array.from({ length: size }, (_, i) => Math.sin((14 * Math.PI * i) / CELLS));
  const gap = 4 * conductance * Math.sin((7 * Math.PI) / CELLS) ** 2 + real;
  const inverse = [gap, -imaginary].map((part) => part / (gap ** 2 + imaginary ** 2));
  const parts = (imaginary ? [real, imaginary] : [real]).map((part) => new Float64Array(size).fill(part, 1, CELLS));
  const shift = { parts, coarsest: 700 };
  const matrix = assembleSparse(size, (row, add) => {
    if (row % CELLS === 0) return add(row, 1);
    add(row, 2 * conductance);
    for (const other of [row - 1, row + 1]) if (other % CELLS !== 0) add(other, -conductance);
  });
  for (const { cycle, levels } of [
    createMultigrid(network, workspace, { shift }),
    algebraicMultigrid(matrix, { shift }),
  ]) {
    expect(levels).toBe(3);
    const [b, x] = [workspace.vector(cycle.size), workspace.vector(cycle.size)];
    b.set(mode.subarray(1, CELLS), 1);
    cycle.apply(b, x);
    const errors = x.map((value, at) => Math.abs(value - inverse[Math.floor(at / size)] * mode[at % size]));
    expect(Math.max(...errors)).toBeLessThan(0.03 * Math.hypot(...inverse));
  }
});

test("a shift of the wrong size is refused", () => {
  const { network, workspace } = build({ cells: [8] });
  const shift = { parts: [new Float64Array(3)], coarsest: 10 };
  expect(() => createMultigrid(network, workspace, { shift })).toThrow(InputError);
});
