/** A surface of triangles. */
export interface TriangleMesh {
  /** x, y, z of each vertex in turn. */
  readonly vertices: ArrayLike<number>;
  /** Three vertex numbers for each triangle, counted from 0. */
  readonly triangles: ArrayLike<number>;
}

/** An array of one to three axes. As on a grid, entry (i, j, k) is at i + shape[0]·(j + shape[1]·k). */
export interface Raster {
  readonly shape: readonly number[];
  readonly values: ArrayLike<number>;
}

/** The atoms of a molecule. */
export interface Atoms {
  /** x, y, z of each atom in turn. */
  readonly centers: ArrayLike<number>;
  /** An atom of radius 0 carries a charge, but adds nothing to the shape. */
  readonly radii: ArrayLike<number>;
  readonly charges: ArrayLike<number>;
}
