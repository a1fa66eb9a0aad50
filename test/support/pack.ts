import type { TestProject } from "vitest/node";
import { packAll } from "../../scripts/release/pack.js";
import { filesIn } from "../../scripts/workspace.js";
import { emptyFolder, projectWith, remove } from "./shell.js";

declare module "vitest" {
  export interface ProvidedContext {
    /** The folder of tarballs, and a project that has installed them all. */
    tarballs: string;
    project: string;
  }
}

/** Packs and installs the packages once, for all the end-to-end tests. */
export default async function setup({ provide }: TestProject): Promise<() => void> {
  const tarballs = emptyFolder();
  packAll(tarballs);
  const project = await projectWith(...filesIn(tarballs, ".tgz"));
  provide("tarballs", tarballs);
  provide("project", project);
  return () => [tarballs, project].forEach(remove);
}
