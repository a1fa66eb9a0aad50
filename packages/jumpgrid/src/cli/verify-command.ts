import { InputError } from "@jumpgrid/core";
import { type CaseReport, readCase, type ReferenceTable, type TableReport, verifyCase } from "@jumpgrid/verify";
import { entries, type Entry, heading, type Paper, remarks, tally } from "@jumpgrid/verify/internal";
import { METHODS } from "../registry.js";
import { machineMemory } from "./flags.js";
import { table as aligned } from "./format.js";
import { beside, loadBytes } from "./problem-file.js";
import { Shortfall } from "./shortfall.js";
import { printJson, printLines, printWarnings, type Streams } from "./streams.js";

interface Flags {
  readonly maxCells?: number;
  readonly table?: readonly string[];
  readonly maxNodes?: number;
  readonly defaultOrder?: number;
  readonly skipLong?: boolean;
  readonly json?: boolean;
}

export async function verifyCommand(files: readonly string[], flags: Flags, streams: Streams): Promise<void> {
  const { maxCells = Infinity, table: names, skipLong, json, maxNodes, defaultOrder } = flags;
  const cases = files.map((file) => readCase(loadBytes(file), beside(file)));
  const includes = (candidate: ReferenceTable): boolean => !names || names.some((name) => isNamed(candidate, name));
  for (const name of names ?? []) {
    if (cases.some(({ reference }) => reference.tables.some((candidate) => isNamed(candidate, name)))) continue;
    throw new InputError(`no table is called "${name}"`, { key: "--table" });
  }
  const excuse = (entry: Entry, paper: Paper): string | undefined => {
    if (Math.max(...[entry.row.cells].flat()) > maxCells) return `more than ${maxCells} cells along an axis`;
    return skipLong && paper.isLong?.(entry) ? "each takes minutes or more" : undefined;
  };
  const options = { methods: METHODS, includes, excuse, maxNodes, defaultOrder, memoryLimit: machineMemory() };

  const reports: CaseReport[] = [];
  for (const [index, published] of cases.entries()) {
    const { paper, example } = published.reference;
    const [file, tables] = [files[index], [] as TableReport[]];
    for await (const report of verifyCase(published, options)) {
      if (!json && tables.length === 0) printLines(streams, [[file, paper, example].filter(Boolean).join(", "), ""]);
      tables.push(report);
      const warnings = report.rows.flatMap(({ cells, warnings = [] }) =>
        warnings.map((text) => `${cells.join("x")}: ${text}`),
      );
      printWarnings(
        streams,
        warnings.map((text) => `${report.table}, ${text}`),
      );
      if (!json) printLines(streams, [...linesOf(report), ""]);
    }
    reports.push({ file, paper, example, tables });
  }

  const all = reports.flatMap(({ tables }) => tables);
  if (json) printJson(streams, { cases: reports });
  else printLines(streams, [tally(all)]);
  const short = all.filter(({ verdict }) => verdict === "falls short").length;
  if (short > 0) throw new Shortfall(`${short} of ${all.length} tables ${short === 1 ? "falls" : "fall"} short`);
}

function linesOf(report: TableReport): string[] {
  return [heading(report), ...[...aligned(entries(report), "right"), ...remarks(report)].map((line) => `  ${line}`)];
}

/** "Table 2" names "Table 2(a)" too, but not "Table 20". */
function isNamed({ table }: ReferenceTable, name: string): boolean {
  return table.startsWith(name) && !/^\w/.test(table.slice(name.length));
}
