// Writes every package's type declarations into its dist. One compiler run for all is many times faster than one each.
import { fileURLToPath } from "node:url";
import ts from "typescript";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const entries = ts.sys.getDirectories("packages").map((name) => `packages/${name}/src/index.ts`);
const program = ts.createProgram(entries, {
  ...options,
  noEmit: false,
  noCheck: true,
  declaration: true,
  stripInternal: true,
  emitDeclarationOnly: true,
});
const { diagnostics } = program.emit(undefined, (file, text) =>
  ts.sys.writeFile(file.replace(/^(.*packages\/[^/]+)\/src\//, "$1/dist/"), text),
);
if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
