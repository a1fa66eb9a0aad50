import type { Grid } from "@jumpgrid/core";
import { solveDense } from "@jumpgrid/linalg";

export type ElementKind = "hex" | "tet5" | "tet6";

/** One element of a cell. Integrals are divided by the cell's volume, so rows have the units of the equation. */
export interface Element {
  /** Corners of the cell; bit `axis` is set in those at its high end. */
  readonly corners: readonly number[];
  /** The centroid, in fractions of the cell. */
  readonly centre: readonly number[];
  /** ∫φ, the same for each vertex. */
  readonly share: number;
  /** ∫∇φₐ·∇φᵦ off the diagonal, and 0 on it: rows are applied to differences. */
  readonly stiffness: readonly (readonly number[])[];
  /** If given, the element is only in the cells whose i + j + k has this parity. */
  readonly parity?: number;
}

const AXES = [0, 1, 2];
const ROUNDING = 1e-12;

/** The elements that tile the cells (Fig. 4 and 5). In 2D they are rectangles, and triangles that alternate or do not. */
export function elementsOf(kind: ElementKind, grid: Grid): Element[] {
  const axes = AXES.slice(0, grid.dimension);
  if (kind === "hex") return [brick(grid)];
  if (kind === "tet6") return pathsAcross(0, axes).map((corners) => simplex(grid, corners));
  // Every other corner is cut off, and in 3D a tetrahedron remains.
  return [0, 1].flatMap((parity) => {
    const isCutOff = (corner: number): boolean => (corner ^ (corner >> 1) ^ (corner >> 2) ^ parity) % 2 === 1;
    const pieces = cornersOf(grid)
      .filter(isCutOff)
      .map((corner) => [corner, ...axes.map((axis) => corner ^ (1 << axis))]);
    if (grid.dimension === 3) pieces.push(cornersOf(grid).filter((corner) => !isCutOff(corner)));
    return pieces.map((corners) => ({ ...simplex(grid, corners), parity }));
  });
}

/**
 * ∫φₐφᵦ for two different vertices, as the mean of the centroid rule and the vertex rule. On smooth functions it then
 * matches the centroid rule of the source to third order, which time steps need, and it is definite.
 */
export function massOf({ share, corners }: Element): number {
  return share / (2 * corners.length);
}

/** The index of each corner of a cell, counted from the lowest, whose index is the cell's. */
export function cornerOffsets(grid: Grid): number[] {
  return cornersOf(grid).map((corner) => AXES.reduce((sum, axis) => sum + bit(corner, axis) * grid.strides[axis], 0));
}

export function bit(corner: number, axis: number): number {
  return (corner >> axis) & 1;
}

function cornersOf({ dimension }: Grid): number[] {
  return Array.from({ length: 1 << dimension }, (_, corner) => corner);
}

/** The ways along edges from a corner to the highest. */
function pathsAcross(corner: number, axes: readonly number[]): number[][] {
  if (axes.length === 0) return [[corner]];
  const rests = axes.flatMap((axis, at) => pathsAcross(corner | (1 << axis), axes.toSpliced(at, 1)));
  return rests.map((rest) => [corner, ...rest]);
}

/** The multilinear element (18): a difference along one axis times the linear mass (1/3, 1/6) along the others. */
function brick(grid: Grid): Element {
  const axes = AXES.slice(0, grid.dimension);
  const corners = cornersOf(grid);
  return element(corners, 1, (a, b) =>
    axes.map((axis) =>
      axes.reduce((product, other) => {
        const apart = bit(a ^ b, other);
        return product * (other === axis ? (1 - 2 * apart) / grid.spacing[axis] ** 2 : 1 / (3 + 3 * apart));
      }, 1),
    ),
  );
}

function simplex({ dimension, spacing }: Grid, corners: readonly number[]): Element {
  const axes = AXES.slice(0, dimension);
  const size = corners.length;
  const vertices = Float64Array.from(corners.flatMap((corner) => [...axes.map((axis) => bit(corner, axis)), 1]));
  const identity = Float64Array.from({ length: size * size }, (_, entry) => Number(entry % (size + 1) === 0));
  // Column a holds the slopes of φₐ in cells. All are whole but those of the middle tetrahedron, twice as large as the rest.
  const slopes = solveDense(vertices, identity, size)!;
  const volume = (dimension === 2 ? 1 / 2 : 1 / 6) / Math.max(...slopes.subarray(0, size).map(Math.abs));
  return element(corners, volume, (a, b) =>
    axes.map((axis) => (volume * slopes[axis * size + a] * slopes[axis * size + b]) / spacing[axis] ** 2),
  );
}

/** @param byAxis the parts of ∫∇φₐ·∇φᵦ, which on cubes often cancel */
function element(corners: readonly number[], volume: number, byAxis: (a: number, b: number) => number[]): Element {
  const entry = (parts: number[]): number => {
    const sum = parts.reduce((total, part) => total + part);
    return Math.abs(sum) > ROUNDING * Math.hypot(...parts) ? sum : 0;
  };
  return {
    corners,
    centre: AXES.map((axis) => corners.reduce((sum, corner) => sum + bit(corner, axis), 0) / corners.length),
    share: volume / corners.length,
    stiffness: corners.map((_, a) => corners.map((_, b) => (a === b ? 0 : entry(byAxis(a, b))))),
  };
}
