import { InputError, type Solution } from "@jumpgrid/core";
import { concatenate, utf8 } from "./bytes.js";

/** Molecular viewers expect three values on a line. */
const VALUES_A_LINE = 3;

/**
 * The nodal values of a real 3D solution as an OpenDX scalar field, in the layout that molecular viewers read: text,
 * with z running fastest. Values keep seven digits, and those that are not finite, which the format lacks, become 0.
 */
export function toDx({ grid, values, imaginary }: Solution): Uint8Array {
  if (grid.dimension !== 3 || imaginary) throw new InputError("a .dx file holds only a real solution in 3D");
  const [nx, ny, nz] = grid.nodes;
  const counts = `counts ${nx} ${ny} ${nz}`;
  const header = [
    `object 1 class gridpositions ${counts}`,
    `origin ${grid.coordinates.map((coordinates) => coordinates[0]).join(" ")}`,
    ...grid.spacing.map((step, axis) => `delta ${[0, 0, 0].with(axis, step).join(" ")}`),
    `object 2 class gridconnections ${counts}`,
    `object 3 class array type double rank 0 items ${grid.size} data follows`,
  ];
  const footer = [
    'attribute "dep" string "positions"',
    'object "regular positions regular connections" class field',
    'component "positions" value 1',
    'component "connections" value 2',
    'component "data" value 3',
  ];

  // One plane at a time, since a large field would not fit in one string.
  const planes: Uint8Array[] = [];
  for (let i = 0, written = 0; i < nx; i++) {
    let text = "";
    for (let j = 0; j < ny; j++) {
      for (let k = 0; k < nz; k++) {
        const value = values[i + nx * (j + ny * k)];
        text += (Number.isFinite(value) ? value : 0).toExponential(6);
        text += ++written % VALUES_A_LINE === 0 || written === grid.size ? "\n" : " ";
      }
    }
    planes.push(utf8(text));
  }
  return concatenate([utf8(`${header.join("\n")}\n`), ...planes, utf8(`${footer.join("\n")}\n`)]);
}
