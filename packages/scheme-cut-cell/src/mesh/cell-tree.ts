import type { Box, Grid, Problem } from "@jumpgrid/core";
import type { CutCell, Cutter } from "@jumpgrid/geometry";
import type { Cell, Part } from "./api.js";

const DEEPEST_LEVEL = 30;
/** A cell must be this many times wider than the distance at which surfaces count as touching. */
const LEAST_RESOLUTIONS = 64;

/** A quadtree or octree on each cell of a grid. Leaves that share a side differ by at most one level. */
export class CellTree {
  /** The number of spaces that have been made from it. */
  generation = 0;
  /** The number of parts that the leaves have. */
  partCount: number;
  readonly roots: readonly Cell[];

  constructor(
    readonly problem: Pick<Problem, "box" | "periodic">,
    readonly grid: Grid,
    readonly cutter: Cutter,
    cuts: readonly CutCell[],
  ) {
    const [columns, rows] = grid.cells.map((count) => count || 1);
    this.roots = cuts.map((cut, number) => {
      const line = Math.floor(number / columns);
      return createCell(cut, [number % columns, line % rows, Math.floor(line / rows)]);
    });
    this.partCount = cuts.reduce((sum, { pieces }) => sum + pieces.length, 0);
  }

  /** Depth first, so that neighbours in the list are mostly neighbours in space. */
  leaves(): Cell[] {
    const leaves: Cell[] = [];
    const visit = (cell: Cell): void => {
      if (cell.children) cell.children.forEach(visit);
      else leaves.push(cell);
    };
    this.roots.forEach(visit);
    return leaves;
  }

  rootAt(index: readonly number[]): Cell {
    const [columns, rows] = this.grid.cells;
    return this.roots[index[0] + columns * (index[1] + rows * index[2])];
  }

  /** Whether a side of a cell lies on the box. */
  isOnBox({ index, level }: Cell, side: number): boolean {
    const axis = side >> 1;
    return side & 1 ? index[axis] + 1 === this.grid.cells[axis] * 2 ** level : index[axis] === 0;
  }

  /** The cell of the same level beyond a side, or the coarser leaf that is there. */
  neighbour(cell: Cell, side: number): Cell | undefined {
    const axis = side >> 1;
    const { parent, index } = cell;
    if (!parent) {
      if (this.isOnBox(cell, side) && !this.problem.periodic?.[axis]) return undefined;
      const count = this.grid.cells[axis];
      return this.rootAt(index.with(axis, (index[axis] + (side & 1 ? 1 : count - 1)) % count));
    }
    const own = childNumber(cell);
    const isInward = ((own >> axis) & 1) !== (side & 1);
    const holder = isInward ? parent : this.neighbour(parent, side);
    return holder?.children ? holder.children[own ^ (1 << axis)] : holder;
  }

  /** The leaves that touch a cell's high side along an axis. */
  leavesAbove(cell: Cell, axis: number): Cell[] {
    const lowest = (above: Cell): Cell[] =>
      above.children ? above.children.flatMap((child, number) => ((number >> axis) & 1 ? [] : lowest(child))) : [above];
    const neighbour = this.neighbour(cell, 2 * axis + 1);
    return neighbour ? lowest(neighbour) : [];
  }

  canSplit({ level, cut }: Cell): boolean {
    const least = 2 * LEAST_RESOLUTIONS * this.cutter.resolution;
    return level < DEEPEST_LEVEL && cut.box.every(([low, high]) => high - low >= least);
  }

  /** Halves a leaf along each axis, and before it any coarser leaf of the domain that it touches. `onNew` sees each new cell. */
  split(cell: Cell, onNew?: (child: Cell) => void): readonly Cell[] {
    if (cell.children) return cell.children;
    const { box } = cell.cut;
    for (let side = 0; side < 2 * box.length; side++) {
      const neighbour = this.neighbour(cell, side);
      if (neighbour && neighbour.level < cell.level && neighbour.parts.length > 0) this.split(neighbour, onNew);
    }
    cell.children = Array.from({ length: 2 ** box.length }, (_, number) => {
      const index = cell.index.map((place, axis) => 2 * place + ((number >> axis) & 1));
      return createCell(this.cutter.cut(childBox(box, number), cell.cut), index, cell);
    });
    this.partCount += cell.children.reduce((sum, { parts }) => sum + parts.length, -cell.parts.length);
    cell.splitAt = this.generation;
    cell.ownContacts = cell.links = undefined;
    for (const part of cell.parts) part.element = undefined;
    if (onNew) for (const child of cell.children) if (child.parts.length > 0) onNew(child);
    return cell.children;
  }
}

export function widthOf({ cut }: Cell): number {
  return cut.box.reduce((most, [low, high]) => Math.max(most, high - low), 0);
}

/** Which child of its parent a cell is. Indices may exceed 32 bits, so they are not shifted. */
export function childNumber({ index }: Cell): number {
  return (index[0] % 2) + 2 * (index[1] % 2) + 4 * (index[2] % 2);
}

function childBox(box: Box, number: number): Box {
  return box.map(([low, high], axis) => ((number >> axis) & 1 ? [(low + high) / 2, high] : [low, (low + high) / 2]));
}

function createCell(cut: CutCell, index: readonly number[], parent?: Cell): Cell {
  const parts: Part[] = [];
  const level = parent ? parent.level + 1 : 0;
  const cell: Cell = {
    cut,
    level,
    index,
    parent,
    parts,
    children: undefined,
    splitAt: Infinity,
    ownContacts: undefined,
    links: undefined,
  };
  cut.pieces.forEach(({ region, volume }, piece) => parts.push({ cell, piece, region, volume, element: undefined }));
  return cell;
}
