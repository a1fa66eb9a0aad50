// Makes packages/scheme-NAME from the template beside this file, then links and builds it.
// Usage: pnpm new-scheme NAME
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { format, resolveConfig } from "prettier";
import ts from "typescript";
import { ROOT } from "../workspace.js";
import { manifestOf } from "./manifest.js";

process.chdir(ROOT);
const TEMPLATE = "scripts/new-scheme/template";

const [name = "", ...surplus] = process.argv.slice(2);
const folder = `packages/scheme-${name}`;
if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name) || surplus.length > 0) {
  refuse("give one name of lower-case words and hyphens, as in: pnpm new-scheme ghost-fluid");
}
if (existsSync(folder)) refuse(`${folder} exists already`);
// The methods can be listed only once their kernels are compiled.
if (!existsSync("packages/jumpgrid/dist")) execSync("pnpm run build", { stdio: "inherit" });
const { methods } = await import("jumpgrid");
if (methods().some(({ id }) => id === name)) refuse(`there is already a method called ${name}`);

const paths = readdirSync(TEMPLATE, { recursive: true, encoding: "utf8" });
const files = new Map(
  paths
    .filter((path) => statSync(join(TEMPLATE, path)).isFile())
    .map((path) => [path, readFileSync(join(TEMPLATE, path), "utf8")]),
);
const identifier = identifierFor(name, [...files.values()].join("\n"));
files.set("package.json", JSON.stringify(manifestOf(name), null, 2));
for (const [path, text] of files) {
  const filepath = join(folder, path);
  const renamed = text.replaceAll("my-scheme", name).replaceAll("myScheme", identifier);
  mkdirSync(dirname(filepath), { recursive: true });
  writeFileSync(filepath, await format(renamed, { ...(await resolveConfig(filepath)), filepath }));
}
execSync("pnpm install --no-frozen-lockfile --prefer-offline --reporter=silent && pnpm run build", {
  stdio: "inherit",
});

console.log(`Made ${folder}. Next:
  pnpm vitest run ${folder}
  pnpm jumpgrid converge test-fixtures/star-2d.yaml --cells 32,64,128 --plugin ${folder}/dist/index.js
CONTRIBUTING.md has the rest of the way.`);

/** The name in camel case, with a suffix if it is a keyword or the template has a use for it. */
function identifierFor(words: string, template: string): string {
  const camel = words.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const isKeyword =
    ts.createScanner(ts.ScriptTarget.Latest, true, undefined, camel).scan() !== ts.SyntaxKind.Identifier;
  const isTaken = camel !== "myScheme" && new RegExp(`\\b${camel}\\b`).test(template);
  return isKeyword || isTaken ? `${camel}Method` : camel;
}

function refuse(reason: string): never {
  console.error(`error: ${reason}`);
  process.exit(2);
}
