import model from "../../packages/scheme-finite-volume/package.json" with { type: "json" };
import { withMetadata } from "../generate/manifests.js";

const inWorkspace = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [`@jumpgrid/${name}`, "workspace:*"]));

/** That of an existing scheme, so that the version and the build stay in step with the other packages. */
export function manifestOf(name: string): object {
  const manifest = {
    ...model,
    name: `@jumpgrid/scheme-${name}`,
    description: `The ${name} scheme for jumpgrid`,
    keywords: ["interface-problem"],
    dependencies: inWorkspace("core", "geometry", "linalg", "multigrid", "relations", "space"),
    devDependencies: inWorkspace("testkit"),
  };
  return withMetadata(`scheme-${name}`, manifest);
}
