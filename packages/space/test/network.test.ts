import { createGrid } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { Workspace } from "@jumpgrid/kernels";
import { sparseOperator } from "@jumpgrid/linalg";
import { compileProblem } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { networkWorkspaceBytes } from "../src/network/memory.js";
import { buildNetwork } from "../src/network/network.js";
import { networkPreconditioner } from "../src/network/preconditioner.js";
import { convectionMatters, sparseForm } from "../src/network/sparse-form.js";
import { findNullSpace } from "../src/null-space/find.js";
import { Unknowns } from "../src/unknowns.js";

const disc = (radius: number, center = [0.53, 0.48]) => ({ ball: { center, radius } });
const dirichlet = { type: "dirichlet", value: 0 };
const neumann = { type: "neumann", value: 0 };
const robin = { type: "robin", a: 3, b: 1, value: 0 };
const torus = { side: ["xmin", "xmax", "ymin", "ymax"], type: "periodic" };

async function unknownsOf(spec: object, cells: number[]): Promise<Unknowns> {
  const box = cells.map(() => [0, 1]);
  const { problem } = compileProblem({ format: 1, box, material: {}, boundary: dirichlet, ...spec });
  return new Unknowns(problem, await layOut(problem, createGrid(problem.box, cells)));
}

function networkOf(unknowns: Unknowns, upwind = false) {
  const algebraic = upwind || unknowns.compact;
  return buildNetwork(unknowns, { allocate: (size) => new Float64Array(size), nearest: 0.05, upwind, algebraic });
}

test("an uncut edge has the diffusion at its midpoint over h², halved in a face", async () => {
  const unknowns = await unknownsOf({ material: { diffusion: "1 + x + 2*y^2" }, boundary: neumann }, [4, 5]);
  const { conductances, reaction } = networkOf(unknowns);
  expect(conductances[0][11]).toBeCloseTo(16 * (1.375 + 2 * 0.4 ** 2), 12);
  expect(conductances[1][11]).toBeCloseTo(25 * (1.25 + 2 * 0.5 ** 2), 12);
  expect(conductances[0][1]).toBeCloseTo(8 * 1.375, 12);
  expect(reaction).toBeUndefined();
});

test.each([
  [0.3, 0.31],
  [0.25, 0.5],
  [0.1, 0.8],
])("resistances add up to ∫dx/β and the contacts across a layer from %d to %d", async (from, to) => {
  const layer = {
    name: "layer",
    shape: { block: [[from, to]] },
    material: { diffusion: 1e-3 },
    jump: { resistance: 7 },
  };
  const { conductances } = networkOf(await unknownsOf({ regions: [layer], material: { diffusion: 2 } }, [4]));
  const total = conductances[0].subarray(0, 4).reduce((sum, conductance) => sum + 4 / conductance, 0);
  expect(total / ((to - from) / 1e-3 + (1 - to + from) / 2 + 14)).toBeCloseTo(1, 13);
});

test("a curved Robin boundary conducts by its true length", async () => {
  const unknowns = await unknownsOf({ domain: disc(0.4), boundary: { ...robin, a: 1e-6 } }, [64, 64]);
  const total = networkOf(unknowns).reaction!.reduce((sum, leak) => sum + leak) / 64 ** 2;
  expect(total / (1e-6 * 2 * Math.PI * 0.4)).toBeCloseTo(1, 2);
});

