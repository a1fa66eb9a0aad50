import type { CaseReport, TableReport } from "../verify/api.js";
import { entries, heading, remarks } from "../verify/layout.js";
import { table } from "./format.js";

interface Style {
  title(source: Omit<CaseReport, "tables">): string;
  table(report: TableReport): string[];
}

export const PLAIN: Style = {
  title: ({ file, paper, example }) => [file, paper, example].filter(Boolean).join(", "),
  table: (report) => [
    heading(report),
    ...[...table(entries(report), "right"), ...remarks(report)].map((line) => `  ${line}`),
  ],
};

export const MARKDOWN: Style = {
  title: ({ file, example }) => `## ${example ? `${example} (\`${file}\`)` : `\`${file}\``}`,
  table(report) {
    const [head, ...body] = entries(report);
    const lines = [head, head.map(() => "--:"), ...body].map((row) => `| ${row.join(" | ")} |`);
    return [`### ${heading(report)}`, "", ...lines, "", ...remarks(report).map((line) => `- ${line}`)];
  },
};
