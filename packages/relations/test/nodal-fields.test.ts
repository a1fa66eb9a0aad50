import { addFields, createGrid, type Field, multiplyFields, type Problem } from "@jumpgrid/core";
import { type Layout, layOut } from "@jumpgrid/geometry";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { nodalFields, nodalValues } from "@jumpgrid/relations";
import fc from "fast-check";
import { expect, test } from "vitest";

const SIDE = [-1, 1];

interface Sampled {
  readonly problem: Problem;
  readonly layout: Layout;
  readonly exact: readonly Field[];
  readonly fields: Field[];
}

async function sample(spec: Omit<ProblemSpec, "format">, cells: number, order: number): Promise<Sampled> {
  const { problem, exact = [] } = compileProblem({ format: 1, ...spec });
  const layout = await layOut(problem, createGrid(problem.box, cells));
  const values = nodalValues(layout, exact).map((value, node) => (layout.regions[node] < exact.length ? value : NaN));
  return { problem, layout, exact, fields: nodalFields(problem, layout, values, order) };
}

function expectSame(field: Field, exact: Field, x: number, y: number, z: number): void {
  expect(field.at(x, y, z)).toBeCloseTo(exact.at(x, y, z), 9);
  const [found, wanted] = [new Float64Array(3), new Float64Array(3)];
  field.gradient(found, x, y, z);
  exact.gradient(wanted, x, y, z);
  found.forEach((slope, axis) => expect(slope).toBeCloseTo(wanted[axis], 7));
}

test.each([
  [1, 6],
  [2, 4],
  [3, 2],
])("in %iD, polynomials of degree %i are exact on each side, up to the interface", async (dimension, order) => {
  const [y, z] = [dimension > 1 ? "y" : "0", dimension > 2 ? "z" : "0"];
  const spec = {
    box: new Array<number[]>(dimension).fill(SIDE),
    interface: { ball: { center: [0.01, 0.02, 0.03].slice(0, dimension), radius: 0.45 } },
    inside: { exact: `(x - ${y} + ${z}/2)^${order}` },
    outside: { exact: `3 + (x/2 + ${y} - ${z})^${order}` },
  };
  const { layout, exact, fields } = await sample(spec, dimension === 3 ? 12 : 32, order);
  for (const { x, y, z } of [...layout.crossings.values()].flat()) {
    for (const region of [0, 1]) expectSame(fields[region], exact[region], x, y, z);
  }
  const coordinate = fc.double({ min: 0.5, max: 1, noNaN: true });
  const anywhere = fc.property(coordinate, coordinate, coordinate, (x, y, z) =>
    expectSame(fields[1], exact[1], x, dimension > 1 ? -y : 0, dimension > 2 ? z : 0),
  );
  fc.assert(anywhere, { seed: 1, numRuns: 30 });
});

test("two bodies less than a cell apart keep their own values", async () => {
  const domain = { union: [-0.46, 0.46].map((x) => ({ ball: { center: [x + 0.05, 0], radius: 0.45 } })) };
  const { fields } = await sample(
    { box: [SIDE, SIDE], domain, material: { exact: "if(x < 0.05, x*y, 5 + x^2)" } },
    20,
    2,
  );
  expect(fields[0].at(0.039, 0.01, 0)).toBeCloseTo(0.00039, 10);
  expect(fields[0].at(0.061, 0.01, 0)).toBeCloseTo(5 + 0.061 ** 2, 10);
});

test("a layer that holds no node takes its neighbours' values", async () => {
  const spec = { box: [SIDE], interface: { block: [[0.02, 0.06]] }, inside: { exact: 0 }, outside: { exact: 7 } };
  expect((await sample(spec, 16, 4)).fields[0].at(0.04, 0, 0)).toBe(7);
});

test("nodes are read as they are, and lines agree with points", async () => {
  const { problem, layout } = await sample({ box: [SIDE, SIDE], material: { exact: 0 } }, 8, 4);
  const values = Float64Array.from({ length: layout.grid.size }, (_, node) => Math.sin(node ** 2));
  const [field] = nodalFields(problem, layout, values, 4);
  expect(nodalValues(layout, [field])).toEqual(values);
  const [xs, line] = [Float64Array.of(-1, -0.3, 0.25), new Float64Array(3)];
  field.line(line, xs, 0, 3, 0.5, 0);
  expect(line).toEqual(xs.map((x) => field.at(x, 0.5, 0)));
});

test("sums and products of complex fields follow the rules of arithmetic and differentiation", () => {
  const field = (exact: string): Field =>
    compileProblem({ format: 1, box: [SIDE], complex: true, material: { exact } }).exact![0];
  const [a, b] = [field("x + i*x^2"), field("exp(i*x)")];
  const [found, wanted] = [addFields(multiplyFields(a, b), multiplyFields(a, 2)), field("(x + i*x^2)*(exp(i*x) + 2)")];
  expectSame(found, wanted, 0.3, 0, 0);
  expectSame(found.imaginary!, wanted.imaginary!, 0.3, 0, 0);
  const line = new Float64Array(2);
  found.line(line, Float64Array.of(0, 0.3), 0, 2, 0, 0);
  expect(line[1]).toBeCloseTo(wanted.at(0.3, 0, 0), 12);
});
