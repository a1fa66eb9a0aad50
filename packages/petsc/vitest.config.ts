import { defineConfig } from "vitest/config";
import { alias } from "../../vitest.config.js";

/** The tests that need PETSc and MPI. The ranks run the built package, so build first. */
export default defineConfig({
  resolve: { alias },
  test: { include: ["packages/petsc/test/**/*.mpi.ts"], testTimeout: 120_000, fileParallelism: false },
});
