import { base64, concatenate, utf8 } from "./bytes.js";

/** An array's data start with their length in bytes, as a UInt64. */
const LENGTH_BYTES = 8;

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text as the value of an attribute. */
export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** A file of one VTK type, from text and encoded arrays. */
export function vtkFile(type: string, contents: readonly (string | Uint8Array)[]): Uint8Array {
  const start = `<?xml version="1.0"?>
<VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt64">\n`;
  return concatenate(
    [start, ...contents, "</VTKFile>\n"].map((part) => (typeof part === "string" ? utf8(part) : part)),
  );
}

/** One element, with the columns interleaved. VTK vectors have three components; those beyond `columns` are zero. */
export function dataArray(
  name: string,
  components: 1 | 3,
  columns: readonly (Float64Array | Int32Array | Uint8Array)[],
): (string | Uint8Array)[] {
  const { length, BYTES_PER_ELEMENT: itemBytes } = columns[0];
  const type = itemBytes === 1 ? "UInt8" : itemBytes === 4 ? "Int32" : "Float64";
  const tupleBytes = components * itemBytes;
  const view = new DataView(new ArrayBuffer(LENGTH_BYTES + length * tupleBytes));
  view.setBigUint64(0, BigInt(length * tupleBytes), true);
  columns.forEach((column, component) => {
    for (let row = 0, offset = LENGTH_BYTES + component * itemBytes; row < length; row++, offset += tupleBytes) {
      if (type === "UInt8") view.setUint8(offset, column[row]);
      else if (type === "Int32") view.setInt32(offset, column[row], true);
      else view.setFloat64(offset, column[row], true);
    }
  });
  return [
    `        <DataArray type="${type}" Name="${name}" NumberOfComponents="${components}" format="binary">`,
    base64(new Uint8Array(view.buffer)),
    "</DataArray>\n",
  ];
}
