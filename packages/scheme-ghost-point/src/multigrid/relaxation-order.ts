import { inCells } from "../lattice.js";
import type { Numbering } from "../numbering.js";

/** λ and δ/h of (40). */
const BAND_PASSES = 5;
const BAND_WIDTH = 5;

/** The rows of one relaxation, Algorithm 1: extra passes over the ghosts and the nodes near a surface, and then all. */
export function relaxationOrder(numbering: Numbering): Int32Array {
  const { grid, spans, firstInterior, size } = numbering;
  const near = markBand(numbering);
  const band = Array.from({ length: firstInterior }, (_, row) => row);
  for (const { from, to, j, k, first } of spans) {
    const line = j * grid.strides[1] + k * grid.strides[2];
    for (let i = from; i < to; i++) if (near[line + i]) band.push(first + i - from);
  }
  const order = new Int32Array(BAND_PASSES * band.length + size);
  for (let pass = 0; pass < BAND_PASSES; pass++) order.set(band, pass * band.length);
  for (let row = 0; row < size; row++) order[BAND_PASSES * band.length + row] = row;
  return order;
}

/** Flags the nodes in a ball round the foot of each ghost. One side's feet are enough for an interface. */
function markBand({ grid, ghosts }: Numbering): Uint8Array {
  const { cells, strides } = grid;
  const near = new Uint8Array(grid.size);
  for (const { foot, region, across } of ghosts) {
    if (region > across) continue;
    const [x, y, z] = inCells(grid, foot);
    for (let k = Math.max(Math.ceil(z - BAND_WIDTH), 0); k <= Math.min(z + BAND_WIDTH, cells[2]); k++) {
      for (let j = Math.max(Math.ceil(y - BAND_WIDTH), 0); j <= Math.min(y + BAND_WIDTH, cells[1]); j++) {
        const square = BAND_WIDTH * BAND_WIDTH - (j - y) * (j - y) - (k - z) * (k - z);
        if (square <= 0) continue;
        const half = Math.sqrt(square);
        const line = j * strides[1] + k * strides[2];
        for (let i = Math.max(Math.ceil(x - half), 0); i <= Math.min(x + half, cells[0]); i++) near[line + i] = 1;
      }
    }
  }
  return near;
}
