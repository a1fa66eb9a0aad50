import { Grid, Shape, Box, Problem, Monitor, Field, TriangleMesh, Raster, Dimension, Triple, SurfaceField, Atoms } from '../core/index.js';

/** A point where a grid edge passes from one region to another. */
interface Crossing {
    /** The edge runs from this node to the next one along `axis`. */
    readonly node: number;
    readonly axis: number;
    /** Position along the edge, from 0 to 1. */
    readonly fraction: number;
    readonly x: number;
    readonly y: number;
    readonly z: number;
    /** The unit normal, pointing from the earlier region of the two (the inside) to the later. */
    readonly nx: number;
    readonly ny: number;
    readonly nz: number;
    /** The regions before and after the crossing, going along the axis. */
    readonly before: number;
    readonly after: number;
}
/**
 * How a problem's regions lie on a grid. What is beyond the domain counts as one more region, the last, so a crossing
 * with it is on the boundary and its normal points outwards. Along a periodic axis the last layer of nodes is a copy of
 * the first, regions and edges alike; where the two faces differ, the last edge has a crossing at fraction 1.
 */
interface Layout {
    readonly grid: Grid;
    /** The region of each node. */
    readonly regions: Uint8Array;
    /** For each node, bit `axis` is set if the edge to the next node along that axis has a crossing. */
    readonly cuts: Uint8Array;
    /**
     * The crossings of the edges that start at each node, ordered by axis and then by fraction. Those of one edge lead
     * from the region of its first node to the region of its second.
     */
    readonly crossings: ReadonlyMap<number, readonly Crossing[]>;
    /** Features that the grid misses: where each is, and what grid would see it. */
    readonly warnings?: readonly string[];
}

/** An interval, disc or sphere. Its level (|x − center|² − radius²)/(2·radius) is a distance near the surface. */
declare function ball(center: readonly number[], radius: number): Shape;

/** An interval, rectangle or brick with faces normal to the axes: one `[low, high]` range for each axis. */
declare function block(ranges: Box): Shape;

interface CurveOptions {
    readonly x: (s: number) => number;
    readonly y: (s: number) => number;
    /** The parameter's range, over which the curve goes round once. */
    readonly range: readonly [number, number];
    /** dx/ds and dy/ds. Default: sixth-order differences. */
    readonly dx?: (s: number) => number;
    readonly dy?: (s: number) => number;
}
/** The inside of a closed parametric curve in the plane, of either orientation. */
declare function curve(options: CurveOptions): Shape;

/**
 * Finds the region of every node, and every point where a grid edge passes from one region to another or leaves the
 * domain. A node exactly on a shape is outside it, but no node is given to a region that has no thickness there.
 */
declare function layOut(problem: Problem, grid: Grid, monitor?: Monitor): Promise<Layout>;

/** The points at which `field` is negative. It need not be a distance. */
declare function levelSet(field: Field): Shape;

/**
 * The solid that a closed surface of triangles bounds. Facets may be flipped, cracks and small holes are closed, and
 * bodies that overlap are united.
 * @throws InputError if the surface is open
 */
declare function mesh(data: TriangleMesh): Shape;

/**
 * Moves a surface along its outward normal: advances φₜ + speed·|∇φ| = 0 by `time`, for φ and the speed at the nodes.
 * It is of second order, by Godunov's upwinding of ENO differences and Heun's method, in as many steps as stability
 * takes. Nodes of speed 0 cost nothing. Where the surface would come in through the box, nothing comes in.
 */
declare function advectLevel(grid: Grid, level: ArrayLike<number>, speed: ArrayLike<number>, time?: number): Float64Array;

/**
 * The signed distance from the zero set of a level given at the nodes, cut off at ±`reach`. The surface stays where
 * `samples` puts it: each node's foot is sought on that interpolant, starting from the nearest crossing of a grid edge.
 */
declare function reinitializeLevel(grid: Grid, level: ArrayLike<number>, reach: number): Float64Array;

/**
 * The pixels whose values `selects` accepts. The picture fills the box, and goes on unchanged beyond it. A pixel owns
 * its low faces, so that a grid whose nodes are the pixels' corners sees every phase with its true volume.
 */
declare function image(raster: Raster, box: Box, selects: (value: number) => boolean): Shape;

/** The points where a sampled level set is negative. The samples run evenly from face to face of the box. */
declare function samples(raster: Raster, box: Box): Shape;

/**
 * The inside of the curve r = radius(theta) about `center`; its level is r/radius(theta) − 1.
 * The angle runs over [0, 2π], or over [−π, π] if the curve closes only there.
 *
 * @param derivative d radius/d theta. Default: sixth-order differences.
 */
declare function polar(radius: (theta: number) => number, center?: readonly number[], derivative?: (theta: number) => number): Shape;

/** A closed polygon in the plane, of either orientation. The first point may be repeated at the end. */
declare function polygon(points: readonly (readonly number[])[]): Shape;

/** The points in any of the shapes. */
declare function union(shapes: readonly Shape[]): Shape;
/** The points in all of the shapes. */
declare function intersection(shapes: readonly Shape[]): Shape;
/** The points in the first shape and in none of the others. */
declare function difference(shapes: readonly Shape[]): Shape;
/** The points beyond a shape. Its surface is outside both. */
declare function complement(shape: Shape): Shape;

/** A point of a rule on an interface, or on the domain's boundary, where `outside` is `regions.length`. */
interface SurfaceNode {
    readonly inside: number;
    readonly outside: number;
    /** Three coordinates, as has `normal`, which points from inside to outside. */
    readonly point: readonly number[];
    readonly normal: readonly number[];
    readonly weight: number;
}

