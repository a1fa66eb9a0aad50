import type { Solution } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import type { LinearForm } from "@jumpgrid/linalg";
import { ExtendedGrid } from "../fictitious/extended-grid.js";
import { faceStencil } from "../fictitious/face-stencil.js";

/**
 * The fluxes that `mib-fvm` balances: β·∂u/∂n outwards through each face of each unknown's control volume, times the
 * face's area, (12)-(14). There is one array by node for each face, 2·axis for the low one and 2·axis + 1 for the high
 * one, with NaN where a node is no unknown. Volumes of one side agree on the flux between them; those of two sides do not.
 */
export async function mibFaceFluxes({ problem, grid, values }: Solution): Promise<Float64Array[]> {
  const extended = new ExtendedGrid(problem, await layOut(problem, grid), { order: 2, L: 2 });
  const { unknowns, surface, fallbacks } = extended;
  const stencil = faceStencil(unknowns, fallbacks);
  const volume = grid.spacing[0] * grid.spacing[1] * grid.spacing[2];
  const pending: { out: Float64Array; node: number; value: LinearForm; weight: number }[] = [];
  const fluxes = Array.from({ length: 2 * grid.dimension }, (_, face) => {
    const [axis, step] = [face >> 1, face & 1 ? 1 : -1];
    const out = new Float64Array(grid.size).fill(NaN);
    let node = 0;
    const sink = {
      addNode: (other: number, weight: number) => (out[node] = volume * weight * (values[node] - values[other])),
      addValue: (value: LinearForm, weight: number) => pending.push({ out, node, value, weight }),
    };
    for (const { from, to, node: first } of unknowns.runs) {
      for (node = first; node < first + to - from; node++) {
        extended.addArm(sink, node, axis, step, stencil.arm(node, axis, step));
      }
    }
    return out;
  });
  const data = surface.table.read(problem);
  const known = new Float64Array(grid.size + data.length);
  known.set(values);
  known.set(data, grid.size);
  for (const { out, node } of pending) out[node] = 0;
  for (const { out, node, value, weight } of pending)
    out[node] += volume * weight * (values[node] - value.evaluate(known));
  return fluxes;
}
