import type { TableReport } from "../../packages/verify/src/api.js";
import { entries, heading, remarks, tally } from "../../packages/verify/src/layout.js";
import { describeOutcome, outcomeOf, OUTCOMES } from "./outcome.js";
import { type CaseRuns, DEFAULT_NODES, DEFAULT_ORDER } from "./runs.js";

export function paperPage(paper: string, cases: readonly CaseRuns[]): string {
  const sections = cases.flatMap(({ file, example, tables, byDefault }) => [
    `## ${example ?? file}`,
    `\`${file}\``,
    ...tables.flatMap((table, index) => tableBlocks(table, byDefault[index])),
  ]);
  return page([
    `# ${paper}`,
    `${tally(cases.flatMap(({ tables }) => tables))}, by [these rules](../verification.md). ` +
      `Beside each figure of [the paper](../bibliography.md#${paper}) stand our implementation of its method, and ` +
      `the default method at order ${DEFAULT_ORDER}. Written by \`pnpm verify\`.`,
    ...sections,
  ]);
}

export function indexPage(papers: ReadonlyMap<string, readonly CaseRuns[]>): string {
  const verdicts = ["reproduced", "order only", "falls short", "not run"];
  const row = (label: string, cases: readonly CaseRuns[]): string[] => {
    const own = cases.flatMap(({ tables }) => tables.map(({ verdict }) => verdict));
    const outcomes = cases.flatMap(({ byDefault }) => byDefault.map(outcomeOf));
    const count = (among: readonly string[]) => (name: string) => `${among.filter((one) => one === name).length || ""}`;
    return [label, ...verdicts.map(count(own)), ...OUTCOMES.map(count(outcomes))];
  };
  const rows = [...papers].map(([paper, cases]) => row(`[${paper}](${paper}.md)`, cases));
  return page([
    "# Published tables",
    "The first four columns count each paper's tables by the [verdict](../verification.md#verdicts) on our " +
      `implementation. The others count them by the errors of the default method, at order ${DEFAULT_ORDER} on the ` +
      `same grids up to ${DEFAULT_NODES} nodes, against the published ones; ` +
      "[where it loses](../verification.md#the-default-method) has the causes. Written by `pnpm verify`.",
    markdownTable([["paper", ...verdicts, ...OUTCOMES], ...rows, row("**all**", [...papers.values()].flat())]),
  ]);
}

function tableBlocks(table: TableReport, byDefault: TableReport): string[] {
  const notes = [...remarks(table), describeOutcome(byDefault)].map((line) => `- ${line.replaceAll("<", "&lt;")}`);
  return [`### ${heading(table)}`, markdownTable(entries(table, byDefault)), notes.join("\n")];
}

function markdownTable([head, ...body]: readonly (readonly string[])[]): string {
  const rule = head.map((_, column) => (column === 0 ? ":--" : "--:"));
  return [head, rule, ...body].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

const page = (blocks: readonly string[]): string => `${blocks.join("\n\n")}\n`;
