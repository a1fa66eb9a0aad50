import type { Grid, Solution } from "@jumpgrid/core";

interface PointArray {
  readonly name: string;
  readonly type: "Float64" | "UInt8";
  /** VTK vectors always have three components; those beyond `columns` are zero. */
  readonly components: 1 | 3;
  readonly columns: readonly ArrayLike<number>[];
}

const ITEM_BYTES = { Float64: 8, UInt8: 1 };
/** Each appended block starts with its length in bytes, as a UInt64. */
const LENGTH_BYTES = 8;
const CLOSING = "\n  </AppendedData>\n</VTKFile>\n";

/** VTK image data with the point arrays `u`, `gradient`, `flux` and `region`, appended as raw binary. */
export function toVti(solution: Solution): Uint8Array {
  const { grid } = solution;
  const arrays: PointArray[] = [
    { name: "u", type: "Float64", components: 1, columns: [solution.values] },
    { name: "gradient", type: "Float64", components: 3, columns: solution.gradients() },
    { name: "flux", type: "Float64", components: 3, columns: solution.fluxes() },
    { name: "region", type: "UInt8", components: 1, columns: [solution.regions] },
  ];
  const offsets = [0];
  arrays.forEach((array, a) => offsets.push(offsets[a] + LENGTH_BYTES + grid.size * tupleBytes(array)));

  const encoder = new TextEncoder();
  const opening = encoder.encode(openingTags(grid, arrays, offsets));
  const dataEnd = opening.length + offsets[arrays.length];
  const bytes = new Uint8Array(dataEnd + CLOSING.length);
  bytes.set(opening);
  arrays.forEach((array, a) => writeBlock(new DataView(bytes.buffer, opening.length + offsets[a]), array, grid.size));
  bytes.set(encoder.encode(CLOSING), dataEnd);
  return bytes;
}

function tupleBytes({ type, components }: PointArray): number {
  return components * ITEM_BYTES[type];
}

function openingTags(grid: Grid, arrays: readonly PointArray[], offsets: readonly number[]): string {
  const extent = grid.cells.map((cells) => `0 ${cells}`).join(" ");
  const origin = grid.coordinates.map((coordinates) => coordinates[0]).join(" ");
  const declarations = arrays.map(
    ({ name, type, components }, a) =>
      `<DataArray type="${type}" Name="${name}" NumberOfComponents="${components}" format="appended" offset="${offsets[a]}"/>`,
  );
  return `<?xml version="1.0"?>
<VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64">
  <ImageData WholeExtent="${extent}" Origin="${origin}" Spacing="${grid.spacing.join(" ")}">
    <Piece Extent="${extent}">
      <PointData Scalars="u" Vectors="flux">
        ${declarations.join("\n        ")}
      </PointData>
    </Piece>
  </ImageData>
  <AppendedData encoding="raw">
    _`;
}

function writeBlock(view: DataView, array: PointArray, nodes: number): void {
  const stride = tupleBytes(array);
  view.setBigUint64(0, BigInt(nodes * stride), true);
  array.columns.forEach((column, component) => {
    const start = LENGTH_BYTES + component * ITEM_BYTES[array.type];
    for (let node = 0; node < nodes; node++) {
      if (array.type === "UInt8") view.setUint8(start + node * stride, column[node]);
      else view.setFloat64(start + node * stride, column[node], true);
    }
  });
}
