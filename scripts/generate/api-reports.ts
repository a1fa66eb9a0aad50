import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { entriesOf, type Package, packages, ROOT } from "../workspace.js";

const SCRATCH = join(ROOT, ".cache/api");

/** A promised entry, and the name of its report: "core" for a package's index, and "core-complex" for another. */
interface Subject extends Package {
  readonly report: string;
  readonly types: string;
}

function subjectsOf(one: Package): Subject[] {
  const promised = entriesOf(one).filter(({ isPromised }) => isPromised);
  return promised.map(({ name }) => ({
    ...one,
    report: name === "index" ? one.folder : `${one.folder}-${name}`,
    types: join(one.path, "dist", `${name}.d.ts`),
  }));
}

/** What each package promises, from its built declarations, by the path of its report. */
export function apiReports(): Map<string, string> {
  mkdirSync(SCRATCH, { recursive: true });
  const all = packages().flatMap(subjectsOf);
  // One compiler run serves all the packages.
  const compilerState = CompilerState.create(configOf(all[0]), {
    additionalEntryPoints: all.map(({ types }) => types),
  });
  return new Map(
    all.map((one) => {
      const { succeeded } = Extractor.invoke(configOf(one), {
        compilerState,
        localBuild: true,
        messageCallback: (message) => void (message.handled = message.logLevel !== ExtractorLogLevel.Error),
      });
      if (!succeeded) throw new Error(`the declarations of ${one.manifest.name} have errors`);
      // Changes to comments are no breaks, so the notes on them are left out.
      const report = readFileSync(join(SCRATCH, `${one.report}.api.md`), "utf8");
      return [
        join("api", `${one.report}.md`),
        report.replace(/^ *\/\/ (@public|\(undocumented\)|\(No @package).*\n/gm, ""),
      ];
    }),
  );
}

function configOf(one: Subject): ExtractorConfig {
  const compilerOptions = { target: "ES2022", module: "ESNext", moduleResolution: "Bundler", strict: true, types: [] };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(one.path, "package.json"),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: one.path,
      mainEntryPointFilePath: one.types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [one.types] } },
      apiReport: {
        enabled: true,
        reportFileName: one.report,
        reportFolder: SCRATCH,
        reportTempFolder: join(SCRATCH, "new"),
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });
}
