import { createGrid, InputError, type Box, type Field, type Problem, type Solution } from "@jumpgrid/core";
import { expect, test } from "vitest";
import { fittedOrder, measureDifference, measureErrors } from "../src/index.js";

/** The field offset + slopes·(x, y, z). */
function plane(offset: number, slopes: number[]): Field {
  const at = (...point: number[]): number => slopes.reduce((sum, slope, axis) => sum + slope * point[axis], offset);
  return {
    at,
    line(out, xs, from, to, y, z) {
      for (let i = from; i < to; i++) out[i] = at(xs[i], y, z);
    },
    gradient: (out) => out.set(slopes),
  };
}

/** Samples the first field where x < split, and the second elsewhere. */
function sampled(box: Box, cells: number | number[], fields: Field[], split = 0.5): Solution {
  const grid = createGrid(box, cells);
  const [xs, ys, zs] = grid.coordinates.map((axis) => [...axis]);
  const points = zs.flatMap((z) => ys.flatMap((y) => xs.map((x) => [x, y, z] as const)));
  const regions = Uint8Array.from(points, ([x]) => (x < split ? 0 : 1));
  const slopes = fields.map((field) => {
    const out = new Float64Array(3);
    field.gradient(out, 0, 0, 0);
    return out;
  });
  const gradients = (): Float64Array[] => box.map((_, axis) => Float64Array.from(regions, (own) => slopes[own][axis]));
  return {
    problem: { regions: { length: 2 } } as Problem,
    grid,
    regions,
    values: Float64Array.from(points, (point, node) => fields[regions[node]].at(...point)),
    gradients,
    fluxes: gradients,
    at: ([x, y = 0, z = 0], side) => {
      const region = Number(side);
      return { region, value: fields[region].at(x, y, z), gradient: [], flux: [] };
    },
  };
}

const boxOf = (dimension: number): Box => [1, 2, 3].slice(0, dimension).map((high) => [0, high]);
const exact = [plane(1, [1, 2, 3]), plane(-7, [2, 0, 1])];

test.each([1, 2, 3])("each node is compared with its own region's field in %iD", (dimension) => {
  const errors = measureErrors(sampled(boxOf(dimension), 5, exact), exact);
  expect(Object.values(errors)).toEqual(new Array(7).fill(0));
});

test.each([1e-200, 1, 1e200])("norms follow their definitions at size %d", (unit) => {
  // Nine nodes and cells of area 1/2; the exact value is 2, and the errors are 3 and −4 at two nodes.
  const fields = [plane(2 * unit, [0, 0]), plane(2 * unit, [0, 0])];
  const solution = sampled(boxOf(2), 2, fields);
  solution.values[0] += 3 * unit;
  solution.values[4] -= 4 * unit;
  const errors = measureErrors(solution, fields, { gradients: false });
  expect(errors.maxError / unit).toBeCloseTo(4, 14);
  expect(errors.relativeMaxError).toBeCloseTo(2, 14);
  expect(errors.rmsError / unit).toBeCloseTo(5 / 3, 14);
  expect(errors.l2Error / unit).toBeCloseTo(5 * Math.SQRT1_2, 14);
  expect(errors.relativeL2Error).toBeCloseTo(5 / 6, 14);
  expect(errors).not.toHaveProperty("gradientMaxError");
});

test("gradient errors take the largest component, and the Euclidean length in L2", () => {
  const solution = sampled(boxOf(2), 2, [plane(1, [4, -2, 3]), exact[1]]);
  const errors = measureErrors(solution, exact);
  expect(errors.gradientMaxError).toBe(4);
  expect(errors.gradientL2Error).toBeCloseTo(Math.sqrt(0.5 * 3 * 25), 14);
});

test("NaN is skipped outside the domain, and never hidden inside it", () => {
  const solution = sampled(boxOf(1), 4, exact);
  solution.values[2] = NaN;
  solution.values[3] += 1;
  expect(Object.values(measureErrors(solution, exact, { gradients: false }))).toEqual(new Array(5).fill(NaN));
  expect(() => measureErrors(solution, exact.slice(0, 1))).toThrow(InputError);
  solution.regions[2] = 2;
  expect(measureErrors(solution, exact, { gradients: false }).rmsError).toBe(0.5);
});

