import type { ColumnReport, Pair, RowReport, TableReport } from "./api.js";

/** "Table 2: iim, order 2, b = 10" */
export function heading({ table, method, order, set, options }: TableReport): string {
  const settings = Object.entries({ ...set, ...options }).map(([name, value]) => `${name} = ${value}`);
  return `${table}: ${[method ?? "the default method", ...(order ? [`order ${order}`] : []), ...settings].join(", ")}`;
}

/**
 * A heading, the rows and the mean ratios, with the published entry and ours for each figure.
 * @param byDefault the same table from the default method, whose errors make a third entry
 */
export function entries({ rows, columns }: TableReport, byDefault?: TableReport): string[][] {
  const names = [...new Set(rows.flatMap(({ figures }) => Object.keys(figures)))];
  const extras = (["steps", "endTime"] as const).filter((key) => rows.some((row) => row[key] !== undefined));
  const third = <Entry>(name: string, entry: Entry): Entry[] =>
    byDefault?.columns.some((column) => column.name === name) ? [entry] : [];
  const line = (row: RowReport, index: number): string[] => [
    row.cells.join("x"),
    ...extras.map((key) => String(row[key] ?? "")),
    ...names.flatMap((name) => [
      ...sideBySide(row.figures[name]),
      ...third(name, sideBySide(byDefault?.rows[index].figures[name])[1]),
    ]),
  ];
  const ratio = (name: string, among: readonly ColumnReport[] = []): string => {
    const { ratio } = among.find((column) => column.name === name) ?? {};
    return typeof ratio === "number" ? `×${Number(ratio.toPrecision(3))}` : "";
  };
  const ratios = names.flatMap((name) => ["", ratio(name, columns), ...third(name, ratio(name, byDefault?.columns))]);
  return [
    ["cells", ...extras, ...names.flatMap((name) => [name, "ours", ...third(name, "default")])],
    ...rows.map(line),
    ["mean ratio", ...extras.map(() => ""), ...ratios],
  ];
}

/** The verdict, and then all that it leaves out. */
export function remarks({ verdict, reason, rows, columns }: TableReport): string[] {
  const lines = [reason ? `${verdict}: ${reason}` : verdict];
  if (columns.length === 0) return lines;
  for (const { name, notJudged } of columns) if (notJudged) lines.push(`${name} is not judged: ${notJudged}`);
  for (const why of new Set(rows.flatMap(({ notRun }) => notRun ?? []))) {
    const count = rows.filter(({ notRun }) => notRun === why).length;
    lines.push(`${count} of ${rows.length} rows not run: ${why}`);
  }
  if (rows.some(({ figures }) => Object.values(figures).some(({ atRounding }) => atRounding))) {
    lines.push("figures in brackets are at rounding level, and not judged");
  }
  return lines;
}

/** "12 reproduced, 1 order only" */
export function tally(tables: readonly Pick<TableReport, "verdict">[]): string {
  const counts = ["reproduced", "order only", "falls short", "not run"].map(
    (verdict) => [verdict, tables.filter((table) => table.verdict === verdict).length] as const,
  );
  return counts.flatMap(([verdict, count]) => (count ? [`${count} ${verdict}`] : [])).join(", ") || "no tables";
}

function sideBySide(pair?: Pair): string[] {
  if (!pair) return ["", ""];
  return [pair.published, pair.ours].map((value) => (pair.atRounding ? `(${figure(value)})` : figure(value)));
}

function figure(value?: number): string {
  if (typeof value !== "number") return "-";
  if (Number.isSafeInteger(value) && value < 1e8) return String(value);
  return value >= 0.1 && value < 1e4 ? String(Number(value.toPrecision(3))) : value.toExponential(2);
}
