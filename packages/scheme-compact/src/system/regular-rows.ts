import type { Grid, Material } from "@jumpgrid/core";
import { type Equation, normalEquation } from "../taylor/equation.js";
import { LineSampler } from "../taylor/line-sampler.js";
import { interleaved, type Port, Program } from "../taylor/program.js";
import { BLOCK, CENTRE, regularStencil, type Row } from "../taylor/regular-stencil.js";
import type { Pair, Series } from "../taylor/series.js";
import { constant, Tape, type Term, ZERO } from "../taylor/tape.js";
import type { CompactMatrix } from "./compact-matrix.js";
import type { RegularRows } from "./design.js";
import type { Span } from "./node-set.js";

/** A material's equation on a new tape, at the nodes of whichever span the sampler has loaded. */
export function sampledEquation(
  material: Material,
  grid: Grid,
  degree: number,
): { tape: Tape; sampler: LineSampler; equation: Equation & { readonly diffusion: Series } } {
  const tape = new Tape();
  const sampler = new LineSampler(tape, grid, Math.ceil((degree - 1) / 2));
  const equation = normalEquation(tape, material, grid.spacing[0], degree, (field, top) => sampler.series(field, top));
  return { tape, sampler, equation };
}

/** Offsets in nodes as offsets in units of h, the spacing along x. */
export function inCellUnits({ spacing }: Grid, points: readonly Pair[]): Pair[] {
  return points.map(([i, j]) => [i, (j * spacing[1]) / spacing[0]]);
}

/** The ports that store a row, with each of its terms `weighted`: nine weights, their sum and the right side. */
export function rowPorts(
  row: Row,
  weighted: (term: Term) => Term,
  { weights, sums }: CompactMatrix,
  rightSide: Float64Array,
): Port[] {
  return [
    ...interleaved(row.weights.map(weighted), weights),
    ...interleaved([weighted(row.weightSum)], sums),
    ...interleaved([weighted(row.rightSide)], rightSide),
  ];
}

/** Whether the row at a position has a positive weight beside its centre, as no row of an M-matrix has. */
export function hasMixedSigns(weights: Float64Array, position: number): boolean {
  for (let k = 0; k < 9; k++) if (k !== CENTRE && weights[9 * position + k] > 0) return true;
  return false;
}

/** Writes one material's regular rows, each about −h²·∇·(diffusion ∇u), a span at a time. */
export class RegularRowWriter {
  private readonly sampler: LineSampler;
  private readonly outputs: readonly Port[];
  private readonly program: Program;
  /** Gives one node's nine weights and its right side, grade after grade. */
  private readonly graded?: { readonly program: Program; readonly parts: Float64Array };

  constructor(
    material: Material,
    grid: Grid,
    rows: RegularRows,
    private readonly matrix: CompactMatrix,
    private readonly rightSide: Float64Array,
  ) {
    const { degree, steadyScale, keepSigns } = rows;
    const { tape, sampler, equation } = sampledEquation(material, grid, degree);
    const fivePoint = rows.vanishes?.(0, [1, 1]);
    const centre = constant((fivePoint ? 2 : 5 / 3) * (1 + (grid.spacing[0] / grid.spacing[1]) ** 2));
    const stencil = regularStencil(tape, equation, {
      points: inCellUnits(grid, BLOCK),
      degree,
      steadyScale,
      pin(grade, point) {
        if (point === CENTRE && grade === 0) return centre;
        return rows.vanishes?.(grade, BLOCK[point]) ? ZERO : undefined;
      },
    });
    const weighted = (term: Term): Term => tape.sum([[1, equation.diffusion[0], term]]);
    this.sampler = sampler;
    this.outputs = rowPorts(stencil, weighted, matrix, rightSide);
    this.program = new Program(tape, sampler.ports, this.outputs);
    if (!keepSigns) return;
    const terms = stencil.gradedWeights.flatMap((weights, grade) => [...weights, stencil.gradedRightSide[grade]]);
    const parts = new Float64Array(terms.length);
    this.graded = { parts, program: new Program(tape, sampler.ports, interleaved(terms.map(weighted), parts)) };
  }

  /** @param mixed is told the i of each node whose weights came out with both signs, corrected or not */
  write({ from, to, j }: Span, position: number, mixed: (i: number) => void): void {
    this.sampler.load(from, to, j);
    this.outputs.forEach((port, k) => (port.start = k < 9 ? 9 * position + k : position));
    this.program.run(to - from);
    const { weights } = this.matrix;
    for (let i = from, p = position; i < to; i++, p++) {
      if (!hasMixedSigns(weights, p)) continue;
      mixed(i);
      if (!this.graded) continue;
      const { program, parts } = this.graded;
      this.sampler.load(i, i + 1, j);
      program.run(1);
      const row = withSigns(parts);
      weights.set(row.subarray(0, 9), 9 * p);
      this.rightSide[p] = row[9];
    }
  }
}

/**
 * Multiplies a row by the polynomial Q(h) that gives each grade the signs of the first, and drops the grades beyond the
 * last (Han and Sim, (3.10) and (3.11)). `parts` holds ten numbers for each grade, as does the result for their sum.
 */
function withSigns(parts: Float64Array): Float64Array {
  const grades = parts.length / 10;
  const [lambda, q] = [[0], [1]];
  for (let grade = 1; grade < grades; grade++) {
    lambda.push(Math.max(0, ...BLOCK.map((_, k) => (parts[k] === 0 ? 0 : -parts[10 * grade + k] / parts[k]))));
    q.push(q.reduce((sum, earlier, k) => sum + lambda[grade - k] * earlier, 0));
  }
  const row = new Float64Array(10);
  for (let grade = 0; grade < grades; grade++) {
    const factor = q.slice(0, grades - grade).reduce((sum, term) => sum + term);
    for (let k = 0; k < 10; k++) row[k] += factor * parts[10 * grade + k];
  }
  return row.map((entry) => (entry * parts[CENTRE]) / row[CENTRE]);
}
