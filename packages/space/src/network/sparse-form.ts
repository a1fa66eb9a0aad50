import { pointOf, type SparseMatrix } from "@jumpgrid/core";
import { sampleUnknowns } from "../sample-unknowns.js";
import type { Unknowns } from "../unknowns.js";
import { bernoulli, diffusionAlong, modulusAt } from "./coefficients.js";
import { isInDomain, neighbour } from "./edges.js";
import type { Network } from "./network.js";

/** Above this Péclet number over the box, a preconditioner has to know the flow. */
const NOTABLE_PECLET = 4;
const PECLET_SAMPLES = 4096;

export function convectionMatters({ problem, layout, runs, count }: Unknowns): boolean {
  if (problem.regions.every(({ material }) => !material.velocity)) return false;
  const stride = Math.ceil(count / PECLET_SAMPLES) | 1;
  let offset = 0;
  for (const { from, to, node } of runs) {
    for (; offset < to - from; offset += stride) {
      const { material } = problem.regions[layout.regions[node + offset]];
      const point = pointOf(layout.grid, node + offset);
      for (const [axis, [low, high]] of problem.box.entries()) {
        const transport = Math.abs(material.velocity?.[axis].at(...point) ?? 0) * (high - low);
        if (transport > NOTABLE_PECLET * modulusAt(diffusionAlong(material, axis), ...point)) return true;
      }
    }
    offset -= to - from;
  }
  return false;
}

/** velocity·h/|diffusion| along an axis, by position: the argument of `bernoulli`, and twice the cell Péclet number. */
function edgePeclets(unknowns: Unknowns, axis: number): Float64Array {
  const materials = unknowns.problem.regions.map(({ material }) => material);
  const diffusions = materials.map((material) => diffusionAlong(material, axis));
  const [velocity, real, imaginary] = [
    materials.map((material) => material.velocity?.[axis]),
    diffusions,
    diffusions.map((diffusion) => diffusion.imaginary),
  ].map((fields) => {
    const values = new Float64Array(unknowns.size);
    sampleUnknowns(unknowns, fields, values);
    return values;
  });
  const spacing = unknowns.layout.grid.spacing[axis];
  return velocity.map((speed, at) => speed && (speed * spacing) / Math.hypot(real[at], imaginary[at]));
}

/**
 * The entries of a network, fitted to the flow if `upwind`, and its row sums without cancellation. Each row starts
 * with its diagonal, which is 1 at a position that is no unknown.
 */
export function sparseForm(
  unknowns: Unknowns,
  { conductances, reaction, links }: Network,
  upwind: boolean,
): { matrix: SparseMatrix; rowSums: Float64Array } {
  const { size, count, dirichletSides } = unknowns;
  const peclets = upwind ? conductances.map((_, axis) => edgePeclets(unknowns, axis)) : undefined;
  const rowStarts = new Int32Array(size + 1);
  const columns = new Int32Array(size + 2 * conductances.length * count + [...links.values()].flat().length);
  const values = new Float64Array(columns.length);
  const rowSums = new Float64Array(size).fill(1);
  let [row, entries] = [0, 0];
  const append = (column: number, value: number): void => {
    columns[entries] = column;
    values[entries] = value;
    entries++;
  };
  const endRow = (): void => {
    row++;
    rowStarts[row] = entries;
  };
  const padTo = (end: number): void => {
    while (row < end) {
      append(row, 1);
      endRow();
    }
  };
  const connect = (other: number, column: number, weight: number): void => {
    values[rowStarts[row]] += weight;
    if (dirichletSides.has(other)) rowSums[row] += weight;
    // On a ring of two, both edges lead to the same node.
    else if (columns[entries - 1] === column) values[entries - 1] -= weight;
    else if (weight > 0) append(column, -weight);
  };
  for (const run of unknowns.runs) {
    padTo(run.position);
    for (let node = run.node; node < run.node + run.to - run.from; node++) {
      rowSums[row] = reaction?.[row] ?? 0;
      append(row, rowSums[row]);
      for (let axis = 0; axis < conductances.length; axis++) {
        for (let step = -1; step <= 1; step += 2) {
          const other = neighbour(unknowns, node, axis, step);
          if (!isInDomain(unknowns, other)) continue;
          const column = unknowns.positionOf(other);
          const factor = peclets ? bernoulli(step * peclets[axis][row]) : 1;
          connect(other, column, factor * conductances[axis][step > 0 ? row : column]);
        }
      }
      links.get(node)?.forEach(({ to, conductance }) => connect(to, unknowns.positionOf(to), conductance));
      endRow();
    }
  }
  padTo(size);
  const matrix = { size, rowStarts, columns: columns.subarray(0, entries), values: values.subarray(0, entries) };
  return { matrix, rowSums };
}
