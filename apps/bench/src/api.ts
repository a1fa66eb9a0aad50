import type { MethodId } from "jumpgrid";

export interface Case {
  /** A file in test-fixtures, without its extension. */
  readonly name: string;
  readonly dimension: 2 | 3;
  readonly cells: number;
}

export interface Method {
  readonly method: MethodId;
  readonly order?: number;
}

export interface Settings {
  /** The larger diffusion over the smaller. */
  readonly contrast: number;
  /** Timed solves, of which the fastest counts. */
  readonly repeat: number;
}

export type Job = Case & Method & Settings;

export interface Measurement {
  readonly solver: string;
  readonly seconds: { readonly total: number; readonly setup: number; readonly solve: number };
  readonly iterations: number;
  /** The peak resident memory of a process that has solved once. */
  readonly peakBytes: number;
  readonly relativeMaxError?: number;
  /** Total time over hypre's on the same grid. */
  readonly ratioToHypre?: number;
}

export interface Comparison extends Case {
  readonly measurements: readonly Measurement[];
}

export interface Report extends Settings {
  readonly hardware: { readonly cpu: string; readonly cores: number; readonly memoryBytes: number };
  readonly platform: string;
  readonly node: string;
  readonly cases: readonly Comparison[];
}
