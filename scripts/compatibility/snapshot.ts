// Records what a release declares, accepts and gives, in test/released/VERSION/recorded. The end-to-end tests hold
// every later version to it. A new release starts with a copy of the last one's programs: add to them, and run this again.
// Usage: npm run release:snapshot [-- BUILT-CHECKOUT]
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { entriesOf, packages, ROOT } from "../workspace.js";
import { commandsOf, compilePrograms, outputOf, refusedProblems, RELEASES, releases } from "./observe.js";

const checkout = resolve(process.argv[2] ?? ROOT);
const all = packages(checkout);
const { version } = all[0].manifest;
const programs = join(RELEASES, version, "programs");
const recorded = join(RELEASES, version, "recorded");

if (!existsSync(programs)) cpSync(join(RELEASES, releases().at(-1)!, "programs"), programs, { recursive: true });
rmSync(recorded, { recursive: true, force: true });
recordTypes();
recordProblems();
recordOutputs();
console.log(`Recorded ${recorded}`);

function write(path: string, text: string): void {
  mkdirSync(dirname(join(recorded, path)), { recursive: true });
  writeFileSync(join(recorded, path), text);
}

function writeJson(path: string, entries: Iterable<readonly [string, unknown]>): void {
  write(path, `${JSON.stringify(Object.fromEntries(entries), null, 1)}\n`);
}

/** The declarations, made to import each other and not the installed packages, and the file of each promised entry. */
function recordTypes(): void {
  for (const { folder, path } of all) {
    for (const file of readdirSync(join(path, "dist")).filter((name) => name.endsWith(".d.ts"))) {
      const text = readFileSync(join(path, "dist", file), "utf8").replace(
        /(?<=(?:from |import |import\()['"])@jumpgrid\/([\w-]+)(?:\/([\w-]+))?/g,
        (_, other: string, entry = "index") => `../${other}/${entry}.js`,
      );
      write(`types/${folder}/${file}`, text);
    }
  }
  const promised = all.flatMap((one) =>
    entriesOf(one)
      .filter(({ isPromised }) => isPromised)
      .map(({ specifier, name }) => [specifier, `types/${one.folder}/${name}.d.ts`] as const),
  );
  writeJson("entries.json", promised);
}

/** Every problem that the release reads, from its files and from the samples in its pages. */
function recordProblems(): void {
  const listing = execFileSync("git", ["ls-files", "*.yaml", "*.md", ":!test/released"], {
    cwd: checkout,
    encoding: "utf8",
  });
  const texts = listing
    .trim()
    .split("\n")
    .flatMap((path): [string, string][] => {
      const text = readFileSync(join(checkout, path), "utf8");
      if (path.endsWith(".yaml")) return [[path, text]];
      return [...text.matchAll(/^```yaml\n(.*?)^```$/gms)].map(([, sample], index) => [
        `${path}, sample ${index + 1}`,
        sample,
      ]);
    });
  writeJson("problems.json", texts);
  const refused = refusedProblems(join(recorded, "problems.json"), join(checkout, "packages/jumpgrid"));
  for (const [name, message] of Object.entries(refused)) console.log(`Left out ${name}: ${message}`);
  writeJson(
    "problems.json",
    texts.filter(([name]) => !(name in refused)),
  );
}

/** What each command prints, and the result files that can be read back. */
function recordOutputs(): void {
  const project = mkdtempSync(join(tmpdir(), "jumpgrid-"));
  try {
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    mkdirSync(join(project, "node_modules/@jumpgrid"), { recursive: true });
    for (const { path, manifest } of all) symlinkSync(path, join(project, "node_modules", manifest.name));
    const folder = compilePrograms(version, project);
    writeJson(
      "outputs.json",
      commandsOf(version).map((command) => [command, outputOf(command, folder)]),
    );
    const kept = readdirSync(folder).filter((name) => /^kept-.*\.(npy|png)$/.test(name));
    for (const name of kept) cpSync(join(folder, name), join(recorded, "files", name));
  } finally {
    rmSync(project, { recursive: true });
  }
}
