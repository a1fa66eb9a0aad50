// Writes every package's dist/index.d.ts, with nothing in it but what its promised exports reach.
// One compiler run for all is many times faster than one each.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";

const SCRATCH = ".cache/declarations";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync(SCRATCH, { recursive: true, force: true });
const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const entries = ts.sys.getDirectories("packages").flatMap((name) => {
  const { exports } = JSON.parse(ts.sys.readFile(`packages/${name}/package.json`));
  return Object.values(exports).flatMap(({ types }) => (types ? [[name, types.slice(7, -5)]] : []));
});
const program = ts.createProgram(
  entries.map(([name, entry]) => `packages/${name}/src/${entry}.ts`),
  {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: "packages",
    outDir: SCRATCH,
  },
);
const { diagnostics } = program.emit();
if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));

for (const [name, entry] of entries) {
  const bundle = await rollup({
    input: `${SCRATCH}/${name}/src/${entry}.d.ts`,
    external: (id) => /^(@|[a-z]{2})/.test(id),
    plugins: [dts()],
    logLevel: "silent",
  });
  await bundle.write({ file: `packages/${name}/dist/${entry}.d.ts` });
}
