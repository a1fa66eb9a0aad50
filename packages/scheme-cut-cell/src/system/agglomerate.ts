import { DisjointSets } from "@jumpgrid/core";
import type { BlockMatrix } from "@jumpgrid/kernels";
import { frameChange, unionFrame } from "../basis/frame.js";
import { plainBlocks } from "./plain-matrix.js";

/** A connected part of a region that carries one linear function, as the coefficients of 1 and of its frame's ξ. */
export interface Patch {
  readonly region: number;
  /** The box of the tree that holds it. Levels below 0 join the cells of the first grid. */
  readonly level: number;
  readonly index: readonly number[];
  readonly frame: Float64Array;
  readonly volume: number;
}

export interface LinearLevel {
  readonly patches: readonly Patch[];
  readonly matrix: BlockMatrix;
}

/** The linear functions of coarse patches, in terms of those of the patches that they join. */
export class Prolongation {
  constructor(
    /** For each fine patch, its coarse one. */
    readonly labels: Int32Array,
    /** For each fine patch a square matrix by columns, whose first column is that of the identity. */
    readonly maps: Float64Array,
    /** The functions on a patch, and the real numbers in each coefficient. */
    private readonly functions: number,
    private readonly components: number,
  ) {}

  /** fine += P·coarse, or coarse += Pᵀ·fine */
  add(fine: Float64Array, coarse: Float64Array, isTransposed: boolean): void {
    const { labels, maps, functions, components } = this;
    for (let patch = 0, at = 0; patch < labels.length; patch++) {
      for (let j = 0; j < functions; j++) {
        const column = components * (functions * labels[patch] + j);
        for (let i = 0; i < functions; i++, at++) {
          const row = components * (functions * patch + i);
          for (let part = 0; part < components; part++) {
            if (isTransposed) coarse[column + part] += maps[at] * fine[row + part];
            else fine[row + part] += maps[at] * coarse[column + part];
          }
        }
      }
    }
  }

  /** sum += (P of `row`)ᵀ·block·(P of `column`), for the columns from ≤ j < to. */
  addProduct(
    sum: Float64Array,
    block: Float64Array,
    stride: number,
    row: number,
    column: number,
    from: number,
    to: number,
  ): void {
    const { maps, functions, components } = this;
    const size = functions * components;
    const [left, right] = [row * functions ** 2, column * functions ** 2];
    for (let j = from; j < to; j++) {
      const [trial, part] = [Math.floor(j / components), j % components];
      for (let k = 0; k < size; k++) {
        let entry = 0;
        for (let l = 0; l < functions; l++)
          entry += block[k + stride * (components * l + part)] * maps[right + l + functions * trial];
        const [fine, own] = [Math.floor(k / components), k % components];
        for (let i = 0; i < functions; i++)
          sum[components * i + own + size * j] += maps[left + fine + functions * i] * entry;
      }
    }
  }
}

/** Joins the patches of one region that touch within a parent box, and forms the Galerkin matrix on the result. */
export function agglomerate(fine: LinearLevel, dimension: number): { coarse: LinearLevel; prolongation: Prolongation } {
  const { labels, count } = siblings(fine);
  const members = Array.from({ length: count }, (): number[] => []);
  labels.forEach((label, patch) => members[label].push(patch));
  const patches = members.map((own): Patch => {
    const { region, level, index } = fine.patches[own[0]];
    const volumes = own.map((patch) => fine.patches[patch].volume);
    const frames = own.map((patch) => fine.patches[patch].frame);
    const volume = volumes.reduce((sum, part) => sum + part);
    return { region, level: level - 1, index: index.map(half), frame: unionFrame(frames, volumes, dimension), volume };
  });

  const functions = dimension + 1;
  const maps = new Float64Array(labels.length * functions ** 2);
  labels.forEach((label, patch) => {
    const change = frameChange(patches[label].frame, fine.patches[patch].frame, dimension);
    const start = patch * functions ** 2;
    maps[start] = 1;
    for (let j = 1; j < functions; j++) {
      for (let i = 0; i < functions; i++) maps[start + i + functions * j] = change[4 * (j - 1) + i];
    }
  });
  const prolongation = new Prolongation(labels, maps, functions, fine.matrix.constants);
  return { coarse: { patches, matrix: galerkin(fine.matrix, members, prolongation) }, prolongation };
}

const half = (place: number): number => Math.floor(place / 2);

function siblings({ patches, matrix }: LinearLevel): ReturnType<DisjointSets["labels"]> {
  const sets = new DisjointSets(patches.length);
  patches.forEach(({ region, level, index }, row) => {
    for (let entry = matrix.rowStarts[row] + 1; entry < matrix.rowStarts[row + 1]; entry++) {
      const other = patches[matrix.columns[entry]];
      if (other.region !== region || other.level !== level) continue;
      if (index.every((place, axis) => half(place) === half(other.index[axis]))) sets.join(row, matrix.columns[entry]);
    }
  });
  return sets.labels();
}

/** Pᵀ·A·P, again in difference form: P keeps a uniform level, so the first columns need only the fine rows' own. */
function galerkin(fine: BlockMatrix, members: readonly number[][], prolongation: Prolongation): BlockMatrix {
  const { blockSize, constants, stride } = fine;
  const blockAt = plainBlocks(fine);
  const rowStarts = new Int32Array(members.length + 1);
  const columns: number[] = [];
  const blocks: Float64Array[] = [];
  const entryOf = new Int32Array(members.length).fill(-1);
  members.forEach((own, coarseRow) => {
    const sumFor = (column: number): Float64Array => {
      if (entryOf[column] < rowStarts[coarseRow]) {
        entryOf[column] = columns.push(column) - 1;
        blocks.push(new Float64Array(blockSize ** 2));
      }
      return blocks[entryOf[column]];
    };
    for (const row of own) {
      const diagonal = fine.blocks[fine.blockOf[fine.rowStarts[row]]];
      prolongation.addProduct(sumFor(coarseRow), diagonal, stride, row, row, 0, constants);
      for (let entry = fine.rowStarts[row]; entry < fine.rowStarts[row + 1]; entry++) {
        const column = fine.columns[entry];
        const target = prolongation.labels[column];
        const from = target === coarseRow ? constants : 0;
        prolongation.addProduct(sumFor(target), blockAt(entry), stride, row, column, from, blockSize);
      }
    }
    rowStarts[coarseRow + 1] = columns.length;
  });
  const blockOf = Int32Array.from(blocks.keys());
  return {
    size: members.length,
    blockSize,
    constants,
    rowStarts,
    columns: Int32Array.from(columns),
    blockOf,
    blocks,
    stride: blockSize,
  };
}
