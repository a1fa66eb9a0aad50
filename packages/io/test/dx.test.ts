import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { InputError, type Box } from "@jumpgrid/core";
import { expect, test } from "vitest";
import { toDx } from "../src/dx.js";
import { type Formula, knownSolution, withinDomain } from "./known-solution.js";

// The library is built for a page, so it runs in a context of its own with the little that it asks of one.
const page = { navigator: { userAgent: "" }, document: {}, TextEncoder, TextDecoder };
const library = readFileSync(createRequire(import.meta.url).resolve("3dmol"), "utf8");
const { VolumeData } = runInNewContext(`var window = globalThis; ${library}\n$3Dmol`, page);

const box: Box = [
  [-1, 2],
  [10, 10.75],
  [-108, -100],
];
const u: Formula = (x, y, z) => x + 10 * y + z ** 2;
const solution = knownSolution(box, [2, 3, 4], () => -1, [u, u]);
const read = (bytes: Uint8Array) => new VolumeData(new TextDecoder().decode(bytes), "dx");

test("3Dmol.js reads back a 3 × 4 × 5 field, with each value at its place", () => {
  const volume = read(toDx(solution));
  expect(volume.size).toEqual({ x: 3, y: 4, z: 5 });
  expect(volume.origin).toMatchObject({ x: -1, y: 10, z: -108 });
  expect(volume.unit).toMatchObject({ x: 1.5, y: 0.25, z: 2 });
  const [xs, ys, zs] = solution.grid.coordinates;
  for (const x of xs)
    for (const y of ys) for (const z of zs) expect(volume.getVal(x, y, z) / u(x, y, z)).toBeCloseTo(1, 6);
});

test("values beyond the domain are written as 0", () => {
  const { data } = read(toDx(withinDomain(solution, (x) => x - 1)));
  expect([...data.slice(0, 60)].map((value) => value !== 0)).toEqual(
    Array.from({ length: 60 }, (_, index) => index < 40),
  );
});

test("a solution that is complex or not 3D is refused", () => {
  expect(() => toDx({ ...solution, imaginary: solution })).toThrow(InputError);
  expect(() => toDx(knownSolution(box.slice(0, 2), 2, () => -1, [u, u]))).toThrow(InputError);
});
