import type { Contest, Report, Standing, SuiteReport } from "./api.js";
import { inWords } from "./plot.js";
import { SUITES } from "./suites/index.js";

const INTRODUCTION = `# Benchmark

Written by \`pnpm bench --write\`. Each program runs in a process of its own, on one thread unless it says otherwise, and
reports its fastest of a few solves. The programs of a comparison take turns for some rounds; a time is the median of
the rounds, with their range. A ratio is a time over that of the comparison's last row. An error is relative, in the maximum
norm. Compare only figures that were taken together. [The figures as JSON](results.json).`;

function figure(value?: number): string {
  if (value === undefined) return "";
  if (Number.isInteger(value)) return String(value);
  if (Math.abs(value) < 1e-3) return value.toExponential(1);
  return Math.abs(value) < 100 ? value.toPrecision(3) : value.toFixed(1);
}

export function table(contests: readonly Contest[]): string {
  const rows = contests.flatMap(({ title, standings }) =>
    standings.map((standing, k) => ({ title: k ? "" : title, standing })),
  );
  const names = new Set(rows.flatMap(({ standing }) => Object.keys(standing.figures ?? {})));
  const columns: [string, (standing: Standing) => string][] = [
    ["method", ({ method }) => method ?? ""],
    ["seconds", ({ seconds }) => figure(seconds.median)],
    ["range", ({ seconds: { least, most } }) => (least < most ? `${figure(least)}–${figure(most)}` : "")],
    ["ratio", ({ ratio }) => ratio?.toFixed(2) ?? ""],
    ["peak MB", ({ peakBytes }) => figure(peakBytes && Math.round(peakBytes / 1e6))],
    ...[...names].map((name): (typeof columns)[number] => [inWords(name), ({ figures }) => figure(figures?.[name])]),
  ];
  const used = columns.filter(([, cell]) => rows.some(({ standing }) => cell(standing)));
  return [
    ["", "", ...used.map(([heading]) => heading)],
    [":--", ":--", ...used.map(() => "--:")],
    ...rows.map(({ title, standing }) => [title, standing.name, ...used.map(([, cell]) => cell(standing))]),
  ]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}

export function page(report: Report): string {
  const machines = new Set(Object.values(report).map(({ hardware }) => hardware));
  const section = (name: string, { contests, hardware }: SuiteReport): string[] => {
    const { title, method, plot } = SUITES[name];
    const picture = plot ? [`![${title}](${name}.svg)`] : [];
    return [
      `## ${title}`,
      `\`pnpm bench ${name}\`. ${method}`,
      ...(machines.size > 1 ? [hardware] : []),
      ...picture,
      table(contests),
    ];
  };
  const sections = Object.keys(SUITES).flatMap((name) => (report[name] ? section(name, report[name]) : []));
  return `${[INTRODUCTION, ...(machines.size === 1 ? machines : []), ...sections].join("\n\n")}\n`;
}
