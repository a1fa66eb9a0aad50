import type { Monitor, Problem } from "@jumpgrid/core";
import type { Unknowns } from "@jumpgrid/space";
import { BLOCK, CENTRE } from "../taylor/regular-stencil.js";
import { CompactMatrix } from "./compact-matrix.js";
import type { Design, NodeRow } from "./design.js";
import { blockOffsets, NodeSet, type Run, type Span } from "./node-set.js";
import { RegularRowWriter } from "./regular-rows.js";
import type { Tally } from "./tally.js";

/** The least share of an edge that the low-order rows take to lie in the domain. */
const LEAST_CLEARANCE = 1e-3;

/** The parts of a span that hold no node for which `breaks` is true. */
export function splitSpan({ from, to, j }: Span, breaks: (i: number) => boolean): Span[] {
  const parts: Span[] = [];
  for (let start = from, i = from; i <= to; i++) {
    if (i < to && !breaks(i)) continue;
    if (i > start) parts.push({ from: start, to: i, j });
    start = i + 1;
  }
  return parts;
}

/** The rows of a design, with the values at the box's nodes moved to the right side. */
export class Assembly {
  readonly matrix: CompactMatrix;
  readonly rightSide: Float64Array;
  private readonly writers: RegularRowWriter[] = [];
  private readonly width: number;

  /** @param known the values at the box's nodes */
  constructor(
    private readonly problem: Problem,
    private readonly unknowns: Unknowns,
    private readonly known: ReadonlyMap<number, number>,
    private readonly design: Design,
    private readonly tally: Tally,
  ) {
    this.matrix = new CompactMatrix(new NodeSet(unknowns.runs));
    this.rightSide = new Float64Array(this.matrix.size);
    this.width = unknowns.layout.grid.nodes[0];
  }

  async fill(monitor?: Monitor): Promise<void> {
    const { runs } = this.matrix.nodes;
    for (const [index, run] of runs.entries()) {
      if (index % 16 === 0) await monitor?.("assembly", index / runs.length);
      const start = run.j * this.width;
      const isSpecial = (i: number): boolean => this.design.special.has(start + i);
      for (let i = run.from; i < run.to; i++) if (isSpecial(i)) this.writeSpecial(run, i, this.design.row(start + i));
      for (const span of splitSpan(run, isSpecial)) this.writeRegular(run, span);
    }
  }

  private writeRegular(run: Run, span: Span): void {
    const { matrix, rightSide } = this;
    const { weights, sums, nodes } = matrix;
    const { problem } = this;
    const { layout } = this.unknowns;
    const { from, to, j } = span;
    const [start, shift] = [j * this.width, run.position - run.from];
    const region = layout.regions[start + from];
    const { material } = problem.regions[region];
    this.writers[region] ??= new RegularRowWriter(material, layout.grid, this.design.regular, matrix, rightSide);
    const fallback = this.design.regular.keepSigns ? "signCorrectedRows" : "mixedSignRows";
    this.writers[region].write(span, shift + from, (i) => this.tally.note(fallback, start + i));

    const offsets = blockOffsets(run);
    const [lastI, lastJ] = layout.grid.cells.map((count) => count - 1);
    for (let i = from, p = shift + from; i < to; i++, p++) {
      const besideBox = i === 1 || j === 1 || i === lastI || j === lastJ;
      for (let k = 0; besideBox && k < 9; k++) {
        if (nodes.members[p + offsets[k]]) continue;
        rightSide[p] -= weights[9 * p + k] * this.known.get(start + i + BLOCK[k][0] + BLOCK[k][1] * this.width)!;
        sums[p] -= weights[9 * p + k];
        weights[9 * p + k] = 0;
      }
      rightSide[p] /= weights[9 * p + CENTRE];
    }
  }

  private writeSpecial(run: Run, i: number, row: NodeRow): void {
    const { nodes, special } = this.matrix;
    const { j } = run;
    const position = run.position + i - run.from;
    const [columns, weights]: number[][] = [[], []];
    let { rightSide } = row;
    let sum = row.balanced ? 0 : row.points.reduce((total, _, k) => total + row.weights[k], 0);
    for (let k = 1; k < row.points.length; k++) {
      const [di, dj] = row.points[k];
      const value = this.known.get(i + di + (j + dj) * this.width);
      if (value !== undefined) {
        rightSide -= row.weights[k] * value;
        sum -= row.weights[k];
      } else if (row.weights[k] !== 0) {
        columns.push(nodes.positionOf(i + di, j + dj));
        weights.push(row.weights[k]);
      }
    }
    special.set(position, { columns, weights, sum });
    this.rightSide[position] = rightSide;
    this.writeLowOrder(run, i, row);
  }

  /** For multigrid: the nine-point Laplacian with harmonic means of the diffusion, and 0 where a link leaves the domain. */
  private writeLowOrder(run: Run, i: number, row: NodeRow): void {
    const { weights, nodes } = this.matrix;
    const { problem } = this;
    const { layout } = this.unknowns;
    const { coordinates, spacing } = layout.grid;
    const diffusionAt = (di: number, dj: number): number => {
      const { material } = problem.regions[layout.regions[i + di + (run.j + dj) * this.width]];
      return material.diffusion.at(coordinates[0][i + di], coordinates[1][run.j + dj], 0);
    };
    const position = run.position + i - run.from;
    const offsets = blockOffsets(run);
    const own = diffusionAt(0, 0);
    const alongY = (spacing[0] / spacing[1]) ** 2;
    const corner = (1 + alongY) / 12;
    BLOCK.forEach((point, k) => {
      if (k === CENTRE) return;
      const share = k % 2 === 0 ? corner : (point[0] === 0 ? alongY : 1) - 2 * corner;
      const clearance = row.clearance?.(point);
      const conductance =
        clearance !== undefined
          ? own / Math.max(clearance, LEAST_CLEARANCE)
          : problem.domain
            ? own
            : 2 / (1 / own + 1 / diffusionAt(...point));
      weights[9 * position + CENTRE] += share * conductance;
      if (clearance === undefined && nodes.members[position + offsets[k]])
        weights[9 * position + k] = -share * conductance;
    });
  }
}
