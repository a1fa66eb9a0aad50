import { existsSync, rmSync, writeFileSync } from "node:fs";
import { jumpgrid } from "../../packages/jumpgrid/test/terminal.js";

const LAUNCHER = /^ *(?:npx jumpgrid|pnpm jumpgrid|npm run jumpgrid --|jumpgrid) (.*)/gm;
const QUICK_CELLS = 24;
const QUICK_ACCURACY = "1e-3";

/** A page that does not define this file means any problem that suits the command. Some of these does. */
const ANY_PROBLEM = "problem.yaml";
const WAVE = { exact: "sin(2*x + 1)*cos(y)" };
const DISC = { ball: { center: [0.02, 0.01], radius: 0.6 } };
const STAND_INS = [
  { interface: DISC, inside: { diffusion: 10, exact: "x*y" }, outside: WAVE },
  { domain: DISC, material: WAVE },
  { material: WAVE },
  { material: WAVE, time: { end: 0.01 } },
  {
    box: [
      [-1, 1],
      [-1, 1],
      [-1, 1],
    ],
    material: WAVE,
  },
].map((problem) =>
  JSON.stringify({
    format: 1,
    box: [
      [-1, 1],
      [-1, 1],
    ],
    ...problem,
  }),
);

/** The arguments of each line that starts jumpgrid. Those that need a plugin or PETSc have tests of their own. */
export function commandsIn(code: string): string[][] {
  return [...code.replaceAll("\\\n", " ").matchAll(LAUNCHER)]
    .map(([, line]) => line.replace(/ (#|\||>).*/, "").match(/"[^"]*"|\S+/g) ?? [])
    .map((words) => words.map((word) => word.replace(/^"(.*)"$/, "$1")))
    .filter((words) => !words.includes("--plugin") && !words.includes("petsc"));
}

/** The same command on a small grid. */
export function shrunk(argv: readonly string[]): string[] {
  const shrink = (cells: string): string => cells.replace(/\d+/g, (count) => String(Math.min(+count, QUICK_CELLS)));
  const isOneGrid = (index: number): boolean => /^--(max-)?cells$/.test(argv[index - 1]) && !argv[index].includes(",");
  return argv.map((word, index) =>
    argv[index - 1] === "--accuracy" ? QUICK_ACCURACY : isOneGrid(index) ? shrink(word) : word,
  );
}

export async function runCommand(argv: readonly string[]): Promise<void> {
  const standIns = argv.includes(ANY_PROBLEM) && !existsSync(ANY_PROBLEM) ? STAND_INS : [undefined];
  const failures: string[] = [];
  for (const standIn of standIns) {
    if (standIn) writeFileSync(ANY_PROBLEM, standIn);
    const { status, stderr } = await jumpgrid(...argv);
    if (standIn) rmSync(ANY_PROBLEM);
    if (status === 0) return;
    failures.push(stderr);
  }
  throw new Error(`jumpgrid ${argv.join(" ")}\n${failures.join("")}`);
}