test.each(
  Object.entries({
    "a Dirichlet box": {},
    "a Robin box": { boundary: robin },
    "a face that is partly Dirichlet": { boundary: [{ where: "x > 0.6", ...dirichlet }, neumann] },
    "a torus": { material: { reaction: 5 }, boundary: torus },
    "a disc through nodes": { domain: disc(0.375 + 1e-14, [0.5, 0.5]) },
    "a thin ring": { domain: { difference: [disc(0.45), disc(0.42)] }, boundary: robin },
    "a fast flow": { material: { velocity: [100, "30*x"] } },
    "flux weights": {
      regions: [{ name: "core", shape: disc(0.2), material: {}, jump: { fluxWeights: { inside: 50, outside: 1 } } }],
    },
  }),
)("cycles converge on %s, within their memory and with a bounded diagonal", async (_, spec) => {
  const cells = [48, 48];
  const unknowns = await unknownsOf(spec, cells);
  const { size, problem, layout, runs } = unknowns;
  const workspace = new Workspace(networkWorkspaceBytes(cells, problem) + 2 * (8 * size + 64));
  const { inverse, diagonal } = networkPreconditioner(unknowns, workspace);
  const upwind = convectionMatters(unknowns);
  const network = networkOf(unknowns, upwind);
  const operator = sparseOperator(sparseForm(unknowns, network, upwind).matrix);

  const [residual, correction] = [workspace.vector(size), workspace.vector(size)];
  const [error, scales] = [new Float64Array(size), new Float64Array(size).fill(1)];
  for (const { from, to, node, position } of runs) {
    for (let i = 0; i < to - from; i++) {
      error[position + i] = 1 + Math.sin((node + i) ** 2);
      scales[position + i] = network.scales[layout.regions[node + i]];
    }
  }
  const regular = diagonal.filter((_, at) => error[at] !== 0).map((entry) => entry / (4 * 48 ** 2));
  expect(Math.min(...regular)).toBeGreaterThan(0.2);
  expect(Math.max(...regular)).toBeLessThan(20);
  for (let cycle = 0; cycle < 12; cycle++) {
    operator.apply(error, residual);
    residual.forEach((entry, at) => (residual[at] = entry / scales[at]));
    inverse.apply(residual, correction);
    correction.forEach((entry, at) => (error[at] -= entry));
  }
  expect(Math.max(...error.map(Math.abs))).toBeLessThan(1e-3);
});

test("a complex residual is turned back by the phase of the diffusion", async () => {
  const answers: Float64Array[] = [];
  for (const [diffusion, real, imaginary] of [["5", 5, 0] as const, ["3 + 4*i", 3, 4] as const]) {
    const workspace = new Workspace(1 << 20);
    const { inverse } = networkPreconditioner(
      await unknownsOf({ complex: true, material: { diffusion } }, [8]),
      workspace,
    );
    const [b, x] = [workspace.vector(18), workspace.vector(18)];
    inverse.apply(b.fill(real, 1, 8).fill(imaginary, 10, 17), x);
    answers.push(x);
  }
  expect(answers[0][4]).toBeCloseTo(1 / 8, 12);
  answers[1].forEach((value, at) => expect(value).toBeCloseTo(answers[0][at], 12));
});

const twoDiscs = (gap: number) => ({ union: [disc(0.2, [0.31 - gap, 0.5]), disc(0.2, [0.71, 0.5])] });

test.each([
  ["a Dirichlet box", 0, {}],
  ["a Robin face", 0, { boundary: [{ side: "ymax", ...robin }, neumann] }],
  ["a reaction in one corner", 0, { material: { reaction: "if(x + y < 0.2, 1, 0)" }, boundary: neumann }],
  ["an imaginary reaction", 0, { complex: true, material: { reaction: "i" }, boundary: torus }],
  ["a torus", 1, { boundary: torus }],
  [
    "a stiff body behind a contact",
    1,
    {
      regions: [{ name: "body", shape: disc(0.2), material: { diffusion: 1e9 }, jump: { resistance: 1e9 } }],
      boundary: neumann,
    },
  ],
  ["two bodies that nearly touch", 2, { domain: twoDiscs(1e-6), boundary: neumann }],
  ["two bodies, one held", 1, { domain: twoDiscs(0.01), boundary: [{ where: "x > 0.8", ...dirichlet }, neumann] }],
  ["a strip along a diagonal", 1, { domain: { levelSet: "abs(x - y) - 0.02" }, boundary: neumann }],
])("%s has %d floating parts", async (_, count, spec) => {
  expect(findNullSpace(await unknownsOf(spec, [24, 24]))?.parts.length ?? 0).toBe(count);
});
