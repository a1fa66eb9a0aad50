import { copyFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Application } from "typedoc";
import { inRepository } from "./root.js";

/** Serves the JSON Schema at the site's root, for editors. */
export function addSchema(site: string): void {
  copyFileSync(inRepository("packages/jumpgrid/problem.schema.json"), join(site, "problem.schema.json"));
}

/** Documents the built declarations, which leave out what is internal. */
export async function addApiReference(site: string): Promise<void> {
  const packages = readdirSync(inRepository("packages"));
  const typedoc = await Application.bootstrapWithPlugins({
    name: "jumpgrid",
    entryPoints: packages.map((name) => inRepository("packages", name, "dist/index.d.ts").replaceAll("\\", "/")),
    tsconfig: inRepository("apps/docs/tsconfig.api.json"),
    favicon: inRepository("apps/docs/public/icon.svg"),
    readme: "none",
    disableSources: true,
    skipErrorChecking: true,
    logLevel: "Error",
  });
  const project = await typedoc.convert();
  if (!project) throw new Error("TypeDoc could not read the packages; build them first");
  for (const module of project.children ?? []) {
    const name = module.name.split("/")[0];
    module.name = name === "jumpgrid" ? name : `@jumpgrid/${name}`;
  }
  await typedoc.generateDocs(project, join(site, "api"));
}
