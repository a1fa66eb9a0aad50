import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { Argument, Command, InvalidArgumentError, Option } from "commander";
import type { Contest, Report, Settings, SuiteReport } from "./api.js";
import { page, table } from "./page.js";
import { plot } from "./plot.js";
import { SUITES } from "./suites/index.js";

const DOCS = new URL("../../../docs/benchmark/", import.meta.url);

const HARDWARE =
  `${cpus()[0]?.model ?? "An unknown processor"}, ${availableParallelism()} cores, ${Math.round(totalmem() / 1e9)} GB; ` +
  `${process.platform} ${process.arch}; Node ${process.versions.node}.`;

/** Suites that did not run keep their last results. */
function writeDocs(name: string, results: SuiteReport): void {
  mkdirSync(DOCS, { recursive: true });
  const file = new URL("results.json", DOCS);
  const report: Report = { ...(existsSync(file) && JSON.parse(readFileSync(file, "utf8"))), [name]: results };
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(6)) : value;
  writeFileSync(file, `${JSON.stringify(report, rounded)}\n`);
  writeFileSync(new URL("README.md", DOCS), page(report));
  const axes = SUITES[name].plot;
  if (axes) writeFileSync(new URL(`${name}.svg`, DOCS), plot(results.contests, axes));
}

function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number of at least 1.");
}

function benchmark(names: string[], flags: Settings & { json?: boolean; write?: boolean }): void {
  const report: Record<string, SuiteReport> = {};
  for (const name of names.length > 0 ? names : Object.keys(SUITES)) {
    const contests: Contest[] = [];
    for (const contest of SUITES[name].contests(flags)) {
      console.error(`${name}: ${contest.title} done`);
      contests.push(contest);
    }
    if (contests.length === 0) continue;
    report[name] = { hardware: HARDWARE, rounds: flags.rounds, contests };
    if (flags.write) writeDocs(name, report[name]);
    if (!flags.json) console.log(`\n${SUITES[name].title}\n${table(contests)}\n`);
  }
  console.log(flags.json ? JSON.stringify(report, undefined, 2) : HARDWARE);
}

new Command("bench")
  .description("Times jumpgrid beside each installed peer.")
  .addArgument(new Argument("[suites...]", "default: all").choices(Object.keys(SUITES)))
  .option("--rounds <N>", "turns that each program takes", count, 3)
  .option("--molecule <file>", "a PQR file, for the solvation suite")
  .option("--quick", "use small grids", false)
  .addOption(new Option("--write", "update docs/benchmark").conflicts("quick"))
  .option("--json", "print one JSON object")
  .action(benchmark)
  .parse();
