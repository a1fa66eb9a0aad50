import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readProblem } from "jumpgrid";
import { parse } from "yaml";
import { tiffStack } from "../../packages/io/test/sample-files.js";
import { ROOT } from "../workspace.js";
import { commandsIn, runCommand, shrunk } from "./commands.js";
import type { Page } from "./pages.js";
import { programOf } from "./program.js";

/** "small" spares time by shrinking the grids of commands. */
type Grids = "small" | "as written";

/** Stand-ins for the reader's own data. */
const DATA_FILES = { "scan.tif": tiffStack(), "protein.pqr": "ATOM 1 NA ION 1 0 0 0 1 1.5\n" };

/** Runs a page's samples in an empty folder, as CONTRIBUTING.md describes, and returns the folder. */
export async function runPage(page: Page, grids: Grids): Promise<string> {
  const folder = join(ROOT, ".cache/samples", page.path.replaceAll(/\W/g, "-"));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const name of ["test-fixtures", "examples"]) symlinkSync(join(ROOT, name), join(folder, name), "junction");
  for (const [name, contents] of Object.entries(DATA_FILES)) writeFileSync(join(folder, name), contents);
  const start = process.cwd();
  process.chdir(folder);
  try {
    await runFilesAndCommands(page, grids);
    const program = programOf(page);
    if (program) {
      writeFileSync("samples.ts", program);
      await import(join(folder, "samples.ts"));
    }
  } finally {
    process.chdir(start);
  }
  return folder;
}

async function runFilesAndCommands({ path, blocks }: Page, grids: Grids): Promise<void> {
  const unnamed: string[] = [];
  for (const { language, code } of blocks) {
    if (language === "yaml") {
      const name = /^# (\S+\.yaml)$/m.exec(code)?.[1];
      if (name) writeFileSync(name, code);
      else if ("format" in parse(code)) unnamed.push(code);
    }
    for (const argv of language === "sh" ? commandsIn(code) : []) {
      const missing = argv.find((word) => word.endsWith(".yaml") && !existsSync(word));
      if (missing && unnamed.length > 0) writeFileSync(missing, unnamed.pop()!);
      await runCommand(grids === "small" ? shrunk(argv) : argv);
    }
  }
  for (const code of unnamed) readProblem(code, { file: path, readFile: (name) => readFileSync(name) });
}
