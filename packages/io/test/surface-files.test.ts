import { InputError, type Box, type Solution } from "@jumpgrid/core";
import vtkXMLPolyDataReader from "@kitware/vtk.js/IO/XML/XMLPolyDataReader.js";
import { expect, test } from "vitest";
import { toPvd } from "../src/pvd.js";
import { toVtp } from "../src/vtp.js";
import { knownSolution, withinDomain, type Formula } from "./known-solution.js";

const cube = (dimension: number): Box => Array.from({ length: dimension }, () => [-1, 1]);
const ball: Formula = (x, y, z) => Math.hypot(x, y, z) - 0.6;
const sides: [Formula, Formula] = [(x) => x, (x, y) => 5 + x * y];

async function read(solution: Solution) {
  const reader = vtkXMLPolyDataReader.newInstance();
  reader.parseAsArrayBuffer((await toVtp(solution)).slice().buffer);
  const data = reader.getOutputData(0);
  const coordinates: number[] = [...data.getPoints().getData()];
  return {
    data,
    points: Array.from({ length: coordinates.length / 3 }, (_, k) => coordinates.slice(3 * k, 3 * k + 3)),
    array: (name: string): number[] => [...data.getPointData().getArrayByName(name).getData()],
  };
}

test.each([1, 2, 3])("vtk.js reads back a closed interface in %iD, with both sides' values", async (dimension) => {
  const real = knownSolution(cube(dimension), 8, ball, sides);
  const imaginary = knownSolution(cube(dimension), 8, ball, [sides[1], sides[0]]);
  const { data, points, array } = await read({ ...real, imaginary });
  // By Euler's formula, a sphere through n points has 2n − 4 triangles.
  const counts = [0, 0, 0];
  counts[dimension - 1] = [2, points.length, 2 * points.length - 4][dimension - 1];
  expect([data.getNumberOfVerts(), data.getNumberOfLines(), data.getNumberOfPolys()]).toEqual(counts);
  points.flat().forEach((along, k) => expect(array("normal")[k]).toBeCloseTo(along / 0.6, 8));
  ["inside", "outside"].forEach((side, region) => {
    expect(array(`u_${side}`)).toEqual(points.map(([x, y, z]) => sides[region](x, y, z)));
    expect(array(`u_${side}_imaginary`)).toEqual(points.map(([x, y, z]) => sides[1 - region](x, y, z)));
    expect(array(`region_${side}`)).toEqual(points.map(() => region));
    for (const flux of array(`flux_${side}`)) expect(flux).toBeCloseTo(0.6 * (region + 1), 8);
  });
});

test("the curved boundary stays closed where an interface ends on it, and has no outside values", async () => {
  const { data, array } = await read(
    withinDomain(
      knownSolution(cube(2), 8, (x) => x - 0.1, sides),
      ball,
    ),
  );
  const isBoundary = array("region_outside").map((region) => region === 2);
  expect(array("u_outside").map(Number.isNaN)).toEqual(isBoundary);
  expect(isBoundary.filter((flag) => !flag)).toHaveLength(5);
  expect(data.getNumberOfLines()).toBe(isBoundary.length - 1);
});

test("a solution without surfaces gives an empty file", async () => {
  expect((await read(knownSolution(cube(2), 4, () => 1, sides))).points).toEqual([]);
});

test("a collection lists times exactly, numbers the parts of one time, and escapes names", () => {
  const entries = [
    { time: 0, file: "a.vti" },
    { time: 0, file: "a.vtp" },
    { time: 1 / 3, file: 'R&D "1".vti' },
  ];
  const text = new TextDecoder().decode(toPvd(entries));
  expect(text).toContain('<VTKFile type="Collection"');
  expect(text.match(/<DataSet .*/g)).toEqual([
    '<DataSet timestep="0" part="0" file="a.vti"/>',
    '<DataSet timestep="0" part="1" file="a.vtp"/>',
    '<DataSet timestep="0.3333333333333333" part="0" file="R&amp;D &quot;1&quot;.vti"/>',
  ]);
  expect(() => toPvd([{ time: NaN, file: "a.vti" }])).toThrow(InputError);
});
