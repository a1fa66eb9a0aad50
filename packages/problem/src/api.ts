import type { Atoms, Field, Place, Raster, TriangleMesh } from "@jumpgrid/core";

/** A number, or a formula without variables such as `"-pi/3"`. */
export type ConstantSpec = number | string;
/**
 * A number, a formula in the coordinates, or a function. Coordinates beyond the problem's dimension are 0.
 * The time `t` is there only in a problem that has `time`.
 */
export type FieldSpec = number | string | ((x: number, y: number, z: number, t: number) => number);
/** A function of a point, the unit normal there, and the time. */
export type SurfaceFunction<Value = number> = (
  x: number,
  y: number,
  z: number,
  nx: number,
  ny: number,
  nz: number,
  t: number,
) => Value;
/** As `FieldSpec`, but it may also use the unit normal `nx`, `ny`, `nz`. */
export type SurfaceFieldSpec = number | string | SurfaceFunction;
/** With `complex: true`, a formula may use `i`, and any datum may be given as two real parts. */
export type ComplexSpec<Spec> = Spec | { readonly real: Spec; readonly imaginary: Spec };
/** A number, a formula in a curve's parameter, or a function of it. */
export type ParametricSpec = number | string | ((parameter: number) => number);
/** The name of a PQR file, or its atoms. */
export type AtomsSpec = string | Pick<Atoms, "centers" | "radii">;
/** One entry for each axis. */
export type PointSpec = readonly ConstantSpec[];
/** `[low, high]`. */
export type RangeSpec = readonly ConstantSpec[];

/** A shape has exactly one of these keys. */
export interface ShapeSpec {
  /** From a program, a `Shape` such as those of `@jumpgrid/geometry` may stand in place of any description. */
  readonly level?: Field;
  /** Inside where negative; it need not be a distance. */
  readonly levelSet?: number | string | ((x: number, y: number, z: number) => number);
  readonly ball?: { readonly center: PointSpec; readonly radius: ConstantSpec };
  readonly block?: readonly RangeSpec[];
  /** A star-shaped curve whose radius depends on `theta`. The centre defaults to the origin. */
  readonly polar?: { readonly radius: ParametricSpec; readonly center?: PointSpec };
  /** A closed curve in the parameter `s`, of either orientation. */
  readonly curve?: { readonly x: ParametricSpec; readonly y: ParametricSpec; readonly range: RangeSpec };
  readonly polygon?: readonly PointSpec[];
  /** A closed surface in 3D: the name of an STL or OBJ file, or its triangles. */
  readonly mesh?: string | TriangleMesh;
  /** The name of a PQR file, or its atoms: the union of their balls, unless `surface` or `probe` chooses otherwise. */
  readonly molecule?:
    | AtomsSpec
    | { readonly file: AtomsSpec; readonly surface?: "vdw" | "gaussian" | "excluded"; readonly probe?: ConstantSpec };
  /** A level set at points that run evenly from face to face of the box: the name of an NPY file, or its values. */
  readonly samples?: string | Raster;
  /** The pixels that equal `label`, or exceed `above`, in a PNG, TIFF or NPY file or an array that fills the box. */
  readonly image?: { readonly file: string | Raster; readonly label?: ConstantSpec; readonly above?: ConstantSpec };
  readonly union?: readonly ShapeSpec[];
  readonly intersection?: readonly ShapeSpec[];
  /** The first shape without the others. */
  readonly difference?: readonly ShapeSpec[];
  readonly complement?: ShapeSpec;
}

/** The data of capacity·∂u/∂t − ∇·(diffusion ∇u) + velocity·∇u + ∇·convectiveFlux(u) + reaction·u = source. */
export interface MaterialSpec {
  /** Positive, or a symmetric positive definite matrix. Default 1. */
  readonly diffusion?: ComplexSpec<FieldSpec> | readonly (readonly ComplexSpec<FieldSpec>[])[];
  /** One component for each axis. */
  readonly velocity?: readonly ComplexSpec<FieldSpec>[];
  /** One formula in `u` and the coordinates for each axis. */
  readonly convectiveFlux?: readonly (number | string)[];
  /** Default 0. */
  readonly reaction?: ComplexSpec<FieldSpec>;
  /** Default: derived from `exact`, or 0 without it. */
  readonly source?: ComplexSpec<FieldSpec>;
  /** Positive. Default 1. */
  readonly capacity?: ComplexSpec<FieldSpec>;
  /** u at `time.start`. Default: `exact`. */
  readonly initial?: ComplexSpec<FieldSpec>;
  /** The known solution, from which missing data are derived and against which errors are measured. */
  readonly exact?: ComplexSpec<FieldSpec>;
}

