import type { MethodId, MethodInfo, PngOptions, SolveReport, Errors } from "jumpgrid";

/** All that a link carries. An empty setting is left to the library. */
export interface Settings {
  text: string;
  method: MethodId | "";
  order: string;
  /** "64" or "64x32". */
  cells: string;
}

/** An error as plain data, which keeps its line on the way out of a worker. */
export interface Fault {
  readonly message: string;
  readonly line?: number;
  /** A path such as `inside.diffusion`. */
  readonly key?: string;
}

export type Outcome<T> = { readonly value: T; readonly fault?: undefined } | { readonly fault: Fault };

export type MethodChoice = Pick<MethodInfo, "id" | "orders" | "defaultOrder" | "obstacles">;

export interface Report extends Pick<
  SolveReport,
  "method" | "order" | "cells" | "iterations" | "seconds" | "warnings" | "time"
> {
  readonly errors?: Pick<Errors, "maxError" | "relativeMaxError">;
  readonly box: readonly (readonly [number, number])[];
  readonly complex: boolean;
  readonly formats: readonly Format[];
}

export type Format = "png" | "npy" | "vti" | "vtp" | "csv";

export interface Slice {
  readonly axis: 0 | 1 | 2;
  readonly at: number;
}

export interface View extends Pick<PngOptions, "part" | "size"> {
  readonly quantity: "solution" | "error";
  readonly slice?: Slice;
}

export type Point = readonly [x: number, y: number];

export const AXES = ["x", "y", "z"] as const;
