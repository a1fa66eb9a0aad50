import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { words } from "../../jumpgrid/test/terminal.js";
import { findPython } from "../src/find-python.js";
import { fileOf, scratch } from "./harness.js";
import { problems } from "./problems.js";

const solving = (spec, flags) => [
  "solve",
  fileOf(spec),
  ...words(`--solver petsc ${flags} --out`),
  scratch.path("u.npy"),
];

test("a missing launcher says what to install", async () => {
  await scratch.expectFailure(
    2,
    /--launcher: cannot start .*openmpi-bin/,
    ...solving(problems.dirichlet, `--launcher ${scratch.path("absent")}`),
  );
});

test.runIf(existsSync("/usr/lib/petscdir"))(
  "Debian's PETSc is found without the link that its development package makes",
  () => {
    const python = scratch.file('#!/bin/sh\n[ -n "$PETSC_DIR" ] && exec /usr/bin/python3 "$@"\n', "python");
    chmodSync(python, 0o755);
    vi.stubEnv("PETSC_DIR", undefined);
    onTestFinished(vi.unstubAllEnvs);
    expect(findPython(python)).toEqual(["env", expect.stringMatching(/^PETSC_DIR=.*-real$/), python]);
  },
);

test("a solve that falls short writes nothing", async () => {
  await scratch.expectFailure(
    3,
    /did not converge in 2 iterations/,
    ...solving(problems.dirichlet, "--cells 20 --max-iterations 2"),
  );
});

test("a fault that one rank meets ends them all", async () => {
  const spec = { ...problems.dirichlet, outside: { diffusion: "0.9 - y", exact: "x" } };
  await scratch.expectFailure(2, /outside.diffusion: must be positive/, ...solving(spec, "--cells 12x60 --ranks 2"));
  expect(processes()).toEqual([]);
});

/** The live processes of this test's run, which all name its directory. */
function processes() {
  const lines = execFileSync("ps", ["-eww", "-o", "pid=,ppid=,args="], { encoding: "utf8" }).split("\n");
  return lines
    .filter((line) => line.includes(scratch.path("problem.json")))
    .map((line) => ({ line, ids: line.trim().split(/\s+/, 2).map(Number) }));
}

test.each([
  ["a worker is killed", ([worker]) => process.kill(worker, "SIGKILL"), [2, null]],
  ["a PETSc process is killed", ([, driver]) => process.kill(driver, "SIGKILL"), [2, null]],
  ["the command is interrupted", (_, command) => command.kill("SIGINT"), [null, "SIGINT"]],
])("if %s, no process and no file is left", async (_, strike, ending) => {
  const argv = solving(problems.ball, "--cells 96 --ranks 2");
  const command = spawn(process.execPath, ["packages/jumpgrid/dist/bin.js", ...argv], { stdio: "ignore" });
  const ended = once(command, "exit");
  let worker;
  while (!(worker = processes().find(({ line }) => /--expose-gc.* 1 2$/.test(line)))) {
    expect(command.exitCode).toBeNull();
    await setTimeout(50);
  }
  strike(worker.ids, command);
  expect(await ended).toEqual(ending);
  await expect.poll(processes).toEqual([]);
  expect(scratch.listing()).toEqual(["problem.json"]);
});
