import { createGrid, type Grid, indexAlong, type LinearOperator } from "@jumpgrid/core";
import type { Workspace } from "@jumpgrid/kernels";
import { createMultigrid, type Multigrid, type Shift } from "@jumpgrid/multigrid";
import type { Unknowns } from "../unknowns.js";
import { isUnknown, neighbour } from "./edges.js";
import type { Network } from "./network.js";

/** Whether some unknown lies on the box, where multigrid has none. */
export function needsPadding({ problem, faceConditions }: Unknowns): boolean {
  return faceConditions.size > 0 || (problem.periodic?.includes(true) ?? false);
}

/** Geometric multigrid for a network whose positions are grid indices. */
export function gridMultigrid(unknowns: Unknowns, network: Network, workspace: Workspace, shift?: Shift): Multigrid {
  const { problem, layout, runs } = unknowns;
  const { grid } = layout;
  if (!needsPadding(unknowns)) return createMultigrid({ grid, ...network }, workspace, { shift });

  // One more layer of nodes goes beyond each face that holds unknowns.
  const periodic = problem.box.map((_, axis) => problem.periodic?.[axis] ?? false);
  const layers = [0, 1, 2, 3, 4, 5].map((side): number => (side % 2 === 0 && periodic[side / 2] ? 1 : 0));
  for (const faces of unknowns.faceConditions.values()) for (const { side } of faces) layers[side] = 1;
  const cells = periodic.map((_, axis) => grid.cells[axis] + layers[2 * axis] + layers[2 * axis + 1]);
  const padded = createGrid(
    cells.map((count, axis) => [0, count * grid.spacing[axis]] as const),
    cells,
  );
  const paddedIndex = (node: number): number =>
    periodic.reduce(
      (sum, _, axis) => sum + (indexAlong(grid, node, axis) + layers[2 * axis]) * padded.strides[axis],
      0,
    );
  const embed = (values?: Float64Array, out = workspace.vector(padded.size)): Float64Array => {
    for (let node = 0; values && node < grid.size; node += grid.nodes[0]) {
      out.set(values.subarray(node, node + grid.nodes[0]), paddedIndex(node));
    }
    return out;
  };

  const conductances = network.conductances.map((along) => embed(along));
  let reaction = network.reaction && embed(network.reaction);
  for (const [node, side] of unknowns.dirichletSides) {
    if (layers[side] === 0) continue;
    // The padding has put this Dirichlet node inside the box, so its edges become reactions.
    for (const [axis, along] of conductances.entries()) {
      for (const step of [-1, 1]) {
        const other = neighbour(unknowns, node, axis, step);
        if (!isUnknown(unknowns, other)) continue;
        const edge = paddedIndex(step > 0 ? node : other);
        reaction ??= embed();
        reaction[paddedIndex(other)] += along[edge];
        along[edge] = 0;
      }
    }
  }
  conductances.forEach((along, axis) => periodic[axis] && closeRing(padded, axis, along));

  const { operator, cycle, levels } = createMultigrid({ grid: padded, conductances, reaction }, workspace, {
    periodic,
    shift: shift && { ...shift, parts: shift.parts.map((part) => embed(part, new Float64Array(padded.size))) },
  });
  const buffers = [workspace.vector(cycle.size), workspace.vector(cycle.size)];
  const starts = runs.map(({ node }) => paddedIndex(node));
  const unpadded = (inner: LinearOperator): LinearOperator => {
    const parts = inner.size / padded.size;
    const [input, output] = buffers.map((buffer) => buffer.subarray(0, inner.size));
    const forEachRun = (copy: (own: number, inPadded: number, length: number) => void): void => {
      for (let part = 0; part < parts; part++) {
        runs.forEach(({ from, to, node }, run) =>
          copy(part * grid.size + node, part * padded.size + starts[run], to - from),
        );
      }
    };
    return {
      size: parts * grid.size,
      apply(x, y) {
        forEachRun((own, inPadded, length) => input.set(x.subarray(own, own + length), inPadded));
        inner.apply(input, output);
        y.fill(0);
        forEachRun((own, inPadded, length) => y.set(output.subarray(inPadded, inPadded + length), own));
      },
    };
  };
  return { operator: unpadded(operator), cycle: unpadded(cycle), levels };
}

function closeRing({ strides, nodes, size }: Grid, axis: number, conductances: Float64Array): void {
  const stride = strides[axis];
  const last = (nodes[axis] - 2) * stride;
  for (let start = 0; start < size; start += nodes[axis] * stride) {
    conductances.copyWithin(start, start + last, start + last + stride);
  }
}

/** The diagonal of a network whose positions are grid indices. */
export function gridDiagonal(unknowns: Unknowns, { conductances, reaction }: Network, out: Float64Array): void {
  for (const { from, to, node: first } of unknowns.runs) {
    const end = first + to - from;
    if (reaction) out.set(reaction.subarray(first, end), first);
    for (const [axis, along] of conductances.entries()) {
      const behind = neighbour(unknowns, first, axis, -1);
      out[first] += along[first] + (behind < 0 ? 0 : along[behind]);
      if (axis > 0 && behind < 0) {
        for (let node = first + 1; node < end; node++) out[node] += along[node];
      } else {
        const shift = axis === 0 ? -1 : behind - first;
        for (let node = first + 1; node < end; node++) out[node] += along[node] + along[node + shift];
      }
    }
  }
}
