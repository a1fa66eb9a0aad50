import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readProblem } from "jumpgrid";
import { parse } from "yaml";
import { ROOT } from "../workspace.js";
import { commandsIn, runCommand, shrunk } from "./commands.js";
import type { Page } from "./pages.js";
import { programOf } from "./program.js";

/**
 * Runs a page's samples in an empty folder, as CONTRIBUTING.md describes, and returns the folder.
 * @param grids "small" spares time by shrinking the grids of commands
 */
export async function runPage(page: Page, grids: "small" | "as written"): Promise<string> {
  const folder = join(ROOT, ".cache/samples", page.path.replaceAll(/\W/g, "-"));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  symlinkSync(join(ROOT, "test-fixtures"), join(folder, "test-fixtures"), "junction");
  const start = process.cwd();
  process.chdir(folder);
  try {
    for (const { language, code } of page.blocks) {
      if (language === "yaml") takeYaml(code, page.path);
      if (language !== "sh") continue;
      for (const argv of commandsIn(code)) await runCommand(grids === "small" ? shrunk(argv) : argv);
    }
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

function takeYaml(code: string, file: string): void {
  const name = /^# (\S+\.yaml)$/m.exec(code)?.[1];
  if (name) writeFileSync(name, code);
  else if ("format" in parse(code)) readProblem(code, { file });
}
