import type { Errors } from "@jumpgrid/analysis";
import type { Homogenized } from "@jumpgrid/composites";
import type { Warned } from "@jumpgrid/core";

/** What is solved, and how closely. */
export interface Settings {
  /** Intervals along each axis. The last axis is shared among the ranks. */
  readonly cells: number | readonly number[];
  /** Default "local-fit". */
  readonly method?: "local-fit" | "finite-volume";
  readonly order?: number;
  /** New values for entries of the file's `let`. */
  readonly set?: Readonly<Record<string, number | string>>;
  /** For the preconditioned residual. The default keeps the algebraic error below the discretisation error. */
  readonly tolerance?: number;
  /** Default 200. */
  readonly maxIterations?: number;
}

/** How the ranks are started. */
export interface LaunchOptions {
  /** Default 1. */
  readonly ranks?: number;
  /** A command and its arguments, to which `-n RANKS` and the program are added. Default ["mpiexec"]. */
  readonly launcher?: readonly string[];
  /** A Python that has petsc4py. Default: python3, or else /usr/bin/python3. */
  readonly python?: string;
  /** Such as ["-pc_type", "gamg"]. PETSc also reads the variable PETSC_OPTIONS. */
  readonly petscOptions?: readonly string[];
  /** Receives each line that PETSc or the launcher prints. */
  readonly onOutput?: (line: string) => void;
}

export interface PetscOptions extends Settings, LaunchOptions {}

/** What is taken from a solution. Files are filled in place, so write to a draft and rename it on success. */
export interface Results {
  /** Points, each with the index of the region from which it is read. Default: the region that holds it. */
  readonly probes?: readonly { readonly at: readonly number[]; readonly region?: number }[];
  /** Existing, empty files, each of which becomes a NumPy array of the nodal values. */
  readonly npy?: readonly string[];
  /** Lists of an existing, empty file for each rank, which becomes the `.vti` piece between its `slabBorders`. */
  readonly pieces?: readonly (readonly string[])[];
}

export interface PetscSolveOptions extends PetscOptions, Results {}

interface Report extends Warned {
  readonly method: string;
  readonly order: number;
  readonly cells: readonly number[];
  /** Krylov steps. */
  readonly iterations: number;
  /** The method's counts, summed over the slabs and their halos. */
  readonly diagnostics: Readonly<Record<string, number>>;
  /** For each rank, the peak resident memory of its Node and PETSc processes together. */
  readonly peakBytes: readonly number[];
}

export interface PetscReport extends Report {
  readonly unknowns: number;
  /** From the parsed problem to the nodal values, without the start of the processes. */
  readonly seconds: { readonly total: number; readonly setup: number; readonly solve: number };
  readonly errors?: Errors;
  readonly probes: readonly { at: readonly number[]; value: number; gradient: readonly number[] }[];
}

export interface PetscCellReport extends Report, Homogenized {
  readonly seconds: { readonly total: number };
}
