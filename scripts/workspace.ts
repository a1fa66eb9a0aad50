import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export interface Package {
  /** Its name within packages/. */
  readonly folder: string;
  readonly path: string;
  readonly manifest: {
    readonly name: string;
    readonly version: string;
    readonly description: string;
    readonly keywords?: readonly string[];
    readonly repository?: { readonly url: string };
    readonly exports: Readonly<Record<string, string | { readonly types: string }>>;
    readonly type?: string;
    readonly sideEffects?: boolean;
    readonly dependencies?: Readonly<Record<string, string>>;
    readonly peerDependencies?: Readonly<Record<string, string>>;
  };
}

/** The packages that are published. */
export function packages(root = ROOT): Package[] {
  return readdirSync(join(root, "packages")).map((folder) => {
    const path = join(root, "packages", folder);
    return { folder, path, manifest: JSON.parse(readFileSync(join(path, "package.json"), "utf8")) };
  });
}

/** A module that a package exports. */
export interface Entry {
  /** What a program imports, such as "@jumpgrid/core/complex". */
  readonly specifier: string;
  /** Its name within src/ and dist/, such as "index". */
  readonly name: string;
  /** Whether later releases must keep it. */
  readonly isPromised: boolean;
}

export function entriesOf({ manifest }: Package): Entry[] {
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    if (typeof target === "string") return [];
    const name = basename(target.types, ".d.ts");
    return { specifier: manifest.name + subpath.slice(1), name, isPromised: name !== "internal" };
  });
}

/** The files below a folder whose names end so, by their whole paths. */
export function filesIn(folder: string, ending: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return paths
    .filter((path) => path.endsWith(ending))
    .map((path) => join(folder, path))
    .sort();
}
