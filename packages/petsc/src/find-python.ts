import { spawnSync } from "node:child_process";
import { InputError } from "@jumpgrid/core";

/** Debian's packages serve only its own Python, which another may hide on the PATH. */
const USUAL = ["python3", "/usr/bin/python3"];
/** Loads the library without starting MPI. */
const PROBE = "import numpy, petsc4py.lib; petsc4py.lib.ImportPETSc()";

export const INSTALL_ADVICE =
  "on Debian or Ubuntu, run `sudo apt-get install python3-petsc4py openmpi-bin`; elsewhere, install MPI and petsc4py";

/** The first Python that can load PETSc. */
export function findPython(named?: string): string {
  const candidates = named === undefined ? USUAL : [named];
  const found = candidates.find(
    (python) => python && spawnSync(python, ["-c", PROBE], { stdio: "ignore" }).status === 0,
  );
  if (found) return found;
  throw new InputError(`PETSc is missing: ${candidates.join(" and ")} cannot import petsc4py; ${INSTALL_ADVICE}`, {
    key: "python",
  });
}
