import { isOnBox, nodeIndices } from "@jumpgrid/core";
import type { Run } from "./paper.js";

/** The gradient's error at the interior nodes: its largest component, and the root of its squares' sum over all nodes' count. */
export function interiorGradientErrors({ compiled: { exact }, result }: Run): { max: number; rms: number } | undefined {
  if (!exact) return undefined;
  const { grid, regions } = result;
  const [xs, ys, zs] = grid.coordinates;
  const gradients = result.gradients();
  const slope = new Float64Array(3);
  let [max, squares] = [0, 0];
  for (let node = 0; node < grid.size; node++) {
    const [i, j, k] = nodeIndices(grid, node);
    if (isOnBox(grid, i, j, k)) continue;
    exact[regions[node]].gradient(slope, xs[i], ys[j], zs[k]);
    for (let axis = 0; axis < grid.dimension; axis++) {
      const error = Math.abs(gradients[axis][node] - slope[axis]);
      max = Math.max(max, error);
      squares += error * error;
    }
  }
  return { max, rms: Math.sqrt(squares / grid.size) };
}
