import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import type { CaseReport, TableReport } from "../../packages/verify/src/api.js";

/** A case run with its tables' own methods, and again with the default method. */
export interface CaseRuns extends CaseReport {
  readonly byDefault: readonly TableReport[];
}

export interface RunOptions {
  /** Include the rows that take minutes. */
  readonly all?: boolean;
  /** Keep the results of earlier runs, so that an interrupted one goes on where it stopped. */
  readonly resume?: boolean;
}

export const DEFAULT_ORDER = 6;
/** The default method's errors are near rounding on larger grids: 256² and 40³ cells are enough to compare. */
export const DEFAULT_NODES = 70_000;

export function runPaper(paper: string, { all, resume }: RunOptions): CaseRuns[] {
  mkdirSync(`.cache/published/${paper}`, { recursive: true });
  const names = readdirSync(`test-fixtures/${paper}`).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  return names.map((name) => {
    const run = (suffix: string, flags: readonly string[]): CaseReport => {
      const kept = `.cache/published/${paper}/${name.replace(/\.yaml$/, suffix)}`;
      if (!(resume && existsSync(kept))) writeFileSync(kept, verify(`test-fixtures/${paper}/${name}`, flags));
      return JSON.parse(readFileSync(kept, "utf8")).cases[0];
    };
    const own = run(".json", all ? [] : ["--skip-long"]);
    const limit = all ? [] : ["--max-nodes", `${DEFAULT_NODES}`];
    return { ...own, byDefault: run(".default.json", ["--default-order", `${DEFAULT_ORDER}`, ...limit]).tables };
  });
}

/** A table that falls short gives status 1 and a report, which the page shows. */
function verify(file: string, flags: readonly string[]): string {
  const command = ["packages/jumpgrid/dist/bin.js", "verify", file, "--json", ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8", maxBuffer: Infinity });
  if (!stdout) throw new Error(`${file}: ${stderr}`);
  return stdout;
}
