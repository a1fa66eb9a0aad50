import { encode } from "fast-png";

export const utf8 = (text: string) => new TextEncoder().encode(text);

export const TETRAHEDRON = [
  [0, 0, 0, 0, 1, 0, 1, 0, 0],
  [0, 0, 0, 1, 0, 0, 0, 0, -1.5],
  [0, 0, 0, 0, 0, -1.5, 0, 1, 0],
  [1, 0, 0, 0, 1, 0, 0, 0, -1.5],
];

export const TEXT_STL = `solid a tetrahedron\n${TETRAHEDRON.map(
  (v) =>
    `facet normal 0 0 0\n outer loop\n${[0, 3, 6].map((i) => `  vertex ${v.slice(i, i + 3).join(" ")}\n`).join("")} endloop\nendfacet\n`,
).join("")}endsolid\n`;

export function binaryStl() {
  const bytes = Buffer.alloc(84 + 50 * 4);
  bytes.write("solid, but binary".padEnd(80));
  bytes.writeUint32LE(4, 80);
  TETRAHEDRON.forEach((v, facet) => v.forEach((value, i) => bytes.writeFloatLE(value, 96 + 50 * facet + 4 * i)));
  return new Uint8Array(bytes);
}

export const OBJ =
  "# a square\nmtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0 1.0\nvn 0 0 1\nv 0 1 0\nf 1/1/1 2//1 \\\n -2/3 -1 # quad\n";

export const PQR = `REMARK   1 ATOM  counts 1 2 3 4 5
ATOM      1  N   ALA     1       1.000   2.000   3.000 -0.3000 1.8500
ATOM      2  H1  ALA A  -2    -101.000-102.500-103.250  0.3300 0.0000
HETATM10003  O   HOH B1000A     12.3451000.678   0.000 -0.8340 1.7700 O
TER
END
`;

/** An array of 3 × 4 × 5 whose entry [i, j, k] is `valueOf(i, j, k)`. */
export function npy(type: string, isFortran: boolean, valueOf: (i: number, j: number, k: number) => number) {
  const header = `{'descr': '${type}', 'fortran_order': ${isFortran ? "True" : "False"}, 'shape': (3, 4, 5), }\n`;
  const width = Number(type[2]);
  const data = new DataView(new ArrayBuffer(60 * width));
  for (let n = 0; n < 60; n++) {
    const value = isFortran
      ? valueOf(n % 3, Math.floor(n / 3) % 4, Math.floor(n / 12))
      : valueOf(Math.floor(n / 20), Math.floor(n / 5) % 4, n % 5);
    const kind = { f: "Float", i: width === 8 ? "BigInt" : "Int", u: "Uint", b: "Uint" }[type[1]];
    const set = Reflect.get(data, `set${kind}${8 * width}`).bind(data);
    set(n * width, kind === "BigInt" ? BigInt(value) : value, type[0] !== ">");
  }
  return new Uint8Array([
    0x93,
    ...utf8("NUMPY"),
    1,
    0,
    header.length,
    0,
    ...utf8(header),
    ...new Uint8Array(data.buffer),
  ]);
}

/** Three pixels wide and two high; only the top left one is set. */
const BITS = [1, 0, 0, 0, 0, 0];
const picture = (data: Uint8Array | Uint16Array, rest: object) =>
  encode({ width: 3, height: 2, channels: 1, data, ...rest });
export const PNGS = {
  grey: picture(
    Uint8Array.from(BITS, (bit) => 255 * bit),
    {},
  ),
  "16-bit": picture(
    Uint16Array.from(BITS, (bit) => 65535 * bit),
    { depth: 16 },
  ),
  "1-bit": picture(Uint8Array.of(0b10000000, 0), { depth: 1 }),
  palette: picture(
    Uint8Array.from(BITS, (bit) => 1 - bit),
    {
      palette: [
        [255, 255, 255],
        [0, 0, 0],
      ],
    },
  ),
  RGBA: picture(Uint8Array.from(BITS.flatMap((bit) => [255 * bit, 255 * bit, 255 * bit, 255])), { channels: 4 }),
};

/** Five pages of 3 × 4 bytes; the pixel in column i and row r of page k holds i + 10·r + 40·k. */
export function tiffStack() {
  const page = 2 + 12 * 8 + 4 + 12;
  const bytes = Buffer.alloc(8 + 5 * page);
  bytes.write("MM\0*\0\0\0\x08", "latin1");
  for (let k = 0; k < 5; k++) {
    const at = 8 + k * page;
    const tags = [
      [256, 3],
      [257, 4],
      [258, 8],
      [259, 1],
      [262, 1],
      [273, at + page - 12],
      [278, 4],
      [279, 12],
    ];
    bytes.writeUint16BE(tags.length, at);
    tags.forEach(([tag, value], n) =>
      [tag, 3, 0, 1, value].forEach((word, w) => bytes.writeUint16BE(word, at + 2 + 12 * n + 2 * w)),
    );
    bytes.writeUint32BE(k < 4 ? at + page : 0, at + page - 16);
    for (let p = 0; p < 12; p++) bytes[at + page - 12 + p] = (p % 3) + 10 * Math.floor(p / 3) + 40 * k;
  }
  return new Uint8Array(bytes);
}
