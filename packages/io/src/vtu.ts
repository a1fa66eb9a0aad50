import { type Element, InputError, type Sample, type Solution } from "@jumpgrid/core";
import { namedParts } from "./parts.js";
import { dataArray, vtkFile } from "./vtk-xml.js";

/** VTK's cell types by dimension: line, pixel and voxel; line, triangle and tetrahedron. */
const BOX_TYPES = [3, 8, 11];
const SIMPLEX_TYPES = [3, 5, 10];

/** The cells that draw one element. They share their points with each other, but with no other element. */
interface Drawing {
  readonly points: number[][];
  /** Indices into `points`. */
  readonly cells: number[][];
}

/**
 * The elements of a solution as a VTK unstructured grid: whole cells as they are, and cut pieces as simplices. The point
 * arrays are those of `toVti`, each element with its own values. The cell arrays are `region`, `level` and `element`.
 */
export function toVtu(solution: Solution): Uint8Array {
  if (!solution.elements) {
    throw new InputError("a .vtu file holds elements, and this solution has only a grid; write a .vti instead");
  }
  const { dimension } = solution.grid;
  const elements = [...solution.elements.list()];
  const drawings = elements.map((element) => (element.fillsCell ? drawCell(element) : drawPiece(element)));
  const points = drawings.flatMap((drawing) => drawing.points);
  const owners = drawings.flatMap(({ cells }, index) => cells.map(() => index));
  const types = Uint8Array.from(owners, (own) => (elements[own].fillsCell ? BOX_TYPES : SIMPLEX_TYPES)[dimension - 1]);
  const { connectivity, offsets } = connect(drawings);

  return vtkFile("UnstructuredGrid", [
    `  <UnstructuredGrid>
    <Piece NumberOfPoints="${points.length}" NumberOfCells="${owners.length}">
      <PointData Scalars="u" Vectors="flux">\n`,
    ...namedParts(solution).flatMap(([part, suffix]) => pointArrays(samplesAt(part, drawings), dimension, suffix)),
    `      </PointData>\n      <CellData Scalars="region">\n`,
    ...dataArray("region", 1, [Uint8Array.from(owners, (own) => elements[own].region)]),
    ...dataArray("level", 1, [Int32Array.from(owners, (own) => elements[own].level)]),
    ...dataArray("element", 1, [Int32Array.from(owners)]),
    "      </CellData>\n      <Points>\n",
    ...dataArray("points", 3, columnsOf(points, dimension)),
    "      </Points>\n      <Cells>\n",
    ...dataArray("connectivity", 1, [connectivity]),
    ...dataArray("offsets", 1, [offsets]),
    ...dataArray("types", 1, [types]),
    "      </Cells>\n    </Piece>\n  </UnstructuredGrid>\n",
  ]);
}

/** The corners of a pixel or voxel go with x fastest. */
function drawCell({ cell }: Element): Drawing {
  const corners = Array.from({ length: 1 << cell.length }, (_, corner) => corner);
  return { points: corners.map((corner) => cell.map((ends, axis) => ends[(corner >> axis) & 1])), cells: [corners] };
}

function drawPiece(element: Element): Drawing {
  const dimension = element.cell.length;
  const coordinates = element.simplices();
  const points: number[][] = [];
  const indices = new Map<string, number>();
  const indexAt = (start: number): number => {
    const point = element.cell.map((_, axis) => coordinates[start + axis]);
    const key = point.join();
    if (!indices.has(key)) indices.set(key, points.push(point) - 1);
    return indices.get(key)!;
  };
  const cells: number[][] = [];
  for (let start = 0; start < coordinates.length; start += 3 * (dimension + 1)) {
    const corners = Array.from({ length: dimension + 1 }, (_, corner) => indexAt(start + 3 * corner));
    // VTK integrates with signed volumes.
    if (orientation(corners.map((corner) => points[corner])) < 0) corners.push(...corners.splice(-2).reverse());
    cells.push(corners);
  }
  return { points, cells };
}

/** The determinant of a simplex's edges from its first corner. */
function orientation([first, ...others]: readonly number[][]): number {
  const [a, b, c] = others.map((corner) => corner.map((along, axis) => along - first[axis]));
  if (others.length === 1) return a[0];
  const minor = (i: number, j: number): number => a[i] * b[j] - a[j] * b[i];
  return others.length === 2 ? minor(0, 1) : minor(1, 2) * c[0] + minor(2, 0) * c[1] + minor(0, 1) * c[2];
}

function connect(drawings: readonly Drawing[]): Record<"connectivity" | "offsets", Int32Array> {
  const connectivity: number[] = [];
  const offsets: number[] = [];
  let firstPoint = 0;
  for (const { points, cells } of drawings) {
    for (const corners of cells) {
      for (const corner of corners) connectivity.push(firstPoint + corner);
      offsets.push(connectivity.length);
    }
    firstPoint += points.length;
  }
  return { connectivity: Int32Array.from(connectivity), offsets: Int32Array.from(offsets) };
}

function samplesAt({ elements }: Solution, drawings: readonly Drawing[]): Sample[] {
  return [...elements!.list()].flatMap((element, index) => drawings[index].points.map((point) => element.at(point)));
}

function pointArrays(samples: readonly Sample[], dimension: number, suffix: string): (string | Uint8Array)[] {
  const vectorArray = (name: "gradient" | "flux"): (string | Uint8Array)[] => {
    const vectors = samples.map((sample) => sample[name]);
    return dataArray(name + suffix, 3, columnsOf(vectors, dimension));
  };
  return [
    ...dataArray(`u${suffix}`, 1, [Float64Array.from(samples, ({ value }) => value)]),
    ...vectorArray("gradient"),
    ...vectorArray("flux"),
  ];
}

function columnsOf(vectors: readonly (readonly number[])[], dimension: number): Float64Array[] {
  return Array.from({ length: dimension }, (_, axis) => Float64Array.from(vectors, (vector) => vector[axis]));
}
