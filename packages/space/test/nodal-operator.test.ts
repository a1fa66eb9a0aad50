import {
  createGrid,
  createSpace,
  type LinearSystem,
  type Problem,
  type Scheme,
  type Solution,
  type StageOptions,
} from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { assembleSparse, factorSparse, sparseOperator } from "@jumpgrid/linalg";
import { compileProblem } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import {
  borderedSystem,
  cellShare,
  cutPaths,
  findNullSpace,
  linearTolerance,
  measureResolution,
  neighbour,
  nodalOperator,
  type NodalSpace,
  onNodes,
  resolutionNotices,
  Unknowns,
} from "../src/index.js";
import { splitBordered } from "../src/null-space/bordered-system.js";

const CELLS = 32;
const insulated = { type: "neumann", value: 0 };
const problemOf = (spec: object): Problem => compileProblem({ box: [[0, 1]], material: {}, ...spec }).problem;

/** Linear interpolation between the nodes. */
function polyline(problem: Problem, { grid, regions }: Layout, values: Float64Array): Solution {
  const at = ([x]: readonly number[]) => {
    const left = Math.min(Math.floor(x * CELLS), CELLS - 1);
    const slope = (values[left + 1] - values[left]) * CELLS;
    return { region: 0, value: values[left] + slope * (x - left / CELLS), gradient: [slope], flux: [slope] };
  };
  return { problem, grid, regions, values, at, gradients: () => [], fluxes: () => [] };
}

/** Finite volumes for −u″ = f, with insulated ends wherever they are not Dirichlet or periodic. */
const threePoint = {
  obstacles: () => [],
  discretize: onNodes((problem, layout, options) => {
    const unknowns = new Unknowns(problem, layout);
    const matrix = assembleSparse(unknowns.size, (node, add) => {
      if (unknowns.dirichletSides.has(node) || unknowns.original(node) !== node) return add(node, 1);
      for (const other of [-1, 1].map((step) => neighbour(unknowns, node, 0, step))) {
        if (other < 0) continue;
        add(node, CELLS ** 2);
        add(other, -(CELLS ** 2));
      }
    });
    return nodalOperator(
      {
        unknowns,
        order: 2,
        system: { operator: sparseOperator(matrix), matrix: () => matrix },
        completeRightSide(sources) {
          for (const node of unknowns.faceConditions.keys()) sources[node] *= cellShare(unknowns, node);
        },
        extend: (data, values) => polyline(data, layout, values),
      },
      options,
    );
  }),
} as Scheme;

function solveDirectly(system: LinearSystem): Float64Array {
  const x = new Float64Array(system.operator.size);
  factorSparse(system.matrix!()).solve(system.rightSide, x);
  return x;
}

async function spaceOf(problem: Problem, cells = CELLS): Promise<NodalSpace> {
  return (await createSpace(threePoint, problem, createGrid(problem.box, cells))) as NodalSpace;
}

async function solved(spec: object, options?: StageOptions): Promise<Solution> {
  const problem = problemOf(spec);
  const operator = await (await spaceOf(problem)).assemble(problem, options);
  const load = await operator.load(problem);
  return load.solution(solveDirectly(operator.system));
}

async function unknownsOf(spec: object): Promise<Unknowns> {
  const problem = problemOf(spec);
  return new Unknowns(problem, (await spaceOf(problem)).layout);
}

function errorOf({ values }: Solution, exact: (x: number) => number): number {
  return Math.max(...values.map((value, node) => Math.abs(value - exact(node / CELLS))));
}

test("each load has its own source and Dirichlet values, and an earlier one keeps them", async () => {
  const [cubic, parabola] = ["x^3 + 2", "5 - 3*x^2"].map((exact) => problemOf({ material: { exact } }));
  const operator = await (await spaceOf(cubic)).assemble(cubic);
  const first = await operator.load(cubic);
  const x = solveDirectly(operator.system);
  const second = await operator.load(parabola);
  expect(errorOf(second.solution(solveDirectly(operator.system)), (t) => 5 - 3 * t ** 2)).toBeLessThan(1e-12);
  expect(errorOf(first.solution(x), (t) => t ** 3 + 2)).toBeLessThan(1e-12);
  expect(operator.unknowns).toBe(CELLS - 1);
});

test.each([
  ["insulated", insulated],
  ["periodic", { type: "periodic" }],
])("with %s ends, a cosine is the discrete eigenvector with zero mean", async (_, boundary) => {
  const solution = await solved({ material: { source: "cos(2*pi*x)" }, boundary });
  const eigenvalue = (2 * CELLS * Math.sin(Math.PI / CELLS)) ** 2;
  // The mean is found by quadrature, whose error is a small constant.
  const level = solution.values[CELLS / 4];
  expect(Math.abs(level)).toBeLessThan(1e-6);
  expect(errorOf(solution, (x) => level + Math.cos(2 * Math.PI * x) / eigenvalue)).toBeLessThan(1e-12);
  expect(solution.notices?.map(({ code }) => code)).toEqual(["zero-mean"]);
});

