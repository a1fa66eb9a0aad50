import type { Box } from "@jumpgrid/core";
import vtkXMLImageDataReader from "@kitware/vtk.js/IO/XML/XMLImageDataReader.js";
import fc from "fast-check";
import { parse } from "npyjs";
import { describe, expect, test } from "vitest";
import { base64 } from "../src/bytes.js";
import { toCsv } from "../src/csv.js";
import { toNpy } from "../src/npy.js";
import { toVti } from "../src/vti.js";
import { knownSolution, type Formula } from "./known-solution.js";

const box: Box = [
  [-1, 2],
  [1e-9, 3e-9],
  [-1e6, 0],
];
const cells = [7, 3, 4];
const inside: Formula = (x, y, z) => Math.sin(x) + 1e9 * y + 1e-7 * z;
const outside: Formula = (x, y, z) => 10 - inside(x, y, z);
const exact: Formula = (x, y, z) => (x < 0.4 ? inside : outside)(x, y, z);
const bufferOf = (bytes: Uint8Array) => bytes.slice().buffer;

function readCsv(bytes: Uint8Array) {
  const [header, ...lines] = new TextDecoder().decode(bytes).trimEnd().split("\n");
  return { names: header.split(","), rows: lines.map((line) => line.split(",").map(Number)) };
}

describe.each([1, 2, 3])("in %iD", (dimension) => {
  const solution = knownSolution(box.slice(0, dimension), cells.slice(0, dimension), (x) => x - 0.4, [inside, outside]);
  const { grid } = solution;
  const [xs, ys, zs] = grid.coordinates.map((coordinates) => [...coordinates]);

  test("entry [i, j, k] of the NumPy array is u at (xᵢ, yⱼ, zₖ)", () => {
    const bytes = toNpy(solution);
    const array = parse(bufferOf(bytes));
    expect(array).toMatchObject({ dtype: "f8", fortranOrder: false, shape: grid.nodes.slice(0, dimension) });
    expect([...(array.data as Float64Array)]).toEqual(
      xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => exact(x, y, z)))),
    );
    expect((bytes.length - 8 * grid.size) % 64).toBe(0);
  });

  test("vtk.js reads back the grid and all four arrays", () => {
    const reader = vtkXMLImageDataReader.newInstance();
    reader.parseAsArrayBuffer(bufferOf(toVti(solution)));
    const image = reader.getOutputData(0);
    const array = (name: string) => [...image.getPointData().getArrayByName(name).getData()];
    const tuples = (columns: readonly Float64Array[]) =>
      [...solution.values].flatMap((_, node) => [0, 1, 2].map((axis) => columns[axis]?.[node] ?? 0));
    expect(image.getDimensions()).toEqual(grid.nodes);
    expect(image.getOrigin()).toEqual([xs[0], ys[0], zs[0]]);
    expect(image.getSpacing()).toEqual(grid.spacing);
    expect(array("u")).toEqual([...solution.values]);
    expect(array("region")).toEqual([...solution.regions]);
    expect(array("gradient")).toEqual(tuples(solution.gradients()));
    expect(array("flux")).toEqual(tuples(solution.fluxes()));
  });

  test("each CSV row gives a node's coordinates, value and region exactly", () => {
    const { names, rows } = readCsv(toCsv(solution));
    const row = (x: number, y: number, z: number) => [
      ...[x, y, z].slice(0, dimension),
      exact(x, y, z),
      x < 0.4 ? 0 : 1,
    ];
    expect(names).toEqual([...["x", "y", "z"].slice(0, dimension), "u", "region"]);
    expect(rows).toEqual(zs.flatMap((z) => ys.flatMap((y) => xs.map((x) => row(x, y, z)))));
  });
});

test("a CSV table of many chunks keeps every row, with derivatives on request", () => {
  const solution = knownSolution(box.slice(0, 2), 60, (x) => x, [inside, outside]);
  const { names, rows } = readCsv(toCsv(solution, { derivatives: true }));
  const column = (name: string) => Float64Array.from(rows, (row) => row[names.indexOf(name)]);
  expect(column("u")).toEqual(solution.values);
  expect([column("gradient_x"), column("gradient_y")]).toEqual(solution.gradients());
  expect([column("flux_x"), column("flux_y")]).toEqual(solution.fluxes());
});

test("NaN survives in NumPy and CSV files", () => {
  const solution = knownSolution([[0, 1]], 2, (x) => x - 0.25, [() => NaN, () => 1]);
  expect([...(parse(bufferOf(toNpy(solution))).data as Float64Array)]).toEqual([NaN, 1, 1]);
  expect(new TextDecoder().decode(toCsv(solution))).toBe("x,u,region\n0,NaN,0\n0.5,1,1\n1,1,1\n");
});

test("base64 agrees with Node's at every length", () => {
  const agrees = (bytes: Uint8Array) => Buffer.from(base64(bytes)).toString() === Buffer.from(bytes).toString("base64");
  fc.assert(fc.property(fc.uint8Array(), agrees), { seed: 1 });
});

test("a complex solution keeps both parts in every format", () => {
  const real = knownSolution(box.slice(0, 1), 5, (x) => x, [inside, outside]);
  const imaginary = knownSolution(box.slice(0, 1), 5, (x) => x, [outside, inside]);
  const solution = { ...real, imaginary };

  const bytes = toNpy(solution);
  expect(new TextDecoder().decode(bytes)).toContain("{'descr': '<c16', 'fortran_order': False, 'shape': (6,), }");
  const pairs = new Float64Array(bufferOf(bytes), bytes.length - 6 * 16);
  expect([...pairs]).toEqual([...real.values].flatMap((u, node) => [u, imaginary.values[node]]));

  const { names, rows } = readCsv(toCsv(solution, { derivatives: true }));
  const column = (name: string) => Float64Array.from(rows, (row) => row[names.indexOf(name)]);
  expect([column("u"), column("u_imaginary")]).toEqual([real.values, imaginary.values]);
  expect([column("flux_x_imaginary")]).toEqual(imaginary.fluxes());

  const reader = vtkXMLImageDataReader.newInstance();
  reader.parseAsArrayBuffer(bufferOf(toVti(solution)));
  expect(reader.getOutputData(0).getPointData().getArrayByName("u_imaginary").getData()).toEqual(imaginary.values);
});
