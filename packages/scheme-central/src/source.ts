import { InputError, type Material, type Monitor } from "@jumpgrid/core";
import { type BoxOperator, copyPeriodicNodes, endShare } from "./box.js";

const NODES_BETWEEN_REPORTS = 2 ** 16;

/** Sets `out` to source/diffusion at the unknowns, and beyond order 2 at every node. */
export async function sampleSource(
  box: BoxOperator,
  material: Material,
  out: Float64Array,
  monitor?: Monitor,
): Promise<void> {
  const { grid, order, boundaries } = box;
  const { source } = material;
  const scale = 1 / material.diffusion.constant!;
  if (source.constant !== undefined) return void out.fill(scale * source.constant);

  const [[from, to], ys, zs] = [0, 1, 2].map((axis) => {
    const boundary = boundaries[axis] ?? "neumann";
    const skips = (high: boolean): number =>
      Number((order === 2 || boundary === "periodic") && endShare(boundary, high) === 0);
    return [skips(false), grid.nodes[axis] - skips(true)];
  });
  const { coordinates, strides } = grid;
  const line = new Float64Array(grid.nodes[0]);
  for (let k = zs[0], reported = -Infinity; k < zs[1]; k++) {
    for (let j = ys[0]; j < ys[1]; j++) {
      const start = j * strides[1] + k * strides[2];
      if (start - reported >= NODES_BETWEEN_REPORTS)
        await monitor?.("sampling the source", (reported = start) / grid.size);
      try {
        source.line(line, coordinates[0], from, to, coordinates[1][j], coordinates[2][k]);
      } catch (error) {
        if (!(error instanceof InputError) || order === 2) throw error;
        throw new InputError(
          `${error.reason} (beyond order 2, central needs the source on Dirichlet faces too)`,
          error.place,
        );
      }
      if (scale !== 1) for (let i = from; i < to; i++) line[i] *= scale;
      out.set(line, start);
    }
  }
  copyPeriodicNodes(box, out);
}
