// Runs a release's programs and commands in a project that has some version of the packages installed.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../workspace.js";

/** It has a folder for each release, with `programs`, and with `recorded`: what that release declared and gave. */
export const RELEASES = join(ROOT, "test/released");

const node = (cwd: string, ...argv: string[]): string =>
  execFileSync(process.execPath, argv, { cwd, encoding: "utf8", stdio: "pipe" });

/** The versions that have a snapshot, oldest first. */
export function releases(): string[] {
  return readdirSync(RELEASES).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}

/** Copies a release's programs into a project and compiles them there. It gives their folder. */
export function compilePrograms(version: string, project: string): string {
  const folder = join(project, `released-${version}`);
  cpSync(join(RELEASES, version, "programs"), folder, { recursive: true });
  const sources = readdirSync(folder).filter((name) => name.endsWith(".ts"));
  const flags = "--strict --skipLibCheck --module nodenext --target es2023".split(" ");
  try {
    node(folder, join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, ...sources);
  } catch (error) {
    throw new Error((error as { stdout: string }).stdout);
  }
  return folder;
}

/** The lines of `commands.txt`, in the order in which they must run. */
export function commandsOf(version: string): string[] {
  const lines = readFileSync(join(RELEASES, version, "programs/commands.txt"), "utf8").split("\n");
  return lines.filter((line) => line !== "" && !line.startsWith("#"));
}

/** What a line of `commands.txt` prints: its JSON, or the flags that its help lists. */
export function outputOf(command: string, folder: string): unknown {
  const [program, ...argv] = command.split(" ");
  const script = program === "jumpgrid" ? ["../node_modules/jumpgrid/dist/bin.js"] : [];
  const text = node(folder, ...script, ...argv);
  if (!argv.includes("--help")) return JSON.parse(text);
  return { flags: [...text.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag) };
}

/** Of a JSON file of problems' texts by name, those that a project's jumpgrid does not compile, with the reasons. */
export function refusedProblems(file: string, project: string): Record<string, string> {
  const script = `
    import { readFileSync } from "node:fs";
    import { readProblem } from "jumpgrid";
    const refused = {};
    for (const [name, text] of Object.entries(JSON.parse(readFileSync(${JSON.stringify(file)})))) {
      try {
        readProblem(text);
      } catch (error) {
        refused[name] = error.message;
      }
    }
    console.log(JSON.stringify(refused));`;
  return JSON.parse(node(project, "--input-type=module", "-e", script));
}
