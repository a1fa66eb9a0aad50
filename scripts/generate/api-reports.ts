import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { type Package, packages, ROOT } from "../workspace.js";

const SCRATCH = join(ROOT, ".cache/api");
const entryOf = ({ path }: Package): string => join(path, "dist/index.d.ts");

/** What each package promises, from its built declarations, by the path of its report. */
export function apiReports(): Map<string, string> {
  mkdirSync(SCRATCH, { recursive: true });
  const all = packages();
  // One compiler run serves all the packages.
  const compilerState = CompilerState.create(configOf(all[0]), { additionalEntryPoints: all.map(entryOf) });
  return new Map(
    all.map((one) => {
      const { succeeded } = Extractor.invoke(configOf(one), {
        compilerState,
        localBuild: true,
        messageCallback: (message) => void (message.handled = message.logLevel !== ExtractorLogLevel.Error),
      });
      if (!succeeded) throw new Error(`the declarations of ${one.manifest.name} have errors`);
      // Changes to comments are no breaks, so the notes on them are left out.
      const report = readFileSync(join(SCRATCH, `${one.folder}.api.md`), "utf8");
      return [
        join("api", `${one.folder}.md`),
        report.replace(/^ *\/\/ (@public|\(undocumented\)|\(No @package).*\n/gm, ""),
      ];
    }),
  );
}

function configOf(one: Package): ExtractorConfig {
  const compilerOptions = { target: "ES2022", module: "ESNext", moduleResolution: "Bundler", strict: true, types: [] };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(one.path, "package.json"),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: one.path,
      mainEntryPointFilePath: entryOf(one),
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entryOf(one)] } },
      apiReport: {
        enabled: true,
        reportFileName: one.folder,
        reportFolder: SCRATCH,
        reportTempFolder: join(SCRATCH, "new"),
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });
}
