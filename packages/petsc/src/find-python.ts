import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@jumpgrid/core";

/** Debian's packages serve only its own Python, which another may hide on the PATH. */
const USUAL = ["python3", "/usr/bin/python3"];
const DEBIAN_BUILDS = "/usr/lib/petscdir";
/** Loads the library without starting MPI. */
const PROBE = "import numpy, petsc4py.lib; petsc4py.lib.ImportPETSc()";

export const INSTALL_ADVICE =
  "on Debian or Ubuntu, run `sudo apt-get install python3-petsc4py openmpi-bin`; elsewhere, install MPI and petsc4py";

/** The command that starts the first Python that can load PETSc. */
export function findPython(named?: string): string[] {
  const pythons = named === undefined ? USUAL : [named];
  const prefixes = [[], ...debianBuilds().map((build) => ["env", `PETSC_DIR=${build}`])];
  const found = prefixes
    .flatMap((prefix) => pythons.filter(Boolean).map((python) => [...prefix, python]))
    .find(([command, ...rest]) => spawnSync(command, [...rest, "-c", PROBE], { stdio: "ignore" }).status === 0);
  if (found) return found;
  throw new InputError(`PETSc is missing: ${pythons.join(" and ")} cannot import petsc4py; ${INSTALL_ADVICE}`, {
    key: "python",
  });
}

/** Without its development package, Debian's PETSc is found only through PETSC_DIR. */
function debianBuilds(): string[] {
  if (process.env.PETSC_DIR) return [];
  const entries = (folder: string): string[] =>
    statSync(folder, { throwIfNoEntry: false })?.isDirectory()
      ? readdirSync(folder).map((name) => join(folder, name))
      : [];
  return entries(DEBIAN_BUILDS)
    .flatMap(entries)
    .filter((build) => build.endsWith("-real"));
}
