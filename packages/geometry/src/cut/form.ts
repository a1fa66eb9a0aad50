import type { Box, Field, Shape } from "@jumpgrid/core";
import type { Surface } from "../mesh/weld.js";
import type { Path } from "../path.js";
import type { PieceTree } from "../piece-tree.js";

/** The union or intersection of shapes. Where a sign is −1, the operand's complement takes its place. */
export interface SetForm {
  readonly kind: "set";
  readonly operands: readonly Shape[];
  readonly signs: readonly number[];
  readonly isUnion: boolean;
}

export interface ImageForm {
  readonly kind: "image";
  /** 1 for each pixel of the shape, x fastest. */
  readonly chosen: Uint8Array;
  /** The pixels along each of three axes. */
  readonly counts: readonly number[];
  /** The coordinate of a pixel's low face. */
  face(axis: number, index: number): number;
  indexOf(axis: number, position: number): number;
}

export interface MeshForm {
  readonly kind: "mesh";
  readonly surface: Surface;
  readonly bounds: Box;
  /** Makes a test of whether a point off the surface is inside, by rays along an axis. */
  encloser(axis: number): (point: readonly number[]) => boolean;
}

export interface CurveForm {
  readonly kind: "curve";
  readonly path: Path;
  readonly tree: PieceTree;
  /** A level that is smooth near the curve, and nowhere constant. */
  readonly level: Field;
}

export interface LevelForm {
  readonly kind: "level";
  /** The least relative error for which a rule should aim. */
  readonly roughness: number;
  /** A length over which the level has no surprises. */
  readonly grain: number;
  /** A level with the same zeros that is closer to a quadric than the shape's own. */
  readonly level?: Field;
}

/** What a shape is made of. `balls` is their union, with x, y, z and the radius of each in turn. */
export type Form =
  | SetForm
  | ImageForm
  | MeshForm
  | CurveForm
  | LevelForm
  | { readonly kind: "balls"; readonly balls: ArrayLike<number> }
  | { readonly kind: "block"; readonly ranges: Box }
  | { readonly kind: "polygon"; readonly path: Path };
