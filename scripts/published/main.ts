// Runs the published tables with the built command, and rewrites docs/published.
// Usage: tsx scripts/published/main.ts [--all] [--resume] [PAPER...]; papers that are not named keep their last results.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { tally } from "../../packages/verify/src/layout.js";
import { indexPage, paperPage } from "./pages.js";
import { type CaseRuns, runPaper } from "./runs.js";

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
const { values, positionals } = parseArgs({
  options: { all: { type: "boolean" }, resume: { type: "boolean" } },
  allowPositionals: true,
});
const papers = readdirSync("test-fixtures", { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);
const unknown = positionals.find((paper) => !papers.includes(paper));
if (unknown) throw new Error(`no paper is called ${unknown}; choose among ${papers.join(", ")}`);

mkdirSync("docs/published", { recursive: true });
const results = new Map<string, CaseRuns[]>();
for (const paper of papers) {
  const cases = runPaper(paper, positionals.length === 0 || positionals.includes(paper) ? values : { resume: true });
  results.set(paper, cases);
  writeFileSync(`docs/published/${paper}.md`, paperPage(paper, cases));
  console.log(`${paper}: ${tally(cases.flatMap(({ tables }) => tables))}`);
}
writeFileSync("docs/published/README.md", indexPage(results));
