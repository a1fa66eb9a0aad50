import { InputError, type TriangleMesh } from "@jumpgrid/core";
import { encodingOf, type Line, linesOf } from "./text.js";

const HEADER = 84;
const FACET = 50;
const KEYWORDS = new Set(["solid", "facet", "outer", "vertex", "endloop", "endfacet", "endsolid", "color"]);

/** Reads binary or text STL. The length decides which, since a binary header may begin with "solid" too. */
export function readStl(bytes: Uint8Array, file?: string): TriangleMesh {
  if (bytes.length === 0) throw new InputError("the file is empty", { file });
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const facets = bytes.length >= HEADER ? view.getUint32(HEADER - 4, true) : NaN;
  const start = new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 1024));
  const isText = bytes.length !== HEADER + FACET * facets && /^\s*(solid|facet)/i.test(start) && !start.includes("\0");
  if (isText) return soup(textVertices(bytes, file));
  if (!(bytes.length >= HEADER + FACET * facets)) {
    const length =
      bytes.length >= HEADER
        ? `its header promises ${facets} facets, but it holds ${Math.floor((bytes.length - HEADER) / FACET)}`
        : "it is too short";
    throw new InputError(`this is not text STL, and as binary STL ${length}`, { file });
  }
  // A facet is a normal, which the vertices make redundant, three vertices, and two spare bytes.
  return soup(
    Float64Array.from({ length: 9 * facets }, (_, at) =>
      view.getFloat32(HEADER + FACET * Math.floor(at / 9) + 12 + 4 * (at % 9), true),
    ),
  );
}

function soup(vertices: ArrayLike<number>): TriangleMesh {
  return { vertices, triangles: Uint32Array.from({ length: vertices.length / 3 }, (_, vertex) => vertex) };
}

function textVertices(bytes: Uint8Array, file?: string): number[] {
  const vertices: number[] = [];
  let closed = 0;
  let last: Line | undefined;
  for (last of linesOf(bytes, file)) {
    const { words } = last;
    const keyword = words[0].toLowerCase();
    if (!KEYWORDS.has(keyword)) throw last.error(`"${words[0].slice(0, 40)}" is not a keyword of STL`);
    if (keyword === "vertex") vertices.push(...last.point(words, 1));
    if (keyword !== "endloop") continue;
    if (vertices.length !== closed + 9)
      throw last.error(`a facet needs 3 vertices, not ${(vertices.length - closed) / 3}`);
    closed = vertices.length;
  }
  if (last && (closed < vertices.length || !/^endsolid/i.test(last.text)))
    throw last.error('the file is cut short: it does not end with "endsolid"');
  return vertices;
}
