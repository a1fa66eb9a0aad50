import type { SurfaceRule } from "@jumpgrid/core";
import type { CutCell } from "@jumpgrid/geometry";
import type { Basis } from "../basis/bases.js";

/** A box of the quadtree or octree. */
export interface Cell {
  readonly cut: CutCell;
  readonly level: number;
  /** Its place along each axis among all the boxes of its level. */
  readonly index: readonly number[];
  readonly parent?: Cell;
  readonly parts: readonly Part[];
  /** Child c lies in the upper half of each axis whose bit it has. */
  children?: readonly Cell[];
  /** The number of spaces that had been made when it was split. */
  splitAt: number;
  /** Of a leaf: the contacts within it and on the box. */
  ownContacts?: readonly Contact[];
  /** Of a leaf: the contacts with each leaf beyond its high sides. */
  links?: readonly Link[];
}

export interface Link {
  readonly axis: number;
  readonly upper: Cell;
  readonly contacts: readonly Contact[];
}

/** One connected piece of one region within a cell. */
export interface Part {
  readonly cell: Cell;
  /** Its index in `cell.cut.pieces`. */
  readonly piece: number;
  readonly region: number;
  readonly volume: number;
  /** The latest element that it has belonged to. */
  element?: Element;
}

/** In place of a side of a cell: the surfaces within it. */
export const WALLS = 6;

/** The surface on which a part touches another, or the boundary. Normals point from the inside to the outside. */
export interface Contact {
  /** Of the earlier region, if they differ. */
  readonly inside: Part;
  readonly outside?: Part;
  /** The side of its own cell, or `WALLS`, on which the inside has this contact. The outside has the opposite one. */
  readonly cellSide: number;
  /** If there is no outside: the side of the problem's boundary. */
  readonly boundary?: number;
  /** Across a periodic box: what takes the rule's points to the outside. */
  readonly shift?: readonly number[];
  readonly area: number;
  /** Absent if the contact is a whole side of an uncut cell. */
  readonly rule?: SurfaceRule;
  /** The latest face that it has made. */
  face?: Face;
}

/** What carries one polynomial: a part, with any slivers that have joined it. */
export interface Element {
  /** The largest first. */
  readonly parts: readonly Part[];
  readonly region: number;
  readonly volume: number;
  /** The longest side of the first part's cell. */
  readonly width: number;
  /** Whether it is one uncut cell. */
  readonly isBox: boolean;
  readonly basis: Basis;
  /** A point within it. */
  readonly innerPoint: ArrayLike<number>;
}

export interface Face {
  readonly contact: Contact;
  readonly inside: Element;
  readonly outside?: Element;
}