/** Outside minus inside, with the normal pointing outwards. */
export interface JumpSpec {
  /** [u]. Default: derived from `exact`, or 0 without it. */
  readonly value?: ComplexSpec<SurfaceFieldSpec>;
  /** [diffusion ∇u · n]. Default: derived from `exact`, or 0 without it. */
  readonly flux?: ComplexSpec<SurfaceFieldSpec>;
  /** Not negative: [u] = value + resistance·(diffusion ∇u · n inside). */
  readonly resistance?: ComplexSpec<SurfaceFieldSpec>;
  /** Positive scalars that take the place of the diffusions in the flux condition. */
  readonly fluxWeights?: {
    readonly inside: ComplexSpec<SurfaceFieldSpec>;
    readonly outside: ComplexSpec<SurfaceFieldSpec>;
  };
}

export interface RegionSpec {
  /** Default: its key, such as `regions[0]`. */
  readonly name?: string;
  readonly shape: ShapeSpec;
  readonly material: MaterialSpec;
  /** Holds wherever this region touches a later one. */
  readonly jump?: JumpSpec;
}

/** A face of the box, or the curved boundary of `domain`. */
export type Side = "xmin" | "xmax" | "ymin" | "ymax" | "zmin" | "zmax" | "domain";

/** u = value, ∂u/∂n = value, or a·u + b·∂u/∂n = value, with n pointing out of the domain. */
export interface BoundarySpec {
  /** A periodic condition takes only `side`, which names both sides of each axis. */
  readonly type: "dirichlet" | "neumann" | "robin" | "periodic";
  /** Default: every side. */
  readonly side?: Side | readonly Side[];
  /** Limits the condition to the points where this is true (not 0). */
  readonly where?: number | string | SurfaceFunction<boolean | number>;
  /** Only for a Robin condition, which needs both `a` and `b`. */
  readonly a?: ComplexSpec<SurfaceFieldSpec>;
  readonly b?: ComplexSpec<SurfaceFieldSpec>;
  /** Default: derived from `exact`. */
  readonly value?: ComplexSpec<SurfaceFieldSpec>;
}

/** Adds strength·δ(x − at) to the source. */
export interface PointSourceSpec {
  readonly at: PointSpec;
  /** A number, or a formula that may use `t`. */
  readonly strength: ComplexSpec<number | string>;
}

/** A problem as a user writes it: the contents of a problem file, in which data may also be functions. */
export interface ProblemSpec {
  readonly format?: 1;
  readonly title?: string;
  /** One range for each of 1, 2 or 3 axes. */
  readonly box: readonly RangeSpec[];
  /** Named numbers and formulas; each may use the earlier ones. */
  readonly let?: Readonly<Record<string, number | string>>;
  /** Values are complex, and `i` is the imaginary unit. */
  readonly complex?: boolean;
  /** Makes the problem time-dependent. `start` defaults to 0. */
  readonly time?: { readonly start?: ConstantSpec; readonly end: ConstantSpec };
  /** The problem holds only inside this shape, cut by the box. */
  readonly domain?: ShapeSpec;
  readonly interface?: ShapeSpec;
  readonly inside?: MaterialSpec;
  readonly outside?: MaterialSpec;
  readonly jump?: JumpSpec;
  /** In place of `interface`. A point belongs to the first region whose shape holds it. */
  readonly regions?: readonly RegionSpec[];
  /** Fills the box, or what `regions` leave of it. */
  readonly material?: MaterialSpec;
  readonly pointSources?: readonly PointSourceSpec[];
  /** One condition, or a list in which the first match wins. Default: Dirichlet values from `exact`. */
  readonly boundary?: BoundarySpec | readonly BoundarySpec[];
  /** Published results. They have no effect on the problem. */
  readonly reference?: unknown;
}

/** Reads the files that shapes name, or throws an `InputError`. */
export interface DataFiles {
  mesh(name: string): TriangleMesh;
  samples(name: string): Raster;
  /** @param wanted picks the values that the shape is made of, should the file be open to several readings */
  image(name: string, wanted: (value: number) => boolean): Raster;
  molecule(name: string): Atoms;
}

export interface CompileOptions {
  /** Takes the box as a periodic cell: `boundary` is ignored, and a diffusion may be the constant 0. */
  readonly cell?: boolean;
  /** Without it, a shape that names a file is refused. */
  readonly files?: DataFiles;
  /** New values for entries of `let`. */
  readonly set?: Readonly<Record<string, number | string>>;
  /** The file and line of a key, given as a path such as `["boundary", 1, "value"]`. Called only for errors. */
  readonly locate?: (path: (string | number)[]) => Place;
}
