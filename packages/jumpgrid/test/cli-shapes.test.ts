import { encode } from "fast-png";
import { expect, test } from "vitest";
import { scratchDirectory } from "./scratch.js";
import { jumpgrid, words } from "./terminal.js";

const { path, file, expectFailure } = scratchDirectory();

async function solved(problem: string, flags: string) {
  const { status, stdout, stderr } = await jumpgrid("solve", file(problem), ...words(flags), "--json");
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const SIDES = "inside: { diffusion: 10, exact: x*y }\noutside: { exact: x^2 - y }\n";

test("a mesh beside the problem file gives the exact answer for quadratics", async () => {
  const corners = "v .6 0 0\nv -.7 0 0\nv 0 .7 0\nv 0 -.6 0\nv 0 0 .7\nv 0 0 -.7\n";
  file(
    corners + [1, 2].flatMap((a) => [3, 4].flatMap((b) => [5, 6].map((c) => `f ${a} ${b} ${c}\n`))).join(""),
    "Body.OBJ",
  );
  const result = await solved(
    `format: 1\nbox: [[-1, 1], [-1, 1], [-1, 1]]\ninterface: { mesh: Body.OBJ }\n${SIDES}`,
    "--cells 12 --order 2",
  );
  expect(result.errors.maxError).toBeLessThan(1e-7);
});

test("a result serves as a level set, and is not overwritten by the solve that reads it", async () => {
  const box = "format: 1\nbox: [[-1, 1], [-1, 1]]\n";
  await solved(`${box}material: { exact: x^2 + 3*(y - 0.1)^2 - 0.5 }\n`, `--cells 12x9 --out ${path("level.npy")}`);
  const problem = (shape: string) =>
    `${box}interface: ${shape}\ninside: { diffusion: 10 }\noutside: {}\nboundary: { type: dirichlet, value: x + y }\n`;
  const [sampled, exact] = [
    await solved(problem("{ samples: level.npy }"), "--cells 32 --probe 0.3,0.2"),
    await solved(problem("{ levelSet: x^2 + 3*(y - 0.1)^2 - 0.5 }"), "--cells 32 --probe 0.3,0.2"),
  ];
  expect(sampled.probes[0].value).toBeCloseTo(exact.probes[0].value, 6);
  await expectFailure(
    2,
    /overwrite a file that the problem reads/,
    "solve",
    file(problem("{ samples: level.npy }")),
    "--out",
    path("level.npy"),
  );
  await expectFailure(
    2,
    /:3: interface\.samples: gone\.npy: cannot read/,
    "solve",
    file(problem("{ samples: gone.npy }")),
  );
});

test("an image is solved on its own pixels, and layers add their resistances", async () => {
  file(encode({ width: 5, height: 1, channels: 1, data: Uint8Array.of(0, 9, 9, 0, 0) }), "layers.png");
  const result = await solved(
    `format: 1
box: [[0, 5], [0, 1]]
interface: { image: { file: layers.png, label: 9 } }
inside: { diffusion: 4 }
outside: {}
boundary: [{ side: [xmin, xmax], type: dirichlet, value: x }, { type: neumann, value: 0 }]
`,
    "--probe 3.5,0.5",
  );
  expect([result.method, result.cells[0] % 5]).toEqual(["cut-cell", 0]);
  expect(result.probes[0].value).toBeCloseTo((5 * 2) / 3.5, 6);
});
