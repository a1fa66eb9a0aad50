import { type SurfaceValue, surfaceValues } from "@jumpgrid/analysis";
import { surfaceCells } from "@jumpgrid/analysis/internal";
import type { Solution } from "@jumpgrid/core";
import { namedParts } from "./parts.js";
import { dataArray, vtkFile } from "./vtk-xml.js";

const CELL_KINDS = ["Verts", "Lines", "Polys"];
const SIDES = ["inside", "outside"] as const;

/**
 * VTK polygon data: the interfaces and the curved boundary as points (1D), lines (2D) or triangles (3D) through their
 * crossings with the grid lines, with `normal` and each side's `u`, normal `flux` and `region`.
 */
export async function toVtp(solution: Solution): Promise<Uint8Array> {
  const { dimension } = solution.grid;
  const parts = await Promise.all(
    namedParts(solution).map(async ([part, suffix]) => ({ values: await surfaceValues(part), suffix })),
  );
  const points = parts[0].values;
  const cells = await surfaceCells(solution);
  const kind = CELL_KINDS[dimension - 1];
  const counts = [...CELL_KINDS, "Strips"].map((own) => `NumberOf${own}="${own === kind ? cells.length : 0}"`);
  const vectors = (key: "point" | "normal"): Float64Array[] =>
    Array.from({ length: dimension }, (_, axis) => Float64Array.from(points, (point) => point[key][axis]));
  const beyond = solution.problem.regions.length;

  return vtkFile("PolyData", [
    `  <PolyData>
    <Piece NumberOfPoints="${points.length}" ${counts.join(" ")}>
      <PointData Scalars="u_inside" Normals="normal">\n`,
    ...dataArray("normal", 3, vectors("normal")),
    ...parts.flatMap(({ values, suffix }) => sideArrays(values, suffix)),
    ...SIDES.flatMap((side) =>
      dataArray(`region_${side}`, 1, [Uint8Array.from(points, (point) => point[side]?.region ?? beyond)]),
    ),
    "      </PointData>\n      <Points>\n",
    ...dataArray("points", 3, vectors("point")),
    `      </Points>\n      <${kind}>\n`,
    ...dataArray("connectivity", 1, [Int32Array.from(cells.flat())]),
    ...dataArray("offsets", 1, [Int32Array.from(cells, (_, index) => dimension * (index + 1))]),
    `      </${kind}>\n    </Piece>\n  </PolyData>\n`,
  ]);
}

function sideArrays(points: readonly SurfaceValue[], suffix: string): (string | Uint8Array)[] {
  return SIDES.flatMap((side) => [
    ...dataArray(`u_${side}${suffix}`, 1, [Float64Array.from(points, (point) => point[side]?.value ?? NaN)]),
    ...dataArray(`flux_${side}${suffix}`, 1, [Float64Array.from(points, (point) => point[side]?.normalFlux ?? NaN)]),
  ]);
}
