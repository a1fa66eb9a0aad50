import { type ConductanceNetwork, createGrid, isOnBox, nodeIndices } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import { multigridMemory } from "../src/grid/memory.js";
import { createMultigrid, type Multigrid } from "../src/grid/multigrid.js";

type Field = (x: number, y: number, z: number) => number;

export interface Setting {
  cells: number[];
  /** Half-lengths of the box, which is centred on 0. Default 1. */
  extent?: number[];
  /** At nodes; 0 makes a node inactive. Edges take the harmonic mean. */
  diffusion?: Field;
  reaction?: Field;
  /** Cuts all links to the box. */
  insulated?: boolean;
  /** Ties the neighbours of inactive nodes to 0, through a reaction. */
  grounded?: boolean;
  periodic?: boolean[];
}

export interface Bench extends Multigrid {
  network: ConductanceNetwork;
  workspace: Workspace;
  /** Seeded noise on the active nodes. */
  noise(): Float64Array;
}

export const ball =
  (inside: number, outside = 1, radius = 0.53): Field =>
  (x, y, z) =>
    Math.hypot(x - 0.03, y + 0.02, z) < radius ? inside : outside;

export const star =
  (inside: number, outside = 1): Field =>
  (x, y) =>
    Math.hypot(x, y) < 0.5 + 0.2 * Math.sin(5 * Math.atan2(y, x)) ? inside : outside;

export function build(setting: Setting): Bench {
  const { cells, extent, diffusion = () => 1, periodic } = setting;
  const grid = createGrid(
    cells.map((_, axis) => [-(extent?.[axis] ?? 1), extent?.[axis] ?? 1]),
    cells,
  );
  const workspace = new Workspace(multigridMemory(cells) + 24 * (8 * grid.size + 64));
  const conductances = cells.map(() => workspace.vector(grid.size));
  const reaction = setting.reaction || setting.grounded ? workspace.vector(grid.size) : undefined;
  const [xs, ys, zs] = grid.coordinates;
  const beta = new Float64Array(grid.size);
  const active: number[] = [];
  for (let node = 0; node < grid.size; node++) {
    const [i, j, k] = nodeIndices(grid, node);
    const onBox = isOnBox(grid, i, j, k);
    beta[node] = onBox && setting.insulated ? 0 : diffusion(xs[i], ys[j], zs[k]);
    if (onBox || beta[node] === 0) continue;
    active.push(node);
    if (reaction && setting.reaction) reaction[node] = setting.reaction(xs[i], ys[j], zs[k]);
  }
  for (const node of active) {
    nodeIndices(grid, node)
      .slice(0, cells.length)
      .forEach((i, axis) => {
        const stride = grid.strides[axis];
        for (const step of [-1, 1]) {
          const wraps = periodic?.[axis] && (i + step) % cells[axis] === 0;
          const other = beta[node + step * stride * (wraps ? 2 - cells[axis] : 1)];
          const scale = grid.spacing[axis] ** -2;
          conductances[axis][step > 0 ? node : node - stride] = (2 * scale) / (1 / beta[node] + 1 / other);
          // The boundary cuts the edge at a fraction that varies from node to node.
          if (reaction && setting.grounded && other === 0)
            reaction[node] += (scale * beta[node]) / (1.001 - ((node * 0.618) % 1));
        }
      });
  }
  const network = { grid, conductances, reaction };
  let seed = 1;
  const noise = (): Float64Array => {
    const vector = workspace.vector(grid.size);
    for (const node of active) vector[node] = (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.3;
    return vector;
  };
  return { ...createMultigrid(network, workspace, { periodic }), network, workspace, noise };
}

/** Conjugate gradients until the preconditioned residual has fallen by 1e-10. */
export function solve({ operator, cycle, workspace }: Bench, b: Float64Array): { x: Float64Array; steps: number } {
  const [x, r, z, p, q] = Array.from({ length: 5 }, () => workspace.vector(b.length));
  r.set(b);
  cycle.apply(r, z);
  const goal = 1e-20 * workspace.dot(z, z);
  let steps = 0;
  for (let previous = Infinity; !(workspace.dot(z, z) <= goal) && steps < 99; steps++) {
    const energy = workspace.dot(r, z);
    workspace.combine(1, z, energy / previous, p);
    operator.apply(p, q);
    const length = energy / workspace.dot(p, q);
    workspace.combine(length, p, 1, x);
    workspace.combine(-length, q, 1, r);
    cycle.apply(r, z);
    previous = energy;
  }
  return { x, steps };
}
