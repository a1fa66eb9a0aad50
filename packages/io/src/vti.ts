import type { Solution } from "@jumpgrid/core";
import { base64, concatenate, utf8 } from "./bytes.js";

/** An array's data start with their length in bytes, as a UInt64. */
const LENGTH_BYTES = 8;

/** VTK image data with the point arrays `u`, `gradient`, `flux` and `region`, in binary within well-formed XML. */
export function toVti(solution: Solution): Uint8Array {
  const { grid } = solution;
  const extent = grid.cells.map((cells) => `0 ${cells}`).join(" ");
  const origin = grid.coordinates.map((coordinates) => coordinates[0]).join(" ");
  return concatenate([
    utf8(`<?xml version="1.0"?>
<VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64">
  <ImageData WholeExtent="${extent}" Origin="${origin}" Spacing="${grid.spacing.join(" ")}">
    <Piece Extent="${extent}">
      <PointData Scalars="u" Vectors="flux">\n`),
    ...dataArray("u", 1, [solution.values]),
    ...dataArray("gradient", 3, solution.gradients()),
    ...dataArray("flux", 3, solution.fluxes()),
    ...dataArray("region", 1, [solution.regions]),
    utf8(`      </PointData>
    </Piece>
  </ImageData>
</VTKFile>\n`),
  ]);
}

/** One element, with the columns interleaved. VTK vectors have three components; those beyond `columns` are zero. */
function dataArray(name: string, components: 1 | 3, columns: readonly (Float64Array | Uint8Array)[]): Uint8Array[] {
  const { length: nodes, BYTES_PER_ELEMENT: itemBytes } = columns[0];
  const type = columns[0] instanceof Uint8Array ? "UInt8" : "Float64";
  const tupleBytes = components * itemBytes;
  const view = new DataView(new ArrayBuffer(LENGTH_BYTES + nodes * tupleBytes));
  view.setBigUint64(0, BigInt(nodes * tupleBytes), true);
  columns.forEach((column, component) => {
    for (let node = 0, offset = LENGTH_BYTES + component * itemBytes; node < nodes; node++, offset += tupleBytes) {
      if (type === "UInt8") view.setUint8(offset, column[node]);
      else view.setFloat64(offset, column[node], true);
    }
  });
  return [
    utf8(`        <DataArray type="${type}" Name="${name}" NumberOfComponents="${components}" format="binary">`),
    base64(new Uint8Array(view.buffer)),
    utf8("</DataArray>\n"),
  ];
}
