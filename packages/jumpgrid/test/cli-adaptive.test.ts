import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scratchDirectory } from "./scratch.js";
import { jumpgrid, words } from "./terminal.js";

const scratch = scratchDirectory();
const example = (name: string) => fileURLToPath(new URL(`../../../examples/parts/${name}.yaml`, import.meta.url));

test("solve says which method it chose and why, its budget and its estimate", async () => {
  const { stdout, stderr } = await jumpgrid("solve", example("motz"), "--probe", "0,0.1");
  expect(stderr).toBe("");
  expect(stdout).toMatch(
    /method +cut-cell, order 4\n +chosen since +.*condition.*\n +mesh +\d+ elements, \d+ unknowns of at most 400000/,
  );
  expect(stdout).toMatch(/estimated error .*accuracy reached[^]*u\(0, 0.1\) +87\.70/);
});

test("the roof is probed at its corners and junctions, where its shapes end on the box", async () => {
  const points = ["0,0.0475", "0.5,0.0475", "0.015,0.0415", "0,0.0365", "0.015,0.0365", "0,0", "0.5,0"];
  const { stdout } = await jumpgrid(
    "solve",
    example("roof"),
    "--json",
    ...points.flatMap((point) => ["--probe", point]),
  );
  const values = JSON.parse(stdout).probes.map(({ value }: { value: number }) => value);
  [7.1, 0.8, 6.3, 16.4, 16.3, 16.8, 18.3].forEach((known, rank) =>
    expect(Math.abs(values[rank] - known)).toBeLessThan(0.1),
  );
});

test("an adaptive solve writes its own system, which is symmetric, and its elements", async () => {
  const outputs = ["system.mtx", "u.vtu"].flatMap((name) => ["--out", scratch.path(name)]);
  const { unknowns } = JSON.parse((await jumpgrid("solve", example("nafems-t4"), "--json", ...outputs)).stdout);
  const [size, ...entries] = readFileSync(scratch.path("system.mtx"), "utf8")
    .split("\n")
    .filter((line) => /^\d/.test(line))
    .map((line) => words(line).map(Number));
  expect(size.slice(0, 2)).toEqual([unknowns, unknowns]);
  const values = new Map(entries.map(([row, column, value]) => [`${row} ${column}`, value]));
  const largest = entries.reduce((most, [, , value]) => Math.max(most, Math.abs(value)), 0);
  expect(
    entries.every(([row, column, value]) => Math.abs(value - (values.get(`${column} ${row}`) ?? 0)) < 1e-11 * largest),
  ).toBe(true);
  expect(scratch.listing()).toEqual(["system.mtx", "system_b.mtx", "u.vtu"]);
});

test("a .vtu of a uniform method is refused before the solve", async () => {
  await scratch.expectFailure(
    2,
    /only cut-cell has elements/,
    "solve",
    example("motz"),
    "--cells",
    "16",
    "--out",
    scratch.path("u.vtu"),
  );
});

test("eigen and effective take an accuracy and a budget", async () => {
  const spectrum = JSON.parse((await jumpgrid("eigen", example("l-shape"), ...words("--accuracy 1e-5 --json"))).stdout);
  expect(Math.abs(spectrum.eigenvalues[0] / 9.6397238440219 - 1)).toBeLessThan(spectrum.estimatedError);
  const { stdout, stderr } = await jumpgrid(
    "effective",
    example("checkerboard"),
    ...words("--accuracy 1e-7 --max-unknowns 4000"),
  );
  expect(stdout).toMatch(/accuracy NOT reached/);
  expect(stderr).toMatch(/budget of 4000 unknowns/);
  await scratch.expectFailure(2, /--max-unknowns: must be at least/, "solve", example("motz"), "--max-unknowns", "10");
});
