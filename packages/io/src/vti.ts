import type { Solution } from "@jumpgrid/core";
import { namedParts } from "./parts.js";
import { dataArray, vtkFile } from "./vtk-xml.js";

/**
 * VTK image data with the point arrays `u`, `gradient`, `flux` and `region`, in binary within well-formed XML.
 * A complex solution adds `u_imaginary`, `gradient_imaginary` and `flux_imaginary`.
 */
export function toVti(solution: Solution): Uint8Array {
  const { grid } = solution;
  const extent = grid.cells.map((cells) => `0 ${cells}`).join(" ");
  const origin = grid.coordinates.map((coordinates) => coordinates[0]).join(" ");
  return vtkFile("ImageData", [
    `  <ImageData WholeExtent="${extent}" Origin="${origin}" Spacing="${grid.spacing.join(" ")}">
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
