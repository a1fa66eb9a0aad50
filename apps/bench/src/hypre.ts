import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import type { Case, Measurement, Settings } from "./api.js";
import { run } from "./child.js";

const SOURCE = fileURLToPath(new URL("../peers/hypre-pfmg.c", import.meta.url));
const PROGRAM = fileURLToPath(new URL("../build/hypre-pfmg", import.meta.url));

export const INSTALL_ADVICE =
  "To compare with hypre, install it: on Debian or Ubuntu, `sudo apt-get install libhypre-dev`.\n" +
  "Elsewhere, put mpicc on the PATH and set HYPRE_DIR to the folder that holds hypre's include and lib.";

/** One thread and one MPI rank with no network, and huge pages where the kernel offers them, which hypre gains from. */
const ENVIRONMENT = {
  OMP_NUM_THREADS: "1",
  OPENBLAS_NUM_THREADS: "1",
  OMPI_MCA_ess_singleton_isolated: "1",
  OMPI_MCA_pml: "ob1",
  OMPI_MCA_btl: "self",
  GLIBC_TUNABLES: process.env.GLIBC_TUNABLES ?? "glibc.malloc.hugetlb=1",
};

/** Compiles the driver, or throws the compiler's complaint. */
export function buildHypre(): void {
  const home = process.env.HYPRE_DIR;
  const paths = home ? [`-I${home}/include`, `-L${home}/lib`, `-Wl,-rpath,${home}/lib`] : ["-I/usr/include/hypre"];
  mkdirSync(dirname(PROGRAM), { recursive: true });
  run("mpicc", ["-O3", SOURCE, "-o", PROGRAM, ...paths, "-lHYPRE", "-lm"]);
}

export function measureHypre({ dimension, cells }: Case, { contrast, repeat }: Settings): Measurement {
  // One solve more than asked for stands in for the warm-up that jumpgrid gets.
  const output = run(PROGRAM, [dimension, cells, contrast, repeat + 1], ENVIRONMENT);
  const { version, seconds, iterations, peakBytes } = JSON.parse(output) as Measurement & { version: string };
  return { solver: `hypre ${version} PFMG`, seconds, iterations, peakBytes };
}
