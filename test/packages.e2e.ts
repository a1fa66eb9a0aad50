import { readFileSync, writeFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import ts from "typescript";
import { describe, expect, inject, test } from "vitest";
import { pages } from "../scripts/samples/pages.js";
import { programOf } from "../scripts/samples/program.js";
import { filesIn, packages, ROOT } from "../scripts/workspace.js";
import { run } from "./support/shell.js";

const project = inject("project");

function importsOf(node: ts.Node): string[] {
  const isDynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  const module = isDynamic ? node.arguments[0] : (node as ts.ImportDeclaration).moduleSpecifier;
  const found = module && ts.isStringLiteral(module) ? [module.text] : [];
  node.forEachChild((child) => void found.push(...importsOf(child)));
  return found;
}

describe.each(packages().map(({ manifest }) => manifest))("$name", (manifest) => {
  const { name, version, dependencies = {}, peerDependencies = {} } = manifest;
  const installed = join(project, "node_modules", name);
  const tarball = new Uint8Array(
    readFileSync(join(inject("tarballs"), `${name.replace("@", "").replace("/", "-")}-${version}.tgz`)),
  );

  test("passes publint", async () => {
    expect((await publint({ pack: { tarball: tarball.buffer }, strict: true, level: "warning" })).messages).toEqual([]);
  });

  test("has types that resolve as an ES module's should", async () => {
    const analysis = await checkPackage(createPackageFromTarballData(tarball));
    const isAboutRequire = (problem: object) =>
      "resolutionKind" in problem && /node10|cjs/.test(`${problem.resolutionKind}`);
    expect(analysis.types && analysis.problems.filter((problem) => !isAboutRequire(problem))).toEqual([]);
  });

  test("depends on just what it imports, and on its siblings' exact version", () => {
    const files = [".js", ".d.ts"].flatMap((ending) => filesIn(join(installed, "dist"), ending));
    const imports = files.flatMap((file) =>
      importsOf(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest)),
    );
    const used = imports.flatMap((path) => /^(@[^/]+\/)?[a-z][^/:]*(?=\/|$)/.exec(path)?.[0] ?? []);
    const isBuiltIn = (module: string) => builtinModules.includes(module);
    expect(Object.keys({ ...dependencies, ...peerDependencies }).sort()).toEqual(
      [...new Set(used)].filter((one) => !isBuiltIn(one)).sort(),
    );
    for (const [other, range] of Object.entries(dependencies))
      if (other.includes("jumpgrid")) expect(range).toBe("workspace:*");
  });

  test("is an ES module without side effects, with a licence and an example", () => {
    expect(manifest).toMatchObject({ type: "module", sideEffects: false, license: "MIT" });
    expect(readFileSync(join(installed, "LICENSE"), "utf8")).toContain("MIT");
    expect(readFileSync(join(installed, "README.md"), "utf8")).toContain(` from "${name}";`);
  });
});

test("importing every package prints nothing, adds no global and leaves nothing running", async () => {
  const script = `
    const before = Object.keys(globalThis);
    for (const name of ${JSON.stringify(packages().map(({ manifest }) => manifest.name))}) await import(name);
    // zod keeps its settings in globals.
    console.log(Object.keys(globalThis).filter((key) => !before.includes(key) && !key.startsWith("__zod")));`;
  expect(await run(project, "node", "--input-type=module", "-e", script)).toBe("[]\n");
});

test("the published declarations compile, and so do the docs' samples against them", async () => {
  const files = packages().map(({ manifest }) => join("node_modules", manifest.name, "dist/index.d.ts"));
  for (const page of pages()) {
    const [file, program] = [`${page.path.replaceAll("/", "-")}.ts`, programOf(page)];
    if (!program) continue;
    writeFileSync(join(project, file), program);
    files.push(file);
  }
  const flags = `--noEmit --strict --module nodenext --target es2023 --types node --typeRoots`.split(" ");
  expect(await run(project, "tsc", ...flags, join(ROOT, "node_modules/@types"), ...files)).toBe("");
});

test("the API reports and the other generated files are up to date", async () => {
  expect(await run(ROOT, "tsx", "scripts/generate/main.ts", "--check")).toBe("");
});