/** A point of a surface and the outward unit normal there. Coordinates beyond the dimension are 0. */
interface SurfacePoint {
    readonly point: Triple;
    readonly normal: Triple;
}
/** A smooth piece of a surface near one of its points, continued past its edges: a block's face is a whole plane. */
interface SmoothPiece {
    /** The foot that a descent along the piece towards `target` arrives at. */
    project(target: Triple): Foot;
    /** Where the line origin + t·direction meets the piece, for |t| up to about `reach`. The unit `direction` points outwards. */
    meet(origin: Triple, direction: Triple, reach: number): SurfacePoint | undefined;
}
/** The point of a surface that is nearest to a target. */
interface Foot extends SurfacePoint {
    /** From the target; never negative. */
    readonly distance: number;
    /** Set at an edge or a corner. The normal is then that of `piece`, and does not point along the line to the target. */
    readonly onEdge?: boolean;
    readonly piece: SmoothPiece;
}
/** A foot where two regions touch. The normal points from `inside`, the earlier one, to `outside`. */
interface InterfaceFoot extends Foot {
    readonly inside: number;
    /** `problem.regions.length` on the boundary of the domain. */
    readonly outside: number;
}
interface ClosestPointOptions {
    readonly dimension: Dimension;
    /** How far to look; finite. A level set is searched in steps of a quarter of it, so a few cells is best. */
    readonly reach: number;
}
interface NearestOptions {
    /** How far to look. Default: any distance. */
    readonly reach?: number;
    /** Which surfaces count. Default: every interface, and the boundary of the domain. */
    readonly accept?: (inside: number, outside: number) => boolean;
}
/** Closest points on the surfaces that a grid sees. It does not look across periodic faces. */
interface SurfaceFinder {
    /** The nearest point of all, which may lie a little beyond the box. */
    nearest(point: ArrayLike<number>, options?: NearestOptions): InterfaceFoot | undefined;
    /** The nearest point on the smooth piece through a crossing, continued past its edges. */
    nearestOnPiece(point: ArrayLike<number>, crossing: Crossing): InterfaceFoot;
    /** A crossing as a foot, at distance 0. */
    footAt(crossing: Crossing): InterfaceFoot;
    /** The crossings within `radius` of a point, nearest first. */
    crossingsNear(point: ArrayLike<number>, radius: number): Crossing[];
}
interface PatchOptions {
    readonly dimension: Dimension;
    /** The distance over which the series will be used: about a cell. */
    readonly radius: number;
    readonly degree: number;
}
/**
 * A smooth piece as the graph point + s·tangents[0] + t·tangents[1] + height(s, t)·normal. Series are Taylor
 * coefficients ∂^α f / α! by rising degree: 1, s, s², … in 2D; 1, s, t, s², st, t², … in 3D; one value in 1D.
 */
interface SurfacePatch extends SurfacePoint {
    /** Orthonormal, and right-handed after the normal: in 2D the tangent is (−ny, nx). */
    readonly tangents: readonly Triple[];
    /** Its constant and linear terms are 0. On a circle it is −s²/(2·radius) − …. */
    readonly height: Float64Array;
    /** False at a kink within a level set or a curve. The series are then those of the tangent plane. */
    readonly smooth: boolean;
    /** The exact point over the given tangential offsets, unless the piece is no graph that far. */
    pointAt(offsets: ArrayLike<number>): SurfacePoint | undefined;
    /** The series of a field's real part along the surface, the turning of the normal included. */
    along(field: SurfaceField): Float64Array;
}

/** Finds closest points on a problem's interfaces and on the boundary of its domain, guided by the crossings. */
declare function surfaceFinder(problem: Problem, layout: Layout): SurfaceFinder;

/** The point of a shape's surface that is nearest to `point`, unless there is none within reach. */
declare function closestPoint(shape: Shape, point: ArrayLike<number>, options: ClosestPointOptions): Foot | undefined;

/**
 * The Taylor series of a surface, and of data on it, about one of its points. They come from interpolation through exact
 * points of the smooth piece at Chebyshev offsets, over a neighbourhood that shrinks until it resolves the function.
 * `shape` is needed only if `at` is not a `Foot`.
 */
declare function surfacePatch(shape: Shape | undefined, at: Foot | SurfacePoint | Crossing, options: PatchOptions): SurfacePatch;

interface MoleculeOptions {
    /**
     * "vdw" is the union of the atoms' balls, "gaussian" a smooth blend of them, and "excluded" all that a probe rolled
     * over them cannot touch. Default: "excluded" if a probe is given, and otherwise "vdw".
     */
    readonly surface?: "vdw" | "gaussian" | "excluded";
    /** The probe's radius, in the atoms' units. Default 1.4, that of water in ångströms. */
    readonly probe?: number;
}
/** The shape of a molecule. Atoms of radius 0 add nothing to it. */
declare function molecule(atoms: Pick<Atoms, "centers" | "radii">, options?: MoleculeOptions): Shape;

export { advectLevel, ball, block, closestPoint, complement, curve, difference, image, intersection, layOut, levelSet, mesh, molecule, polar, polygon, reinitializeLevel, samples, surfaceFinder, surfacePatch, union };
export type { ClosestPointOptions, Crossing, CurveOptions, Foot, InterfaceFoot, Layout, MoleculeOptions, NearestOptions, PatchOptions, SmoothPiece, SurfaceFinder, SurfaceNode, SurfacePatch, SurfacePoint };
