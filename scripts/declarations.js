// Writes the declarations of each entry of the packages whose folders are named, or of them all.
// One compiler run for all is many times faster than one each.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { isAbsolute, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const folders = process.argv.length > 2 ? process.argv.slice(2) : ts.sys.getDirectories("packages");
mkdirSync(".cache", { recursive: true });
const scratch = mkdtempSync(".cache/declarations-");
try {
  emitDeclarations();
  for (const folder of folders) await bundleDeclarations(folder);
} finally {
  rmSync(scratch, { recursive: true });
}

/** A package's entries, such as "index" and "internal". */
function entriesOf(folder) {
  const { exports } = JSON.parse(readFileSync(`packages/${folder}/package.json`, "utf8"));
  return Object.values(exports).flatMap(({ types }) => /^\.\/dist\/(.*)\.d\.ts$/.exec(types)?.[1] ?? []);
}

function emitDeclarations() {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const program = ts.createProgram(
    folders.flatMap((folder) => entriesOf(folder).map((entry) => `packages/${folder}/src/${entry}.ts`)),
    {
      ...options,
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: "packages",
      outDir: scratch,
    },
  );
  const isWanted = ({ fileName }) => folders.includes(relative("packages", fileName).split(/[\\/]/)[0]);
  const transformers = { afterDeclarations: [withoutPrivateMembers] };
  const diagnostics = program
    .getSourceFiles()
    .filter(isWanted)
    .flatMap((file) => program.emit(file, undefined, undefined, true, transformers).diagnostics);
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

/** A private member ties a class's type to one copy of its package, so that two copies would not be compatible. */
function withoutPrivateMembers(context) {
  const isPrivate = (member) =>
    member.name &&
    (ts.isPrivateIdentifier(member.name) || ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);
  const visit = (node) =>
    ts.isClassElement(node) && isPrivate(node) ? undefined : ts.visitEachChild(node, visit, context);
  return (file) => ts.visitNode(file, visit);
}

/** Keeps only what the entries reach. They are bundled together, so a type that two of them share is declared once. */
async function bundleDeclarations(folder) {
  const bundle = await rollup({
    input: Object.fromEntries(entriesOf(folder).map((entry) => [entry, `${scratch}/${folder}/src/${entry}.d.ts`])),
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
    plugins: [dts()],
    logLevel: "silent",
  });
  const dir = `packages/${folder}/dist`;
  mkdirSync(dir, { recursive: true });
  for (const file of readdirSync(dir)) if (file.endsWith(".d.ts")) rmSync(join(dir, file));
  await bundle.write({ dir, entryFileNames: "[name].d.ts", chunkFileNames: "shared-[hash].d.ts" });
}
