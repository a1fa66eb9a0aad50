import type { Scheme } from "@jumpgrid/core";
import type * as general from "@jumpgrid/solve";

export type MethodId =
  | "local-fit"
  | "finite-volume"
  | "cut-cell"
  | "central"
  | "iim"
  | "fe-fd"
  | "iim-augmented"
  | "iim-fast"
  | "pim"
  | "ghost-point"
  | "mib"
  | "mib-boundary"
  | "mib-fvm"
  | "mib-galerkin"
  | "amib-box"
  | "amib-fft"
  | "amib-multigrid"
  | "compact-interface"
  | "compact-curved"
  | "compact-cdr"
  | "compact-nonlinear";

interface MethodChoice {
  /**
   * One of `methods()`, or a method or scheme from any package. Default: "local-fit"; but without `cells`, "cut-cell"
   * wherever the solution will not be smooth on a uniform grid.
   */
  readonly method?: MethodId | general.AnyMethod | Scheme;
}

export interface SolveOptions extends Omit<general.SolveOptions, "method" | "methods">, MethodChoice {}
export interface ConvergeOptions extends Omit<general.ConvergeOptions, "method" | "methods">, MethodChoice {}
export interface EigenOptions extends Omit<general.EigenOptions, "method" | "methods">, MethodChoice {}
