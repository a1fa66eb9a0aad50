// Builds the package in the working directory: one module for each of its exports and commands, and for each further
// source file that is named, and then its types.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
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
// The build of the whole workspace makes all the types at its end.
if (!process.env.JUMPGRID_TYPES_LATER) {
  execFileSync(process.execPath, ["../../scripts/declarations.js", basename(process.cwd())], { stdio: "inherit" });
}
