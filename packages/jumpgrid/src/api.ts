import type { Errors, ValueErrors } from "@jumpgrid/analysis";
import type { MonitorOptions, Scheme, Solution } from "@jumpgrid/core";

/** Intervals along each axis; one number serves every axis. */
export type Cells = number | readonly number[];
export type MethodId = "local-fit" | "finite-volume";
export type SolverId = "auto" | "direct" | "multigrid" | "gmres" | "bicgstab";

export interface SolveOptions extends MonitorOptions {
  /** Default: nearly square cells, as many as 256, 128² or 32³. */
  readonly cells?: Cells;
  /** One of `methods()`, or a scheme of your own. Default "local-fit". */
  readonly method?: MethodId | Scheme;
  /** Default: the method's own, which is 4 for "local-fit". */
  readonly order?: number;
  /** Default "auto": conjugate gradients for a symmetric system, and GMRES otherwise. */
  readonly solver?: SolverId;
  /** For the relative preconditioned residual. The default keeps the algebraic error below the discretisation error. */
  readonly tolerance?: number;
  /** Limit on preconditioner applications. Default 200. */
  readonly maxIterations?: number;
  /** Bytes that the solve may take. The default, and the most, is the 4 GiB of a WebAssembly memory. */
  readonly memoryLimit?: number;
}

/** How a solve went. It is plain data, and holds no array of the grid's size. */
export interface SolveReport {
  readonly method: string;
  readonly order: number;
  readonly cells: readonly number[];
  readonly unknowns: number;
  /** Preconditioner applications. */
  readonly iterations: number;
  /** `setup` is geometry and assembly; `solve` runs from there to the nodal values. */
  readonly seconds: { readonly total: number; readonly setup: number; readonly solve: number };
  /** The scheme's counts by name, every fallback among them. */
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly warnings: readonly string[];
}

export interface SolveResult extends Solution, SolveReport {
  /**
   * Errors at the nodes, against the problem's `exact`.
   * @throws InputError if the problem has no `exact`
   */
  errors(): Errors;
  /** With `gradients: false` the gradient norms, which cost more, are left out. */
  errors(options: { readonly gradients?: boolean }): ValueErrors & Partial<Errors>;
}
