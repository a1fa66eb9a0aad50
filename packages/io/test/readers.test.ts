import { InputError, regionAt } from "@jumpgrid/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readImage, readMesh, readNpy, readPqr, readProblem } from "../src/index.js";
import { binaryStl, npy, OBJ, PNGS, PQR, TETRAHEDRON, TEXT_STL, tiffStack, utf8 } from "./sample-files.js";

const SAVED: Record<string, (text: string) => Uint8Array> = {
  plainly: utf8,
  "with a byte order mark and CRLF": (text) => utf8(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "as UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "as big-endian UTF-16 with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "with tabs and Unicode minus signs": (text) => utf8(text.replace(/ +/g, "\t").replaceAll("-", "−")),
};

describe.each(Object.entries(SAVED))("text saved %s", (_, save) => {
  test("STL", () => expect(readMesh(save(TEXT_STL), "A.STL").vertices).toEqual(TETRAHEDRON.flat()));
  test("OBJ", () =>
    expect(readMesh(save(OBJ), "a.Obj")).toEqual({
      vertices: [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0],
      triangles: [0, 1, 2, 0, 2, 3],
    }));
  test("PQR", () =>
    expect(readPqr(save(PQR))).toEqual({
      centers: [1, 2, 3, -101, -102.5, -103.25, 12.345, 1000.678, 0],
      charges: [-0.3, 0.33, -0.834],
      radii: [1.85, 0, 1.77],
    }));
});

test('a binary STL may begin with "solid"', () => {
  expect(Array.from(readMesh(binaryStl(), "a.stl").vertices)).toEqual(TETRAHEDRON.flat());
});

const inGridOrder = (valueOf: (i: number, j: number, k: number) => number) =>
  Array.from({ length: 60 }, (_, n) => valueOf(n % 3, Math.floor(n / 3) % 4, Math.floor(n / 12)));

test.each(["<f8", ">f8", "<f4", ">i2", "<i4", "<i8", "|u1", "|b1"])(
  "NPY of %s keeps its axes in either order",
  (type) => {
    const valueOf = (i: number, j: number, k: number) => (type === "|b1" ? +(i + 2 * j > 2 * k) : i + 10 * j + 40 * k);
    for (const isFortran of [false, true]) {
      const { shape, values } = readNpy(npy(type, isFortran, valueOf));
      expect([shape, Array.from(values)]).toEqual([[3, 4, 5], inGridOrder(valueOf)]);
    }
  },
);

test("a TIFF stack has its top row at the largest y and its first page at the least z", () => {
  const { shape, values } = readImage(tiffStack());
  expect([shape, Array.from(values)]).toEqual([[3, 4, 5], inGridOrder((i, j, k) => i + 10 * (3 - j) + 40 * k)]);
});

const problemWith = (shape: string, box: string, bytes: Uint8Array) =>
  readProblem(
    `format: 1\nbox: ${box}\ninterface: ${shape}\ninside: {}\noutside: {}\nboundary: { type: dirichlet, value: 0 }\n`,
    {
      file: "p.yaml",
      readFile: () => bytes,
    },
  ).problem;
const [PLANE, SPACE] = ["[[0, 3], [0, 2]]", "[[0, 1], [0, 1], [-1, 1]]"];

test.each(Object.entries(PNGS))("a %s PNG gives the same shape", (_, bytes) => {
  for (const rule of ["label: 255", "above: 127"]) {
    const problem = problemWith(`{ image: { file: a.png, ${rule} } }`, PLANE, bytes);
    expect([1.5, 0.5].flatMap((y) => [0.5, 1.5, 2.5].map((x) => regionAt(problem, x, y, 0)))).toEqual([
      0, 1, 1, 1, 1, 1,
    ]);
  }
});

test.each([
  [
    "{ mesh: a.stl }",
    SPACE,
    utf8(TEXT_STL.replace("-1.5", "-1,5")),
    /p\.yaml:3: interface\.mesh: a\.stl:13: z must .* decimal comma/,
  ],
  ["{ mesh: a.stl }", SPACE, binaryStl().subarray(0, 200), /promises 4 facets, but it holds 2/],
  ["{ mesh: a.stl }", "[[5, 6], [0, 1], [0, 1]]", binaryStl(), /wholly outside the box: it spans \[0, 1\]/],
  ["{ mesh: a.obj }", SPACE, utf8(OBJ), /the surface is open/],
  ["{ mesh: a.obj }", SPACE, utf8(""), /a\.obj: the file has no faces/],
  ["{ mesh: a.stl }", SPACE, utf8(""), /a\.stl: the file is empty/],
  ["{ mesh: a.ply }", SPACE, utf8(OBJ), /must be an \.stl or \.obj/],
  ["{ samples: a.npy }", PLANE, npy("<f8", false, () => 1), /is 3 × 4 × 5, but the box is 2D/],
  [
    "{ samples: a.npy }",
    SPACE,
    npy("<f8", false, (i, j, k) => 1 / (i + 3 * j + 12 * k - 22)),
    /entry \[1, 3, 1\] .* Infinity/,
  ],
  ["{ image: { file: a.png, label: 7 } }", PLANE, PNGS.grey, /no pixel equals 7; the values are 0, 255/],
  ["{ image: { file: a.png } }", PLANE, PNGS.grey, /either label or above/],
  [
    "{ ball: { center: [0, 0], radius: 0,5 } }",
    PLANE,
    PNGS.grey,
    /:3: interface\.ball\.radius: 0,5 has a decimal comma; write 0\.5/,
  ],
])("%s is refused with its cause (%#)", (shape, box, bytes, message) => {
  expect(() => problemWith(shape, box, bytes)).toThrow(message);
});

test.each([
  ["ATOM 1 N ALA 1 1.0 2.0 3.0 -0.3", /:1: a record needs/],
  ["ATOM 1 N ALA A 1 1.0 2.0 3.0 0.3", /:1: a record needs/],
  ["\nATOM 1 N ALA 1 1,0 2,0 3,0 0,3 1,5", /:2: x must .* decimal comma/],
  [`${PQR}ENDMDL\n${PQR}`, /:9: a second model/],
  ["REMARK ATOM", /no ATOM/],
])("the PQR %j is refused", (text, message) => expect(() => readPqr(utf8(text), "a.pqr")).toThrow(message));

test.each([
  [`a: ${"[".repeat(1e5)}`, /nested at most 200 deep/],
  [`a:\n${"- ".repeat(1e5)}1`, /:2: values may be nested/],
  [Array.from({ length: 300 }, (_, i) => `${" ".repeat(i)}a:`).join("\n"), /:201: values may be nested/],
  [`a: &a 1\nb: [${"*a,".repeat(2000)}]`, /at most 1000 aliases/],
  [`#${"x".repeat(2 ** 20)}`, /the limit is 1 MiB/],
])("a problem file beyond a limit is refused (%#)", (text, message) => {
  expect(() => readProblem(text, { file: "p.yaml" })).toThrow(message);
});

const PROBLEM = "format: 1\nbox: [[0, 1]]\nlet: { a: &b 2 }\nmaterial: { exact: 'sin(π*x) − a', diffusion: *b }\n";
const PARSERS: [string, Uint8Array, (bytes: Uint8Array) => unknown][] = [
  ["YAML", utf8(PROBLEM), (bytes) => readProblem(bytes)],
  ["text STL", utf8(TEXT_STL), (bytes) => problemWith("{ mesh: a.stl }", SPACE, bytes)],
  ["binary STL", binaryStl(), (bytes) => problemWith("{ mesh: a.stl }", SPACE, bytes)],
  ["OBJ", utf8(OBJ), (bytes) => readMesh(bytes, "a.obj")],
  ["PQR", utf8(PQR), readPqr],
  ["NPY", npy("|u1", false, (i) => i), readNpy],
  ["PNG", PNGS.palette, readImage],
  ["TIFF", tiffStack(), readImage],
];

test.each(PARSERS)("damaged %s is read or refused with an InputError", (_, clean, read) => {
  read(clean);
  const place = fc.nat(clean.length - 1);
  const property = fc.property(
    fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 3 }),
    fc.option(place, { freq: 2 }),
    (changes, length) => {
      const bytes = clean.slice(0, length ?? clean.length);
      for (const [at, value] of changes) bytes[at] = value;
      try {
        read(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    },
  );
  fc.assert(property, { seed: 2026, numRuns: 150 });
});