test("a small imbalance is removed as a uniform source, and reported", async () => {
  const balanced = await solved({ material: { source: "cos(pi*x)" }, boundary: insulated });
  const offset = await solved({ material: { source: "cos(pi*x) + 0.01" }, boundary: insulated });
  expect(errorOf(offset, (x) => balanced.values[x * CELLS])).toBeLessThan(1e-12);
  expect(offset.notices?.[0].figures?.imbalance).toBe(0.01);
});

test("a large imbalance is refused, unless any solution up to a constant will do", async () => {
  const spec = { material: { source: "cos(pi*x) + 1" }, boundary: insulated };
  await expect(solved(spec)).rejects.toThrow(/incompatible, with an imbalance of 1 /);
  const { values } = await solved(spec, { upToConstant: true });
  expect(values[0] - values[CELLS]).toBeCloseTo(2 / Math.PI ** 2, 3);
});

test("in any numbering, a bordered system finds each part's mean source, and its matrix is its operator", async () => {
  const domain = { union: [{ block: [[0.1, 0.4]] }, { block: [[0.6, 0.9]] }] };
  const unknowns = await unknownsOf({ domain, boundary: insulated });
  const nodes = unknowns.runs
    .flatMap(({ from, to }) => Array.from({ length: to - from }, (_, i) => from + i))
    .reverse();
  const size = nodes.length;
  const nullSpace = findNullSpace(unknowns, {
    size,
    nodeOf: (entry) => nodes[entry],
    entryOf: (node) => nodes.indexOf(node),
  })!;
  const laplacian = assembleSparse(size, (row, add) => {
    for (const other of [row - 1, row + 1].filter((entry) => Math.abs(nodes[entry] - nodes[row]) === 1)) {
      add(row, 1);
      add(other, -1);
    }
  });
  const rightSide = Float64Array.from(nodes);
  const singular = { operator: sparseOperator(laplacian), matrix: () => laplacian, rightSide };
  const system = borderedSystem(singular, nullSpace, new Float64Array(size).fill(1));
  const x = solveDirectly(system);
  // The parts hold the nodes 4 to 12 and 20 to 28.
  expect(splitBordered(nullSpace, x).sources.map(({ re }) => re)).toEqual([
    expect.closeTo(8, 10),
    expect.closeTo(24, 10),
  ]);
  const image = new Float64Array(size);
  system.operator.apply(x, image);
  image.forEach((value, row) => expect(value).toBeCloseTo(rightSide[row], 10));
});

test("repeated assemblies share the geometry, until the boundary conditions change", async () => {
  const shapes = { interface: { block: [[0.3, 0.6]] }, material: undefined, inside: {}, outside: {} };
  const problem = problemOf({ ...shapes, boundary: insulated });
  const space = await spaceOf(problem);
  const pathsAfter = async (stated: Problem) => {
    await space.assemble(stated);
    return cutPaths(new Unknowns(stated, space.layout));
  };
  await pathsAfter(problem);
  expect(await pathsAfter({ ...problem })).toBe(await pathsAfter({ ...problem }));
  const held = problemOf({ ...shapes, boundary: { type: "dirichlet", value: 0 } });
  expect(new Unknowns(held, space.layout).count).toBe(CELLS - 1);
  expect((await space.assemble(held)).unknowns).toBe(CELLS - 1);
  expect((await space.assemble(problem)).unknowns).toBe(CELLS + 1);
});

test("the cell Péclet number is |v|h/2β, and the advised grid brings it to 1", async () => {
  const unknowns = await unknownsOf({
    material: { diffusion: 2, velocity: ["-512*x"], reaction: -128 },
    boundary: insulated,
  });
  expect(measureResolution(unknowns)).toMatchObject({
    peclet: { value: 4, node: CELLS },
    phases: [{ value: 8 / CELLS }],
  });
  expect(resolutionNotices(unknowns)).toMatchObject([{ code: "convection-dominates", at: [1], cells: [4 * CELLS] }]);
});

test("the tolerance falls like cells^−order, between its bounds", () => {
  const tolerances = [10, 100, 1000, 10_000].map((cells) => linearTolerance(createGrid([[0, 1]], cells), 3));
  expect(tolerances.map(Math.log10)).toEqual([-8, -8, -11, -12].map((power) => expect.closeTo(power, 10)));
});
