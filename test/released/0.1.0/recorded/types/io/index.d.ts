import { Solution, Field, CompiledProblem, Raster, TriangleMesh, Atoms } from '../core/index.js';

interface CsvOptions {
    /** Adds the columns `gradient_x`, … and `flux_x`, …. Default false. */
    readonly derivatives?: boolean;
}
/**
 * One row for each node, x running fastest: coordinates, `u` and the region's index. Numbers read back exactly.
 * A complex solution adds `u_imaginary`, and likewise for the derivatives.
 */
declare function toCsv(solution: Solution, { derivatives }?: CsvOptions): Uint8Array;

/**
 * The nodal values of a real 3D solution as an OpenDX scalar field, in the layout that molecular viewers read: text,
 * with z running fastest. Values keep seven digits, and those that are not finite, which the format lacks, become 0.
 */
declare function toDx({ grid, values, imaginary }: Solution): Uint8Array;

/** The nodal values as a NumPy file: float64 or complex128 in C order, with entry [i, j, k] at (xᵢ, yⱼ, zₖ). */
declare function toNpy({ grid, values, imaginary }: Solution): Uint8Array;

/** What a picture shows of a complex solution. The phase is in radians, from −π to π. */
type Part = "real" | "imaginary" | "modulus" | "phase";

interface Slice {
    /** The axis normal to the plane, by name or index. Default "z". */
    readonly axis?: "x" | "y" | "z" | 0 | 1 | 2;
    /** The plane's coordinate on that axis, which need not be a node's. Default: the middle of the box. */
    readonly at?: number;
}

interface PngOptions {
    /** Default: no title. */
    readonly title?: string;
    /** What to show of a complex solution. Default "real". */
    readonly part?: Part;
    /** The `exact` of a compiled problem. With it, the picture is of the error at the nodes. */
    readonly exact?: readonly Field[];
    /** The plane to draw in 3D. Default: the middle z. */
    readonly slice?: Slice;
    /** Pixels along the longer side of the plot, without its margins: 200 to 4000. Default 720. */
    readonly size?: number;
    /** The values at the ends of the colour bar, or of the vertical axis in 1D. Default: those drawn. */
    readonly range?: readonly [number, number];
}
/** A picture of the solution with its interfaces: a line plot in 1D, a heat map in 2D, and one of a slice in 3D. */
declare function toPng(solution: Solution, options?: PngOptions): Uint8Array;

/**
 * VTK image data with the point arrays `u`, `gradient`, `flux` and `region`, in binary within well-formed XML.
 * A complex solution adds `u_imaginary`, `gradient_imaginary` and `flux_imaginary`.
 */
declare function toVti(solution: Solution): Uint8Array;

interface ReadProblemOptions {
    /** The name that error messages give the file. */
    readonly file?: string;
    /** New values for entries of `let`. */
    readonly set?: Readonly<Record<string, number | string>>;
    /** The bytes of a file that a shape names. Without it, such a shape is refused. */
    readonly readFile?: (name: string) => Uint8Array;
    /** Reads a periodic cell, for `effective`: `boundary` is ignored, and a diffusion may be the constant 0. */
    readonly cell?: boolean;
}
/**
 * Compiles the text or bytes of a problem file, YAML or JSON.
 *
 * @throws InputError naming the file, line, key and cause.
 */
declare function readProblem(text: string | Uint8Array, { file, set, readFile, cell }?: ReadProblemOptions): CompiledProblem;

interface PvdEntry {
    readonly time: number;
    /** The path of a `.vti` or `.vtp` file, relative to the `.pvd` file. */
    readonly file: string;
}
/** A ParaView collection that lists the files of a time series. Files with the same time are shown together. */
declare function toPvd(entries: readonly PvdEntry[]): Uint8Array;

/**
 * VTK polygon data: the interfaces and the curved boundary as points (1D), lines (2D) or triangles (3D) through their
 * crossings with the grid lines, with `normal` and each side's `u`, normal `flux` and `region`.
 */
declare function toVtp(solution: Solution): Promise<Uint8Array>;

/** Reads an STL or OBJ file; its name says which. */
declare function readMesh(bytes: Uint8Array, file: string): TriangleMesh;
/**
 * Reads a PNG, a TIFF stack or an NPY file, told apart by their contents. Where pixels can be read in more than one way,
 * as a palette's greys or indices can, it takes the first way that gives one of them a `wanted` value.
 */
declare function readImage(bytes: Uint8Array, file?: string, wanted?: (value: number) => boolean): Raster;

/** Reads a NumPy array of one to three axes, whose entry [i, j, k] becomes the raster's (i, j, k). */
declare function readNpy(bytes: Uint8Array, file?: string): Raster;

/** Reads the ATOM and HETATM records of a PQR file: centres and radii in ångströms, and charges in units of e. */
declare function readPqr(bytes: Uint8Array, file?: string): Atoms;

export { readImage, readMesh, readNpy, readPqr, readProblem, toCsv, toDx, toNpy, toPng, toPvd, toVti, toVtp };
export type { CsvOptions, Part, PngOptions, PvdEntry, ReadProblemOptions, Slice };
