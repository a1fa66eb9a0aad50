import { createGrid } from "@jumpgrid/core";
import { complex } from "@jumpgrid/core/complex";
import { layOut } from "@jumpgrid/geometry";
import { differenceWeights } from "@jumpgrid/linalg";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { describe, expect, test } from "vitest";
import { BoxClosure } from "../src/closure/box-closure.js";
import { ghostRows } from "../src/closure/ghost-rows.js";

const closeTo = (values: number[]): unknown[] => values.map((value): unknown => expect.closeTo(value, 12));

describe("ghostRows", () => {
  test("gives the rows printed after (38), whose datum is the inward slope", () => {
    const { real } = ghostRows([0, -1], 0.5, 2, 3);
    expect([...real[0]]).toEqual(closeTo([-10 / 3, 6, -2, 1 / 3, -4 * 0.5]));
    expect([...real[1]]).toEqual(closeTo([-80 / 3, 40, -15, 8 / 3, -20 * 0.5]));
  });

  test.each([1, 2, 3, 7])("makes the condition hold on the nodes −m … max(L, m) for L = %i", (L) => {
    const h = 0.3;
    const terms = [complex(2, 1), complex(-1, 0.5), complex(0.7, -0.2)];
    const { nodes, real, imaginary } = ghostRows(terms, h, 5, L);
    const known = Array.from({ length: nodes + 1 }, (_, j) => Math.sin(j * j + 1));
    const dot = (row: Float64Array): number => row.reduce((sum, weight, j) => sum + weight * known[j], 0);
    for (let m = 1; m <= 5; m++) {
      const offsets = Array.from({ length: m + Math.max(L, m) + 1 }, (_, j) => m - j);
      let [p, q] = [0, 0];
      terms.forEach(({ re: a, im: b }, d) =>
        differenceWeights(offsets, d).forEach((weight, j) => {
          const [re, im] = j < m ? [dot(real[m - j - 1]), dot(imaginary![m - j - 1])] : [known[j - m], 0];
          p += (weight * (a * re - b * im)) / h ** d;
          q += (weight * (a * im + b * re)) / h ** d;
        }),
      );
      expect(Math.hypot(p - known[nodes], q)).toBeLessThan(1e-9);
    }
  });

  test("mirrors at a Neumann face if M = L = 1", () => {
    expect([...ghostRows([0, 1], 1, 1, 1).real[0]]).toEqual(closeTo([0, 1, 2]));
  });
});

/** The largest error, over every face node, of the ghosts made from the exact solution. */
async function ghostError(spec: ProblemSpec, cells: number[], ghosts: number, L: number): Promise<number> {
  const { problem, exact } = compileProblem(spec);
  const grid = createGrid(problem.box, cells);
  const layout = await layOut(problem, grid);
  const closure = new BoxClosure(problem, layout, ghosts, L);
  let worst = 0;
  for (let side = 0; side < 2 * grid.dimension; side++) {
    const axis = side >> 1;
    for (let node = 0; node < grid.size; node++) {
      const indices = grid.strides.map((stride, a) => Math.floor(node / stride) % grid.nodes[a]);
      if (indices[axis] !== (side & 1) * grid.cells[axis]) continue;
      const inwards = (steps: number): readonly number[] => {
        const [x, y, z] = indices.map(
          (index, a) => grid.coordinates[a][index] + (a === axis ? (1 - 2 * (side & 1)) * steps * grid.spacing[a] : 0),
        );
        const field = exact![layout.regions[node]];
        return [field.at(x, y, z), field.imaginary?.at(x, y, z) ?? 0];
      };
      const { nodes, real, imaginary } = closure.rows(node, side);
      const datum = closure.datum(node, side);
      const values = [...Array.from({ length: nodes }, (_, j) => inwards(j)), [datum.re, datum.im]];
      real.forEach((row, m) => {
        let [p, q] = inwards(-m - 1);
        values.forEach(([a, b], j) => {
          p -= row[j] * a - (imaginary?.[m][j] ?? 0) * b;
          q -= row[j] * b + (imaginary?.[m][j] ?? 0) * a;
        });
        worst = Math.max(worst, Math.hypot(p, q));
      });
    }
  }
  return worst;
}

describe("BoxClosure", () => {
  test("is exact to degree L + 1 with variable, complex coefficients and every kind of face", async () => {
    const spec: ProblemSpec = {
      complex: true,
      box: [
        [0, 1],
        [-1, 0.5],
        [0, 0.7],
      ],
      material: {
        diffusion: "2 + x*y + z + i*x",
        velocity: ["y", "1 + i", "x*z"],
        reaction: "3*i - x",
        exact: "(x + 0.3*y - z)^5 + i*x^2*y^2*z",
      },
      boundary: [
        { side: "xmax", type: "robin", a: "1 + i*y", b: "2 - i" },
        { side: "ymin", where: "x > 0.45", type: "neumann" },
        { type: "dirichlet" },
      ],
    };
    expect(await ghostError(spec, [5, 6, 4], 3, 4)).toBeLessThan(1e-8);
  });

  test("differentiates boundary values on their own side of an interface", async () => {
    const spec: ProblemSpec = {
      box: [
        [0, 1],
        [0, 1],
      ],
      interface: { levelSet: "x - 0.43" },
      inside: { diffusion: 5, exact: "x^3*y" },
      outside: { exact: "1 + y^2 - x^4" },
      boundary: { type: "dirichlet", value: "if(x < 0.43, x^3*y, 1 + y^2 - x^4)" },
    };
    expect(await ghostError(spec, [10, 8], 2, 3)).toBeLessThan(1e-9);
  });
});
