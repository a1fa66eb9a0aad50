// A tree in which every package has its own copy of core and of the kernels, as npm nests them when versions differ.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { packages } from "../scripts/workspace.js";
import { printedBy } from "./support/installed.js";
import { emptyFolder, remove, run } from "./support/shell.js";

const COPIED = ["@jumpgrid/core", "@jumpgrid/kernels", "@jumpgrid/space"];
const project = emptyFolder();

beforeAll(() => {
  cpSync(inject("project"), project, {
    recursive: true,
    filter: (path) => !/^\/(?!node_modules|package\.json)/.test(path.slice(inject("project").length)),
  });
  packages().forEach(({ manifest: { name, dependencies = {} } }, index) => {
    for (const copied of COPIED.filter((other) => other in dependencies)) {
      const copy = join(project, "node_modules", name, "node_modules", copied);
      cpSync(join(inject("project"), "node_modules", copied), copy, { recursive: true });
      // The compiler would merge copies of one version.
      const manifest = JSON.parse(readFileSync(join(copy, "package.json"), "utf8"));
      writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, version: `0.0.${index}` }));
    }
  });
});
afterAll(() => remove(project));

test("an error from one copy is an instance of another's class", async () => {
  const script = `
    import * as core from "@jumpgrid/core";
    import { InputError, ConvergenceError } from "jumpgrid";
    const error = new core.InputError("wrong");
    console.log(JSON.stringify([core.InputError === InputError, error instanceof InputError, error instanceof ConvergenceError]));`;
  expect(await printedBy(project, script)).toEqual([false, true, false]);
});

test("a typo in a file gets its message, and status 2", async () => {
  writeFileSync(join(project, "typo.yaml"), "format: 1\nbox: [[0, 1]]\nmaterial: { difusion: 1 }\n");
  const output = await run(project, "sh", "-c", "node node_modules/jumpgrid/dist/bin.js solve typo.yaml 2>&1; echo $?");
  expect(output).toMatch(/^error: typo\.yaml:3: .*did you mean "diffusion"\?\n2\n$/);
});

test("an iteration that fails falls back to LU", async () => {
  const script = `
    import { localFit } from "@jumpgrid/scheme-local-fit";
    import { solve } from "jumpgrid";
    const inner = localFit();
    async function discretize(...inputs) {
      const discrete = await inner.discretize(...inputs);
      return { ...discrete, system: { ...discrete.system, preconditioner: undefined } };
    }
    const problem = { box: [[0, 1]], material: { exact: "x^3" } };
    const result = await solve(problem, { cells: 2000, method: { ...inner, discretize } });
    console.log(JSON.stringify([result.diagnostics.directFallbacks, result.errors().maxError]));`;
  expect(await printedBy(project, script)).toEqual([1, expect.closeTo(0, 7)]);
});

test("a Workspace and Unknowns from one copy compile and work with another", async () => {
  const program = `
    import { createPoissonSolver } from "@jumpgrid/fft";
    import { Workspace } from "@jumpgrid/kernels";
    import type { Unknowns as Theirs } from "@jumpgrid/relations";
    import type { Unknowns } from "@jumpgrid/space";
    export const convert = (unknowns: Unknowns): Theirs => unknowns;
    const solver = createPoissonSolver({ cells: [10], spacing: 0.1, workspace: new Workspace(2 ** 22) });
    solver.apply(solver.values.fill(1), solver.values);
    console.log(solver.values[5]);`;
  writeFileSync(join(project, "main.ts"), program);
  await run(project, "tsc", ..."--strict --skipLibCheck --module nodenext --target es2023 main.ts".split(" "));
  expect(Number(await run(project, "node", "main.js"))).toBeCloseTo(1 / 8, 12);
});
