import model from "../../packages/scheme-finite-volume/package.json" with { type: "json" };

const inWorkspace = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [`@jumpgrid/${name}`, "workspace:*"]));

/** That of an existing scheme, so that the version and the build stay in step with the other packages. */
export function manifestOf(name: string): object {
  return {
    ...model,
    name: `@jumpgrid/scheme-${name}`,
    description: `The ${name} scheme for jumpgrid`,
    dependencies: inWorkspace("core", "geometry", "linalg", "multigrid", "relations"),
    devDependencies: inWorkspace("testkit"),
  };
}
