import type { Grid, Solution } from "@jumpgrid/core";
import { utf8 } from "./bytes.js";

const MAGIC_AND_VERSION = [0x93, 0x4e, 0x55, 0x4d, 0x50, 0x59, 1, 0];
const PREAMBLE_BYTES = MAGIC_AND_VERSION.length + 2;
const ALIGNMENT = 64;

/** The nodal values as a NumPy file: float64 or complex128 in C order, with entry [i, j, k] at (xᵢ, yⱼ, zₖ). */
export function toNpy({ grid, values, imaginary }: Solution): Uint8Array {
  const [nx, ny, nz] = grid.nodes;
  const header = npyHeader(grid, imaginary !== undefined);
  const itemBytes = imaginary ? 16 : 8;
  const bytes = new Uint8Array(header.length + itemBytes * grid.size);
  const view = new DataView(bytes.buffer);
  bytes.set(header);

  // The grid runs fastest along x, and C order along the last axis.
  for (let i = 0, offset = header.length; i < nx; i++) {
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

/** What precedes the values in the file of `toNpy`. */
export function npyHeader(grid: Grid, complex = false): Uint8Array {
  const shape = grid.dimension === 1 ? `${grid.nodes[0]},` : grid.nodes.slice(0, grid.dimension).join(", ");
  const description = `{'descr': '${complex ? "<c16" : "<f8"}', 'fortran_order': False, 'shape': (${shape}), }`;
  const bytes = new Uint8Array(ALIGNMENT * Math.ceil((PREAMBLE_BYTES + description.length + 1) / ALIGNMENT));
  const text = description.padEnd(bytes.length - PREAMBLE_BYTES - 1) + "\n";
  bytes.set(MAGIC_AND_VERSION);
  new DataView(bytes.buffer).setUint16(MAGIC_AND_VERSION.length, text.length, true);
  bytes.set(utf8(text), PREAMBLE_BYTES);
  return bytes;
}
