import type { Place, SurfaceField } from "@jumpgrid/core";

/** A number, or a formula without variables such as `"-pi/3"`. */
export type ConstantSpec = number | string;
/** A number, a formula in the coordinates, or a function. Coordinates beyond the problem's dimension are 0. */
export type FieldSpec = number | string | ((x: number, y: number, z: number) => number);
/** As `FieldSpec`, but it may also use the unit normal `nx`, `ny`, `nz`. */
export type SurfaceFieldSpec = number | string | SurfaceField;
/** A number, a formula in a curve's parameter, or a function of it. */
export type ParametricSpec = number | string | ((parameter: number) => number);
/** One entry for each axis. */
export type PointSpec = readonly ConstantSpec[];
/** `[low, high]`. */
export type RangeSpec = readonly ConstantSpec[];

/** A shape has exactly one of these keys. */
export interface ShapeSpec {
  /** Inside where negative; it need not be a distance. */
  readonly levelSet?: FieldSpec;
  readonly ball?: { readonly center: PointSpec; readonly radius: ConstantSpec };
  readonly block?: readonly RangeSpec[];
  /** A star-shaped curve whose radius depends on `theta`. The centre defaults to the origin. */
  readonly polar?: { readonly radius: ParametricSpec; readonly center?: PointSpec };
  /** A closed curve in the parameter `s`, of either orientation. */
  readonly curve?: { readonly x: ParametricSpec; readonly y: ParametricSpec; readonly range: RangeSpec };
  readonly polygon?: readonly PointSpec[];
  readonly union?: readonly ShapeSpec[];
  readonly intersection?: readonly ShapeSpec[];
  /** The first shape without the others. */
  readonly difference?: readonly ShapeSpec[];
  readonly complement?: ShapeSpec;
}

/** The data of −∇·(diffusion ∇u) + reaction·u = source. */
export interface MaterialSpec {
  /** Positive. Default 1. */
  readonly diffusion?: FieldSpec;
  /** Default 0. */
  readonly reaction?: FieldSpec;
  /** Default: derived from `exact`, or 0 without it. */
  readonly source?: FieldSpec;
  /** The known solution, from which missing data are derived and against which errors are measured. */
  readonly exact?: FieldSpec;
}

/** Outside minus inside, with the normal pointing outwards. Default: derived from `exact`, or 0 without it. */
export interface JumpSpec {
  /** [u] */
  readonly value?: SurfaceFieldSpec;
  /** [diffusion ∇u · n] */
  readonly flux?: SurfaceFieldSpec;
}

export interface RegionSpec {
  /** Default: its key, such as `regions[0]`. */
  readonly name?: string;
  readonly shape: ShapeSpec;
  readonly material: MaterialSpec;
  /** Holds wherever this region touches a later one. */
  readonly jump?: JumpSpec;
}

export type Side = "xmin" | "xmax" | "ymin" | "ymax" | "zmin" | "zmax";

export interface BoundarySpec {
  readonly type: "dirichlet";
  /** Default: every side. */
  readonly side?: Side | readonly Side[];
  /** Limits the condition to the points where this is true (not 0). */
  readonly where?: number | string | ((...pointAndNormal: Parameters<SurfaceField>) => boolean | number);
  /** Default: the exact solution. */
  readonly value?: SurfaceFieldSpec;
}

/** A problem as a user writes it: the contents of a problem file, in which data may also be functions. */
export interface ProblemSpec {
  readonly format?: 1;
  readonly title?: string;
  /** One range for each of 1, 2 or 3 axes. */
  readonly box: readonly RangeSpec[];
  /** Named numbers and formulas; each may use the earlier ones. */
  readonly let?: Readonly<Record<string, number | string>>;
  readonly interface?: ShapeSpec;
  readonly inside?: MaterialSpec;
  readonly outside?: MaterialSpec;
  readonly jump?: JumpSpec;
  /** In place of `interface`. A point belongs to the first region whose shape holds it. */
  readonly regions?: readonly RegionSpec[];
  /** Fills the box, or what `regions` leave of it. */
  readonly material?: MaterialSpec;
  /** One condition, or a list in which the first match wins. Default: Dirichlet values from `exact`. */
  readonly boundary?: BoundarySpec | readonly BoundarySpec[];
  /** Published results. They have no effect on the problem. */
  readonly reference?: unknown;
}

export interface CompileOptions {
  /** New values for entries of `let`. */
  readonly set?: Readonly<Record<string, number | string>>;
  /** The file and line of a key, given as a path such as `["boundary", 1, "value"]`. Called only for errors. */
  readonly locate?: (path: (string | number)[]) => Place;
}
