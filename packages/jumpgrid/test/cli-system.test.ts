import { readFileSync } from "node:fs";
import { readNpy } from "@jumpgrid/io";
import { expect, test } from "vitest";
import { scratchDirectory } from "./scratch.js";
import { jumpgrid, words } from "./terminal.js";

const scratch = scratchDirectory();
const DISC = `format: 1
box: [[-1, 1], [-1, 1]]
interface: { ball: { center: [0, 0], radius: 0.53 } }
inside: { diffusion: 10, source: 1 }
outside: { source: x }
boundary: { type: dirichlet, value: 0 }
`;

function readMtx(name) {
  const [banner, ...lines] = readFileSync(scratch.path(name), "utf8").trimEnd().split("\n");
  const [sizes, ...entries] = lines.filter((line) => !line.startsWith("%")).map((line) => words(line).map(Number));
  return { banner, sizes, entries };
}

test.each(["local-fit", "finite-volume"])("the solution of %s solves the system that is written", async (method) => {
  const outputs = ["system.mtx", "u.npy"].flatMap((name) => ["--out", scratch.path(name)]);
  await jumpgrid("solve", scratch.file(DISC), ...words(`--cells 14x17 --solver direct --method ${method}`), ...outputs);
  const [matrix, rightSide] = [readMtx("system.mtx"), readMtx("system_b.mtx")];
  expect([matrix.banner, matrix.sizes]).toEqual([
    "%%MatrixMarket matrix coordinate real general",
    [270, 270, matrix.entries.length],
  ]);
  expect([rightSide.banner, rightSide.sizes]).toEqual(["%%MatrixMarket matrix array real general", [270, 1]]);
  const { values } = readNpy(readFileSync(scratch.path("u.npy")));
  const residual = rightSide.entries.flat();
  expect(Math.max(...residual)).toBeGreaterThan(0.5);
  for (const [row, column, value] of matrix.entries) residual[row - 1] -= value * values[column - 1];
  expect(Math.hypot(...residual)).toBeLessThan(1e-10);
});

test.each([
  ["--ranks 2", /--ranks: add --solver petsc/],
  ["--out DIR/u.pvti", /with --solver petsc/],
  ["--solver petsc --out DIR/u.png", /write a .npy or .pvti/],
  ["--solver petsc --accuracy 1e-3", /--accuracy: cannot be used/],
  ["--solver petsc --method pim", /--method: petsc takes local-fit or finite-volume/],
  ["--solver petsc --cells 8 --ranks 9", /--ranks: .*from 1 to 8/],
  ["--solver petsc --cells 5000000", /--cells: .*name a --launcher/],
  ["--solver petsc --cells 50000 --launcher mpiexec", /--cells: .*at most 2147483647 nodes/],
  [
    "--solver petsc --python DIR/absent --out DIR/u.npy",
    /PETSc is missing.*apt-get install python3-petsc4py openmpi-bin/,
  ],
])("solve %s is refused", async (flags, message) => {
  await scratch.expectFailure(
    2,
    message,
    "solve",
    scratch.file(DISC),
    ...words(flags).map((word) => word.replace("DIR", scratch.path(""))),
  );
});

test("a problem in time has no one system", async () => {
  const file = scratch.file("format: 1\nbox: [[0, 1]]\ntime: { end: 1 }\nmaterial: { exact: x * t }");
  await scratch.expectFailure(2, /stationary/, "solve", file, "--out", scratch.path("a.mtx"));
  await scratch.expectFailure(2, /stationary/, "solve", file, "--solver", "petsc");
});
