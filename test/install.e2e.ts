import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, onTestFinished, test } from "vitest";
import { ROOT } from "../scripts/workspace.js";
import { projectWith, remove, repositoryCopy, run } from "./support/shell.js";

const PROGRAM = `
  import { readProblem, solve, type SolveResult } from "jumpgrid";
  const text = ${JSON.stringify(readFileSync(join(ROOT, "test-fixtures/star-2d.yaml"), "utf8"))};
  const result: SolveResult = await solve(readProblem(text), { cells: 128 });
  console.log(result.errors().relativeMaxError);`;

/** The star is solved by a typed program and by the command, and the schema is where the docs say. */
async function expectMainJob(project: string): Promise<void> {
  writeFileSync(join(project, "main.ts"), PROGRAM);
  await run(project, "tsc", "--strict", "--module", "nodenext", "--target", "es2023", "main.ts");
  const error = Number(await run(project, "node", "main.js"));
  expect(error).toBeGreaterThan(0);
  expect(error).toBeLessThan(1e-5);

  copyFileSync(join(ROOT, "test-fixtures/star-2d.yaml"), join(project, "star.yaml"));
  const argv = "--no jumpgrid solve star.yaml --cells 128 --out star.png --json".split(" ");
  expect(JSON.parse(await run(project, "npx", ...argv)).errors.relativeMaxError).toBeCloseTo(error, 10);
  expect(readFileSync(join(project, "star.png"), "latin1").slice(1, 4)).toBe("PNG");
  expect(readFileSync(join(project, "node_modules/jumpgrid/problem.schema.json"), "utf8")).toContain("levelSet");
}

test("the tarballs install with npm, and work as a library and as a command", () => expectMainJob(inject("project")));

test("so does the repository, installed from git", async () => {
  const repository = await repositoryCopy();
  const project = await projectWith(`git+${pathToFileURL(repository)}`).finally(() => remove(repository));
  onTestFinished(() => remove(project));
  await expectMainJob(project);
});
