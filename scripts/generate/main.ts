// Rewrites the checked-in files that follow from the built code. With --check, it only says which are out of date.
// Usage: npm run generate
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { filesIn, ROOT } from "../workspace.js";
import { apiReports } from "./api-reports.js";
import { manifests } from "./manifests.js";
import { methodTable } from "./method-table.js";
import { problemSchema } from "./problem-schema.js";

process.chdir(ROOT);
const files = new Map([...apiReports(), ...manifests()]);
for (const [filepath, text] of [
  ["docs/choosing-a-method.md", methodTable(readFileSync("docs/choosing-a-method.md", "utf8"))],
  ["packages/jumpgrid/problem.schema.json", JSON.stringify(problemSchema())],
]) {
  files.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

mkdirSync("api", { recursive: true });
const surplus = filesIn("api", ".md").filter((path) => !files.has(path));
const stale = [...files].filter(([path, text]) => !existsSync(path) || readFileSync(path, "utf8") !== text);
const paths = [...surplus, ...stale.map(([path]) => path)];
if (!process.argv.includes("--check")) {
  for (const path of surplus) rmSync(path);
  for (const [path, text] of stale) writeFileSync(path, text);
  console.log(paths.join("\n") || "Nothing changed.");
} else if (paths.length > 0) {
  console.error(`Out of date; run "npm run generate" and review the changes:\n${paths.join("\n")}`);
  process.exitCode = 1;
}
