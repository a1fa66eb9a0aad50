import { join } from "node:path";
import ts from "typescript";
import { run } from "./shell.js";

/** The declarations that the compiler finds for an import in a project; "" if there are none. */
export function installedTypes(project: string, specifier: string): string {
  const options = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  return (
    ts.resolveModuleName(specifier, join(project, "main.ts"), options, ts.sys).resolvedModule?.resolvedFileName ?? ""
  );
}

/** The JSON that a module prints when it runs in a project. */
export async function printedBy(project: string, script: string) {
  return JSON.parse(await run(project, "node", "--input-type=module", "-e", script));
}

/** For each import, the names that it has at run time. */
export function exportedValues(project: string, specifiers: readonly string[]): Promise<string[][]> {
  return printedBy(
    project,
    `const modules = await Promise.all(${JSON.stringify(specifiers)}.map((specifier) => import(specifier)));
    console.log(JSON.stringify(modules.map((module) => Object.keys(module).sort())));`,
  );
}
