import { join } from "node:path";
import { REPOSITORY_URL } from "../release/home.js";
import { type Package, packages } from "../workspace.js";

/** A package's manifest with its place in the repository, and "jumpgrid" before its own keywords. */
export function withMetadata(folder: string, manifest: Package["manifest"]): object {
  const { name, version, description } = manifest;
  const metadata = {
    keywords: [...new Set(["jumpgrid", ...(manifest.keywords ?? [])])],
    repository: { type: "git", url: REPOSITORY_URL, directory: `packages/${folder}` },
  };
  // The first mention of a key fixes its place, and the last its value.
  return Object.assign({ name, version, description, ...metadata }, manifest, metadata);
}

/** The text of each manifest, by its path. */
export function manifests(): [string, string][] {
  return packages().map(({ folder, manifest }) => [
    join("packages", folder, "package.json"),
    `${JSON.stringify(withMetadata(folder, manifest), null, 2)}\n`,
  ]);
}
