import type { Grid, Solution } from "@jumpgrid/core";
import { namedParts } from "./parts.js";
import { dataArray, escaped, vtkFile } from "./vtk-xml.js";

/**
 * VTK image data with the point arrays `u`, `gradient`, `flux` and `region`, in binary within well-formed XML.
 * A complex solution adds `u_imaginary`, `gradient_imaginary` and `flux_imaginary`.
 */
export function toVti(solution: Solution): Uint8Array {
  return toVtiPiece(solution, solution.grid, 0);
}

/** The like for a solution on the layers of a grid from `first` on, across its last axis. */
export function toVtiPiece(solution: Solution, whole: Grid, first: number): Uint8Array {
  const { grid } = solution;
  const extent = extentOf(whole, first, first + grid.cells[grid.dimension - 1]);
  return vtkFile("ImageData", [
    `  <ImageData WholeExtent="${extent}" ${placement(whole)}>
    <Piece Extent="${extent}">
      <PointData Scalars="u" Vectors="flux">\n`,
    ...namedParts(solution).flatMap(([part, suffix]) => [
      ...dataArray(`u${suffix}`, 1, [part.values]),
      ...dataArray(`gradient${suffix}`, 3, part.gradients()),
      ...dataArray(`flux${suffix}`, 3, part.fluxes()),
    ]),
    ...dataArray("region", 1, [solution.regions]),
    `      </PointData>
    </Piece>
  </ImageData>\n`,
  ]);
}

/** The index of the pieces of a real solution. Each names its file, and shares its last layer with the next. */
export function toPvti(grid: Grid, pieces: readonly { file: string; first: number; last: number }[]): Uint8Array {
  const array = (name: string, components: number, type = "Float64"): string =>
    `      <PDataArray type="${type}" Name="${name}" NumberOfComponents="${components}"/>\n`;
  const extent = extentOf(grid, 0, grid.cells[grid.dimension - 1]);
  return vtkFile("PImageData", [
    `  <PImageData WholeExtent="${extent}" GhostLevel="0" ${placement(grid)}>\n`,
    `    <PPointData Scalars="u" Vectors="flux">\n`,
    ...[array("u", 1), array("gradient", 3), array("flux", 3), array("region", 1, "UInt8")],
    "    </PPointData>\n",
    ...pieces.map(
      ({ file, first, last }) => `    <Piece Extent="${extentOf(grid, first, last)}" Source="${escaped(file)}"/>\n`,
    ),
    "  </PImageData>\n",
  ]);
}

function extentOf({ cells, dimension }: Grid, first: number, last: number): string {
  return cells.map((count, axis) => (axis === dimension - 1 ? `${first} ${last}` : `0 ${count}`)).join(" ");
}

function placement({ coordinates, spacing }: Grid): string {
  return `Origin="${coordinates.map(([low]) => low).join(" ")}" Spacing="${spacing.join(" ")}"`;
}
