import { Workspace } from "@jumpgrid/kernels";
import { describe, expect, test } from "vitest";
import { axisStrengths, coarsen } from "../src/grid/coarsening.js";
import { buildHierarchy } from "../src/grid/hierarchy.js";
import { BOX, fillGhosts, type Lattice, strideOf } from "../src/grid/lattice.js";
import type { Stencil } from "../src/grid/level.js";
import { restrict } from "../src/grid/transfer.js";
import { ball, build, type Setting } from "./networks.js";

// Plain versions of what the WebAssembly kernels compute, a node at a time.

function rows({ lines, axes: [{ nodes }] }: Lattice): number[] {
  return lines.flatMap((line) => Array.from({ length: nodes - 2 }, (_, i) => line * nodes + i + 1));
}

function neighbors({ lattice, offsets, couplings }: Stencil, node: number) {
  const found = [];
  for (const [d, offset] of offsets.entries()) {
    const behind = node - strideOf(lattice, offset);
    found.push({ offset, sign: 1, coupling: couplings[d][node] }, { offset, sign: -1, coupling: couplings[d][behind] });
  }
  return found;
}

function rowProduct({ lattice, offsets, couplings, rowSums }: Stencil, x: Float64Array, node: number): number {
  return offsets.reduce(
    (sum, offset, d) => {
      const stride = strideOf(lattice, offset);
      return (
        sum +
        couplings[d][node] * (x[node] - x[node + stride]) +
        couplings[d][node - stride] * (x[node] - x[node - stride])
      );
    },
    (rowSums?.[node] ?? 0) * x[node],
  );
}

/** P·coarse: kept nodes are copied, and the others solve their collapsed equations. */
function plainProlong(
  stencil: Stencil,
  kept: readonly (readonly number[])[],
  coarse: Float64Array,
): (node: number) => number {
  const { axes, size } = stencil.lattice;
  const known = new Float64Array(size).fill(NaN);
  const valueAt = (node: number): number => {
    const line = Math.floor(node / axes[0].nodes);
    const homes = [node % axes[0].nodes, line % axes[1].nodes, Math.floor(line / axes[1].nodes)].map(
      (i, a) => axes[a].home[i],
    );
    if (homes.includes(BOX)) return 0;
    const [i, j, k] = homes.map((home, a) => kept[a].indexOf(home));
    if (Math.min(i, j, k) >= 0) return coarse[i + kept[0].length * (j + kept[1].length * k)];
    const here = homes[0] + axes[0].nodes * (homes[1] + axes[1].nodes * homes[2]);
    const collapsed = new Map<number, number>();
    for (const { offset, sign, coupling } of neighbors(stencil, here)) {
      const step =
        sign * strideOf(stencil.lattice, [i < 0 ? offset[0] : 0, j < 0 ? offset[1] : 0, k < 0 ? offset[2] : 0]);
      if (step !== 0) collapsed.set(here + step, (collapsed.get(here + step) ?? 0) + coupling);
    }
    let sum = 0;
    let total = Math.max(stencil.rowSums?.[here] ?? 0, 0);
    for (const [other, coupling] of collapsed) {
      sum += Math.abs(coupling) * remembered(other);
      total += Math.abs(coupling);
    }
    return sum / total;
  };
  const remembered = (node: number): number =>
    Number.isNaN(known[node]) ? (known[node] = valueAt(node)) : known[node];
  return remembered;
}

function expectClose(nodes: number[], actual: Float64Array, expected: (node: number) => number): void {
  const values = nodes.map(expected);
  const error = Math.max(...nodes.map((node, n) => Math.abs(actual[node] - values[n])));
  expect(error).toBeLessThan(1e-11 * Math.max(...values.map(Math.abs)));
}

describe.each<Setting>([
  { cells: [4003] },
  { cells: [67, 70] },
  { cells: [70, 67], periodic: [true, true] },
  { cells: [23, 22, 24] },
  { cells: [14, 17, 16], extent: [9, 1, 9], periodic: [false, true, true] },
  { cells: [5, 36, 35], extent: [0.001, 1, 1], periodic: [true, true, false] },
])("the kernels on $cells cells", (setting) => {
  const { network } = build({ ...setting, diffusion: ball(30), reaction: (x) => 2 + x });
  const workspace = new Workspace(2e7);
  const copy = (array: Float64Array): Float64Array => {
    const vector = workspace.vector(array.length);
    vector.set(array);
    return vector;
  };
  const own = { grid: network.grid, conductances: network.conductances.map(copy), reaction: copy(network.reaction!) };
  const { levels, transfers } = buildHierarchy(own, setting.periodic ?? [], workspace);
  const sample = (lattice: Lattice, frequency: number): Float64Array => {
    const vector = workspace.vector(lattice.size);
    for (const node of rows(lattice)) vector[node] = Math.sin(frequency * node * node);
    fillGhosts(lattice, vector);
    return vector;
  };

  test("multiply and relax like plain loops", () => {
    for (const level of levels) {
      const nodes = rows(level.lattice);
      const [x, b, y] = [1, 2, 0].map((frequency) => sample(level.lattice, frequency));
      level.kernels.multiply(x, y);
      expectClose(nodes, y, (node) => rowProduct(level, x, node));
      for (const direction of ["forward", "backward"] as const) {
        const plain = x.slice();
        for (const node of direction === "forward" ? nodes : [...nodes].reverse()) {
          plain[node] += (b[node] - rowProduct(level, plain, node)) * level.inverseDiagonal[node];
        }
        level.kernels.relax(x, b, direction);
        expectClose(nodes, x, (node) => plain[node]);
      }
      level.kernels.relax(x.fill(0), b, "forward");
      level.kernels.relaxFromZero(y, b);
      expectClose(nodes, y, (node) => x[node]);
    }
  });

  test("interpolate by the collapsed equations, restrict by the transpose, and form PᵀAP", () => {
    const strengths = axisStrengths(own, levels[0].lattice);
    transfers.forEach((transfer, depth) => {
      const { fine, coarse } = transfer;
      const { kept } = coarsen(fine, strengths);
      const [v, u, prolonged, restricted] = [sample(coarse, 1), sample(fine, 2), sample(fine, 0), sample(coarse, 0)];
      transfer.kernels.prolong(v, prolonged);
      expectClose(rows(fine), prolonged, plainProlong(levels[depth], kept, v));

      restrict(transfer, undefined, u, restricted);
      const dot = (lattice: Lattice, x: Float64Array, y: Float64Array): number =>
        rows(lattice).reduce((sum, node) => sum + x[node] * y[node], 0);
      expect(dot(coarse, v, restricted)).toBeCloseTo(dot(fine, u, prolonged), 10);

      restrict(transfer, prolonged, sample(fine, 0), restricted);
      expectClose(rows(coarse), restricted, (node) => -rowProduct(levels[depth + 1], v, node));
    });
  });
});
