import type { Solution } from "@jumpgrid/core";
import { utf8 } from "./bytes.js";

const MAGIC_AND_VERSION = [0x93, 0x4e, 0x55, 0x4d, 0x50, 0x59, 1, 0];
const PREAMBLE_BYTES = MAGIC_AND_VERSION.length + 2;
const ALIGNMENT = 64;

/** The nodal values as a NumPy file: float64 in C order, with entry [i, j, k] at (xᵢ, yⱼ, zₖ). */
export function toNpy({ grid, values }: Solution): Uint8Array {
  const [nx, ny, nz] = grid.nodes;
  const shape = grid.dimension === 1 ? `${nx},` : grid.nodes.slice(0, grid.dimension).join(", ");
  const description = `{'descr': '<f8', 'fortran_order': False, 'shape': (${shape}), }`;
  const dataStart = ALIGNMENT * Math.ceil((PREAMBLE_BYTES + description.length + 1) / ALIGNMENT);
  const header = description.padEnd(dataStart - PREAMBLE_BYTES - 1) + "\n";

  const bytes = new Uint8Array(dataStart + 8 * grid.size);
  const view = new DataView(bytes.buffer);
  bytes.set(MAGIC_AND_VERSION);
  view.setUint16(MAGIC_AND_VERSION.length, header.length, true);
  bytes.set(utf8(header), PREAMBLE_BYTES);

  // The grid runs fastest along x, and C order along the last axis.
  for (let i = 0, offset = dataStart; i < nx; i++) {
    for (let j = 0; j < ny; j++) {
      for (let k = 0; k < nz; k++, offset += 8) view.setFloat64(offset, values[i + nx * (j + ny * k)], true);
    }
  }
  return bytes;
}
