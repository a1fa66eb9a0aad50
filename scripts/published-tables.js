// Runs the published tables, and rewrites their pages in docs/published.
// Usage: node scripts/published-tables.js [--all] [PAPER...]; with --all, the rows that take minutes run too.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { values, positionals } = parseArgs({ options: { all: { type: "boolean" } }, allowPositionals: true });
const papers = readdirSync("test-fixtures", { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);
const pageOf = (paper) => `docs/published/${paper}.md`;

function runPaper(paper) {
  const files = readdirSync(`test-fixtures/${paper}`)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((name) => `test-fixtures/${paper}/${name}`);
  const flags = ["--markdown", ...(values.all ? [] : ["--skip-long"])];
  const run = spawnSync(process.execPath, ["packages/jumpgrid/dist/bin.js", "verify", ...files, ...flags], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  // Status 1 with a tally is a table that falls short, which the page reports.
  const tally = run.stdout.trimEnd().split("\n").at(-1);
  if (!/^\d+ (reproduced|order only|falls short|not run)/.test(tally)) throw new Error(`${paper}: ${run.stderr}`);
  const preface = `# ${paper}\n\nWritten by \`pnpm verify\`. See the [rules](../verification.md) and the [paper](../bibliography.md#${paper}).`;
  writeFileSync(pageOf(paper), `${preface}\n\n${run.stdout}`);
  console.log(`${paper}: ${tally}`);
}

function writeIndex() {
  const rows = papers
    .filter((paper) => existsSync(pageOf(paper)))
    .map(
      (paper) => `| [${paper}](${paper}.md) | ${readFileSync(pageOf(paper), "utf8").trimEnd().split("\n").at(-1)} |`,
    );
  const preface = "# Published tables\n\nWritten by `pnpm verify`, by [these rules](../verification.md).";
  writeFileSync(
    "docs/published/README.md",
    [preface, "", "| paper | its tables |", "| --- | --- |", ...rows, ""].join("\n"),
  );
}

const unknown = positionals.find((paper) => !papers.includes(paper));
if (unknown) throw new Error(`no paper is called ${unknown}; choose among ${papers.join(", ")}`);
for (const paper of positionals.length > 0 ? positionals : papers) runPaper(paper);
writeIndex();
