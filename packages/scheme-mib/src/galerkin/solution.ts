import { nodeIndices, type Problem, type Solution } from "@jumpgrid/core";
import { reconstruct, withGradients } from "@jumpgrid/relations";
import type { SurfaceData } from "../system/surface-data.js";
import { CellFits } from "./cell-fits.js";
import type { Mesh } from "./mesh.js";

/** The solution, whose nodal gradients are central differences with fictitious values (63)-(68). */
export function galerkinSolution(mesh: Mesh, surface: SurfaceData, problem: Problem, values: Float64Array): Solution {
  const plain = reconstruct(problem, mesh.layout, values, 2);
  return withGradients(plain, () => centralGradients(mesh, surface, plain));
}

/** Across the box's faces, where no central difference fits, the plain solution's one-sided slopes stay. */
function centralGradients(mesh: Mesh, surface: SurfaceData, plain: Solution): Float64Array[] {
  const { grid, layout, offsets } = mesh;
  const { values, regions } = plain;
  const gradients = [...plain.gradients()];
  const fits = new CellFits(mesh, surface);
  // Cells that touch no unknown are fitted only now, and bring new data.
  for (const [node, found] of layout.crossings) {
    for (const crossing of found) {
      const { axis, before, after } = crossing;
      if (regions[node] === regions[node + grid.strides[axis]]) continue;
      void surface.jump(crossing, Math.min(before, after), Math.max(before, after)).slopes;
    }
  }
  const data = surface.table.read(plain.problem);

  /** u[target] − u[node] on the node's side. A fictitious value is the mean over the cells along their edge. */
  const rise = (node: number, axis: number, target: number): number => {
    if (regions[target] === regions[node]) return values[target] - values[node];
    const cells = mesh.cellsAlong(Math.min(node, target), axis);
    let sum = 0;
    for (const cell of cells) {
      const { indices, values: fictitious } = fits.of(cell);
      const weights = fictitious.get(regions[node])![offsets.indexOf(target - cell)];
      for (let term = 0; term < indices.length; term++) {
        const index = indices[term];
        sum += weights[term] * (index < grid.size ? values[index] - values[node] : data[index - grid.size]);
      }
    }
    return sum / cells.length;
  };

  const [, alongY, alongZ] = grid.strides;
  const { cuts } = layout;
  for (let node = 0; node < grid.size; node++) {
    const isBesideCut =
      cuts[node] ||
      (node > 0 && cuts[node - 1]) ||
      (node >= alongY && cuts[node - alongY]) ||
      (node >= alongZ && cuts[node - alongZ]);
    if (!isBesideCut) continue;
    const indices = nodeIndices(grid, node);
    gradients.forEach((slopes, axis) => {
      if (indices[axis] % grid.cells[axis] === 0) return;
      const stride = grid.strides[axis];
      slopes[node] = (rise(node, axis, node + stride) - rise(node, axis, node - stride)) / (2 * grid.spacing[axis]);
    });
  }
  return gradients;
}
