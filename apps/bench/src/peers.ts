import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Contender, Sample } from "./api.js";
import { run } from "./child.js";

const SOURCES = fileURLToPath(new URL("../peers", import.meta.url));
const BUILD = fileURLToPath(new URL("../build", import.meta.url));
/** Debian's, which sees Debian's packages. */
const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

/** One thread and one MPI rank with no network, and huge pages where the kernel offers them, which the peers gain from. */
const ENVIRONMENT = {
  OMP_NUM_THREADS: "1",
  OPENBLAS_NUM_THREADS: "1",
  OMPI_MCA_ess_singleton_isolated: "1",
  OMPI_MCA_pml: "ob1",
  OMPI_MCA_btl: "self",
  GLIBC_TUNABLES: process.env.GLIBC_TUNABLES ?? "glibc.malloc.hugetlb=1",
  XDG_CACHE_HOME: BUILD,
  PYTHONDONTWRITEBYTECODE: "1",
  FF_LOADPATH: process.env.FF_LOADPATH ?? "/usr/lib/freefem++",
};

type Output = Record<string, number>;

const ready = new Map<string, boolean>();

/** Prepares a peer once. One that is not installed is reported, and left out. */
function isReady(peer: string, packages: string, prepare: () => unknown): boolean {
  if (!ready.has(peer)) {
    mkdirSync(BUILD, { recursive: true });
    try {
      prepare();
      ready.set(peer, true);
    } catch (error) {
      console.error(`${peer} is left out; on Debian, install ${packages}.\n${(error as Error).message}`);
      ready.set(peer, false);
    }
  }
  return ready.get(peer)!;
}

const compile = (compiler: string, name: string, ...flags: string[]): string =>
  run(compiler, ["-O3", "-march=native", `${SOURCES}/${name}.c`, "-o", `${BUILD}/${name}`, ...flags, "-lm"]);

const outputOf = <T = Output>(command: string, ...args: (string | number)[]): T =>
  JSON.parse(run(command, args, ENVIRONMENT)) as T;

const sampleOf = ({ seconds, peakMb }: Output, figures?: Sample["figures"]): Sample => ({
  seconds,
  peakBytes: peakMb * 2 ** 20,
  figures,
});

export function fftw(dimension: number, cells: number, method: "dst" | "dst-tridiagonal"): Contender | undefined {
  if (!isReady("FFTW", "gcc libfftw3-dev", () => compile("cc", "fftw", "-lfftw3"))) return undefined;
  return { name: `FFTW ${method}`, run: () => sampleOf(outputOf(`${BUILD}/fftw`, dimension, cells, method)) };
}

export function hypre(dimension: number, cells: number, contrast: number): Contender | undefined {
  const home = process.env.HYPRE_DIR;
  const paths = home ? [`-I${home}/include`, `-L${home}/lib`, `-Wl,-rpath,${home}/lib`] : ["-I/usr/include/hypre"];
  if (!isReady("hypre", "libhypre-dev", () => compile("mpicc", "hypre-pfmg", ...paths, "-lHYPRE"))) return undefined;
  type Result = { seconds: { total: number }; iterations: number; peakBytes: number };
  return {
    name: "hypre PFMG",
    run() {
      const { seconds, iterations, peakBytes } = outputOf<Result>(`${BUILD}/hypre-pfmg`, dimension, cells, contrast, 2);
      return { seconds: seconds.total, peakBytes, figures: { iterations } };
    },
  };
}

export function finiteElements(problem: string, target: number): Contender | undefined {
  const probe = (): string => run(PYTHON, ["-c", "import dolfinx, gmsh, scipy, yaml"], ENVIRONMENT);
  if (!isReady("DOLFINx", "python3-dolfinx python3-gmsh python3-scipy python3-yaml", probe)) return undefined;
  return {
    name: "body-fitted elements",
    run() {
      const repeats = problem.endsWith("2d") ? 5 : 1;
      const output = outputOf(PYTHON, `${SOURCES}/fem.py`, problem, "--target", target, "--repeats", repeats);
      return sampleOf(output, { error: output.maxError, unknowns: output.unknowns });
    },
  };
}

export function adaptiveElements(problem: string, target: number): Contender | undefined {
  const solveTo = (error: number): Output =>
    outputOf("FreeFem++", "-nw", "-v", 0, `${SOURCES}/adaptive.edp`, problem, error);
  // So loose a target ends after one solve, which shows that the cubic elements load.
  if (!isReady("FreeFEM", "freefem++ libfreefem++", () => solveTo(1e9))) return undefined;
  return {
    name: "FreeFEM",
    run() {
      const { seconds, unknowns, maxError } = solveTo(target);
      return { seconds, figures: { unknowns, error: maxError } };
    },
  };
}

export function apbs(file: string, spacing: number): Contender | undefined {
  if (!isReady("APBS", "apbs", () => run("which", ["apbs"]))) return undefined;
  return {
    name: `APBS at ${spacing} Å`,
    run() {
      const output = outputOf(PYTHON, `${SOURCES}/apbs.py`, file, spacing);
      return sampleOf(output, { "kcal/mol": output.kcalPerMol });
    },
  };
}

export function stream(threads: number): Contender | undefined {
  if (!isReady("STREAM", "gcc", () => compile("cc", "stream", "-fopenmp"))) return undefined;
  return {
    name: `triad, ${threads} thread${threads > 1 ? "s" : ""}`,
    run() {
      const output = outputOf(`${BUILD}/stream`, threads);
      return { seconds: output.seconds, figures: { "GB/s": output.gbPerSecond } };
    },
  };
}

export function hasPetsc(): boolean {
  return isReady("PETSc", "python3-petsc4py openmpi-bin", () => run(PYTHON, ["-c", "import petsc4py"], ENVIRONMENT));
}
