import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { dirname, join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import ts from "typescript";
import { describe, expect, inject, test } from "vitest";
import layers from "../.dependency-cruiser.js";
import { declaredValues } from "../scripts/compatibility/type-breaks.js";
import { tarballOf } from "../scripts/release/pack.js";
import { pages } from "../scripts/samples/pages.js";
import { programOf } from "../scripts/samples/program.js";
import { entriesOf, filesIn, packages, ROOT } from "../scripts/workspace.js";
import { exportedValues, installedTypes } from "./support/installed.js";
import { run } from "./support/shell.js";

const project = inject("project");
const specifiers = packages()
  .flatMap(entriesOf)
  .map(({ specifier }) => specifier);
const declarations = specifiers.map((specifier) => installedTypes(project, specifier));

function importsOf(node: ts.Node): string[] {
  const isDynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  const module = isDynamic ? node.arguments[0] : (node as ts.ImportDeclaration).moduleSpecifier;
  const found = module && ts.isStringLiteral(module) ? [module.text] : [];
  node.forEachChild((child) => void found.push(...importsOf(child)));
  return found;
}

describe.each(packages())("$manifest.name", (one) => {
  const { manifest } = one;
  const { name, dependencies = {}, peerDependencies = {} } = manifest;
  const installed = join(project, "node_modules", name);
  const tarball = new Uint8Array(readFileSync(tarballOf(one, inject("tarballs"))));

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
    // A sibling counts even if the source takes only types from it, which leave no trace in the build.
    const siblings = filesIn(join(one.path, "src"), ".ts").flatMap(
      (file) => readFileSync(file, "utf8").match(/(?<=from ")@jumpgrid\/[\w-]+/g) ?? [],
    );
    const used = [...imports, ...siblings].flatMap((path) => /^(@[^/]+\/)?[a-z][^/:]*(?=\/|$)/.exec(path)?.[0] ?? []);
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

  test("says where it comes from, and has keywords of its own", () => {
    expect(manifest.repository).toMatchObject({ directory: `packages/${one.folder}` });
    expect(manifest.keywords?.length).toBeGreaterThan(1);
  });

  test("has no link that leads out of the tarball", () => {
    const targets = filesIn(installed, ".md")
      .filter((page) => !page.slice(installed.length).includes("node_modules"))
      .flatMap((page) => {
        const prose = readFileSync(page, "utf8").replace(/^```.*?^```|`[^`\n]*`/gms, "");
        return [...prose.matchAll(/\]\((?![a-z]+:|#)([^)#\s]+)/g)].map(([, path]) => join(dirname(page), path));
      });
    expect(targets.filter((target) => !target.startsWith(installed) || !existsSync(target))).toEqual([]);
  });

  test("declares each type once for all its entries, and nothing that ties it to one copy", () => {
    const text = filesIn(join(installed, "dist"), ".d.ts")
      .map((file) => readFileSync(file, "utf8"))
      .join("\n");
    const names = [...text.matchAll(/^(?:declare class|interface) ([\w$]+)/gm)].map(([, type]) => type);
    expect(names).toEqual([...new Set(names)]);
    expect(text).not.toMatch(/^ *(#private|(private|protected) (?!constructor))|unique symbol/m);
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

test("each entry exports at run time just the values that it declares", async () => {
  expect(await exportedValues(project, specifiers)).toEqual(declaredValues(declarations));
});

test("the schemes and applications compile as a stranger's would, on the promised entries of the tarballs", async () => {
  const rule = layers.forbidden.find(({ name }) => name === "schemes-and-applications-use-the-public-api")!;
  const outsiders = packages().filter(({ folder }) => new RegExp(rule.from.path).test(`packages/${folder}/`));
  for (const { folder, path } of outsiders)
    cpSync(join(path, "src"), join(project, "stranger", folder), { recursive: true });
  const files = filesIn(join(project, "stranger"), ".ts");
  expect(outsiders.length).toBeGreaterThan(10);
  expect(files.filter((file) => /"@jumpgrid\/[^"]*\/internal"/.test(readFileSync(file, "utf8")))).toEqual([]);
  const flags = "--noEmit --strict --skipLibCheck --module nodenext --target es2023".split(" ");
  expect(await run(project, "tsc", ...flags, ...files)).toBe("");
});

test("the published declarations compile, and so do the docs' samples against them", async () => {
  const files = [...declarations];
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
