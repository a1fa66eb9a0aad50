import type { Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { type Port, Program } from "../taylor/program.js";
import { regularStencil } from "../taylor/regular-stencil.js";
import type { Product } from "../taylor/tape.js";
import { splitSpan } from "./assemble.js";
import type { Design } from "./design.js";
import type { Span } from "./node-set.js";
import { inCellUnits, sampledEquation } from "./regular-rows.js";

type Writer = (span: Span, alongX: Float64Array, alongY: Float64Array, start: number) => void;

/** Whether the design's formula for regular nodes serves this unknown one: no curve comes between it and its points. */
export function hasRegularGradient({ grid, cuts }: Layout, design: Design, node: number): boolean {
  const formula = design.regularGradient;
  if (!formula || design.special.has(node)) return false;
  if (formula.points.length <= 9) return true;
  const width = grid.nodes[0];
  const [i, j] = [node % width, Math.floor(node / width)];
  if (i < 2 || j < 2 || i > grid.cells[0] - 2 || j > grid.cells[1] - 2) return false;
  return !((cuts[node - 2] | cuts[node + 1]) & 1 || (cuts[node - 2 * width] | cuts[node + width]) & 2);
}

/** The gradients that a design has formulas for, from the values at all nodes. */
export class PaperGradients {
  private readonly writers: Writer[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly layout: Layout,
    private readonly design: Design,
    private readonly values: Float64Array,
  ) {}

  /** Entry 0 of each array is for the span's first node. Nodes without a formula keep what they have. */
  write(span: Span, alongX: Float64Array, alongY: Float64Array): void {
    const { layout, design, values } = this;
    const start = span.j * layout.grid.nodes[0];
    const parts = splitSpan(span, (i) => {
      if (hasRegularGradient(layout, design, start + i)) return false;
      const gradient = design.special.has(start + i) && design.specialGradient?.(start + i, values);
      if (gradient) [alongX[i - span.from], alongY[i - span.from]] = gradient;
      return true;
    });
    for (const part of parts) {
      const region = layout.regions[start + part.from];
      this.writers[region] ??= this.writer(region);
      this.writers[region](part, alongX, alongY, part.from - span.from);
    }
  }

  private writer(region: number): Writer {
    const { grid } = this.layout;
    const { points, degree } = this.design.regularGradient!;
    const { tape, sampler, equation } = sampledEquation(this.problem.regions[region].material, grid, degree);
    const inputs = points.map((): Port => ({ term: tape.input(), values: this.values, start: 0, step: 1 }));
    const centre = inputs[points.findIndex(([i, j]) => i === 0 && j === 0)].term;
    const rises = inputs.map(({ term }) => tape.combine([term, centre], [1, -1]));
    const outputs = [0, 1].map((derivative): Port => {
      const stencil = regularStencil(tape, equation, { points: inCellUnits(grid, points), degree, derivative });
      const perCell = 1 / grid.spacing[0];
      const term = tape.sum([
        ...stencil.weights.map((weight, k): Product => [perCell, weight, rises[k]]),
        [perCell, stencil.weightSum, centre],
        [-perCell, stencil.rightSide],
      ]);
      return { term, values: this.values, start: 0, step: 1 };
    });
    const program = new Program(tape, [...sampler.ports, ...inputs], outputs);
    return ({ from, to, j }, alongX, alongY, start) => {
      sampler.load(from, to, j);
      points.forEach(([di, dj], k) => (inputs[k].start = from + di + (j + dj) * grid.nodes[0]));
      [alongX, alongY].forEach((values, axis) => Object.assign(outputs[axis], { values, start }));
      program.run(to - from);
    };
  }
}
