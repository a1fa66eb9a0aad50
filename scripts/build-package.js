// Builds the package in the working directory: one module for each of its exports and commands, and for each further
// source file that is named.
import { readFileSync } from "node:fs";
import { build } from "tsup";

const { exports, bin = {} } = JSON.parse(readFileSync("package.json", "utf8"));
const built = [...Object.values(exports).flatMap((entry) => entry.default ?? []), ...Object.values(bin)];
const sources = built.map((file) => file.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts"));
await build({
  entry: [...sources, ...process.argv.slice(2)],
  format: "esm",
  clean: true,
  silent: true,
  tsconfig: "../../tsconfig.base.json",
});
