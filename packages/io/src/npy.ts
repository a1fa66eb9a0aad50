import type { Solution } from "@jumpgrid/core";
import { utf8 } from "./bytes.js";

const MAGIC_AND_VERSION = [0x93, 0x4e, 0x55, 0x4d, 0x50, 0x59, 1, 0];
const PREAMBLE_BYTES = MAGIC_AND_VERSION.length + 2;
const ALIGNMENT = 64;

/** The nodal values as a NumPy file: float64 or complex128 in C order, with entry [i, j, k] at (xᵢ, yⱼ, zₖ). */
export function toNpy({ grid, values, imaginary }: Solution): Uint8Array {
  const [nx, ny, nz] = grid.nodes;
  const shape = grid.dimension === 1 ? `${nx},` : grid.nodes.slice(0, grid.dimension).join(", ");
  const description = `{'descr': '${imaginary ? "<c16" : "<f8"}', 'fortran_order': False, 'shape': (${shape}), }`;
  const dataStart = ALIGNMENT * Math.ceil((PREAMBLE_BYTES + description.length + 1) / ALIGNMENT);
  const header = description.padEnd(dataStart - PREAMBLE_BYTES - 1) + "\n";

  const itemBytes = imaginary ? 16 : 8;
  const bytes = new Uint8Array(dataStart + itemBytes * grid.size);
  const view = new DataView(bytes.buffer);
  bytes.set(MAGIC_AND_VERSION);
  view.setUint16(MAGIC_AND_VERSION.length, header.length, true);
  bytes.set(utf8(header), PREAMBLE_BYTES);

  // The grid runs fastest along x, and C order along the last axis.
  for (let i = 0, offset = dataStart; i < nx; i++) {
    for (let j = 0; j < ny; j++) {
      for (let k = 0; k < nz; k++, offset += itemBytes) {
        const node = i + nx * (j + ny * k);
        view.setFloat64(offset, values[node], true);
        if (imaginary) view.setFloat64(offset + 8, imaginary.values[node], true);
      }
    }
  }
  return bytes;
}