test.each([[[8, 8, 8]], [[6, 7, 4]]])("differences stay on one side of the interface, against %j cells", (cells) => {
  const shifted = [plane(1.25, [1, 2, 3]), plane(-6.75, [2, 0, 1])];
  // The finer solution puts the nodes at x = 1/2 on the other side.
  const difference = measureDifference(sampled(boxOf(3), 4, exact), sampled(boxOf(3), cells, shifted, 0.51));
  expect(difference.maxDifference).toBeCloseTo(0.25, 14);
  expect(difference.l2Difference).toBeCloseTo(0.25 * Math.sqrt((125 * 6) / 64), 14);
});

test("differences read shared nodes directly, and need one box", () => {
  const coarse = sampled(boxOf(2), 2, exact);
  const fine = sampled(boxOf(2), 4, exact);
  fine.values[12] += 1;
  fine.values[13] += 9;
  expect(measureDifference(coarse, fine).maxDifference).toBe(1);
  expect(() => measureDifference(coarse, sampled(boxOf(3), 4, exact))).toThrow(InputError);
});

test("the fitted order is the exponent of a power law", () => {
  const cells = [10, 25, 32, 100];
  const errors = cells.map((count) => 7 * count ** -3.5);
  expect(fittedOrder(cells, errors)).toBeCloseTo(3.5, 13);
  expect(fittedOrder([8, 16, 32], [1, 0.9, 1 / 16])).toBeCloseTo(2, 13);
  expect(fittedOrder([8, 16], [1, 0])).toBeNaN();
  expect(() => fittedOrder([8, 8], [1, 2])).toThrow(InputError);
  expect(() => fittedOrder([8, 16], [1])).toThrow(InputError);
});

test("complex errors count by their modulus", () => {
  const shifted = (offset: number) => [plane(offset, [offset, 0, 0]), plane(offset, [offset, 0, 0])];
  const complex = (real: number, imaginary: number) => ({
    ...sampled(boxOf(1), 4, shifted(real)),
    imaginary: sampled(boxOf(1), 4, shifted(imaginary)),
  });
  const fields = shifted(6).map((field) => ({ ...field, imaginary: shifted(8)[0] }));
  expect(measureErrors(complex(9, 12), fields)).toMatchObject({
    maxError: 10,
    relativeMaxError: 0.5,
    gradientMaxError: 5,
  });
  expect(measureDifference(complex(9, 12), complex(6, 8)).maxDifference).toBe(10);
});

test("each floating part may differ by its own constant, and no other part may", () => {
  const shifted = sampled(boxOf(1), 4, [plane(4, [1, 2, 3]), plane(-9, [2, 0, 1])]);
  const errorsWith = (parts: number[]) => {
    const solution = { ...shifted, floating: Int32Array.from(parts) };
    return [
      measureErrors(solution, exact).maxError,
      measureDifference(solution, sampled(boxOf(1), 8, exact)).maxDifference,
    ];
  };
  expect(errorsWith([0, 0, 1, 1, 1])).toEqual([0, 0]);
  expect(errorsWith([0, 0, -1, -1, -1])).toEqual([2, 2]);
});

test("the exact solution is not evaluated where the computed one is infinite", () => {
  const solution = sampled(boxOf(1), 4, exact);
  solution.values[3] = Infinity;
  const singular = exact.map((field): Field => ({
    ...field,
    line(out, xs, from, to, y, z) {
      expect(xs.slice(from, to)).not.toContain(0.75);
      field.line(out, xs, from, to, y, z);
    },
    gradient(out, x, y, z) {
      expect(x).not.toBe(0.75);
      field.gradient(out, x, y, z);
    },
  }));
  expect(Object.values(measureErrors(solution, singular))).toEqual(new Array(7).fill(0));
  const regular = sampled(boxOf(1), 4, exact);
  expect(measureDifference(solution, regular).maxDifference).toBe(0);
  expect(measureDifference(regular, solution).maxDifference).toBe(0);
});
