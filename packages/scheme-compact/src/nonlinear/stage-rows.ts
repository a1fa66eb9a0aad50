import { constantField, type Field, type Grid, type Material } from "@jumpgrid/core";
import type { CompactMatrix } from "../system/compact-matrix.js";
import { rowPorts } from "../system/regular-rows.js";
import { normalEquation } from "../taylor/equation.js";
import { LineSampler } from "../taylor/line-sampler.js";
import { type Port, Program } from "../taylor/program.js";
import { BLOCK, type Row } from "../taylor/regular-stencil.js";
import { quotient, type Series } from "../taylor/series.js";
import { Tape, type Term, ZERO } from "../taylor/tape.js";
import { capacityOf, type FrozenTerms, materialOf, type Stage } from "./frozen-terms.js";
import { NodalSeries } from "./nodal-series.js";
import { basicRow, CROSS, reducedPollutionRow, type StencilName, withNodalTerms } from "./stencils.js";

/** Samples of the data to a cell. */
const REACH = 3;

/** Where the rows go, and what they read at the nodes. On a box, a node's position in vectors is its grid index. */
export interface RowArrays {
  readonly grid: Grid;
  readonly terms: FrozenTerms;
  readonly matrix: CompactMatrix;
  readonly rightSide: Float64Array;
}

/** A key of all that the derivation of a stencil takes as fixed. Stages with the same key share one `StageRows`. */
export function formOf(stencil: StencilName, stage: Stage): string {
  const { diffusion, reaction, source, velocity = [] } = materialOf(stage);
  const constants = [diffusion, reaction, source, capacityOf(stage), ...velocity].map(({ constant }) => constant);
  return [stencil, !stage.convectiveFlux, !stage.inertia, ...constants].join();
}

/** Derives a stencil once, and then writes its rows for any stage of that form, each about −h²·∇·(diffusion ∇u). */
export class StageRows {
  private readonly tape = new Tape();
  private readonly sampler: LineSampler;
  private readonly differences: NodalSeries[] = [];
  /** Ports into arrays over the grid, each with its start for node 0. */
  private readonly moving: { readonly port: Port; readonly offset: number }[] = [];
  private readonly rate: Port = { term: this.tape.input(), values: new Float64Array(1), start: 0, step: 0 };
  private readonly program: Program;
  private stage: Stage;

  constructor(
    stencil: StencilName,
    stage: Stage,
    private readonly arrays: RowArrays,
  ) {
    const { grid, matrix, rightSide } = arrays;
    const tape = this.tape;
    this.stage = stage;
    this.sampler = new LineSampler(tape, grid, REACH);
    const [row, diffusion] = stencil === "reduced-pollution" ? this.reduced() : this.basic(stencil === "basic-equal");
    const weighted = (term: Term): Term => tape.sum([[-1, diffusion, term]]);
    const outputs = rowPorts(row, weighted, matrix, rightSide);
    const nodal = [...this.differences.flatMap(({ ports }) => ports), ...this.moving.map(({ port }) => port)];
    this.program = new Program(tape, [this.rate, ...this.sampler.ports, ...nodal], outputs);
    this.moving.push(...outputs.map((port) => ({ port, offset: port.start })));
  }

  /** Writes the rows of one grid line. */
  write(stage: Stage, j: number): void {
    const [width] = this.arrays.grid.nodes;
    this.stage = stage;
    this.rate.values[0] = stage.inertia?.rate ?? 0;
    this.sampler.load(1, width - 1, j);
    for (const differences of this.differences) differences.load(j);
    for (const { port, offset } of this.moving) port.start = offset + port.step * (j * width + 1);
    this.program.run(width - 2);
  }

  private reduced(): [Row, Term] {
    const { grid, terms } = this.arrays;
    const { convectiveFlux, inertia } = this.stage;
    const equation = this.equation(this.material(), 7);
    const f = convectiveFlux || inertia ? this.plusNodal(equation.f, terms.load, 5) : equation.f;
    const [tape, diffusion] = [this.tape, equation.diffusion];
    if (!inertia) return [reducedPollutionRow(tape, { ...equation, f }), diffusion[0]];
    const capacity = quotient(tape, this.sampler.series(this.following(capacityOf), 5), diffusion, 5);
    const d = equation.d.map((term, k) =>
      tape.sum([
        [1, term],
        [-(grid.spacing[0] ** 2), this.rate.term, capacity[k]],
      ]),
    );
    return [reducedPollutionRow(tape, { ...equation, d, f, reactionGrade: 1 }), diffusion[0]];
  }

  private basic(equal: boolean): [Row, Term] {
    const { decay, load } = this.arrays.terms;
    const { convectiveFlux, inertia } = this.stage;
    const material = this.material();
    const equation = this.equation({ ...material, reaction: constantField(0) }, 5);
    const d = inertia || material.reaction.constant !== 0 ? this.onCross(decay) : [];
    const f = inertia || convectiveFlux ? this.onCross(load) : [];
    return [withNodalTerms(this.tape, equation, basicRow(this.tape, equation, equal), d, f), equation.diffusion[0]];
  }

  /** The material's equation, with the frozen flux in a and b. No stencil reads them beyond degree − 3. */
  private equation(material: Material, degree: number): ReturnType<typeof normalEquation> {
    const { grid, terms } = this.arrays;
    const expand = (field: Field, top: number): Series => this.sampler.series(field, top);
    const known = normalEquation(this.tape, material, grid.spacing[0], degree, expand);
    if (!this.stage.convectiveFlux) return known;
    const [a, b] = [known.a, known.b].map((series, axis) => this.plusNodal(series, terms.drift[axis], degree - 3));
    return { ...known, a, b };
  }

  private plusNodal(known: Series, values: Float64Array, degree: number): Series {
    const differences = new NodalSeries(this.tape, this.arrays.grid, values, degree);
    this.differences.push(differences);
    return known.map((term, k) => this.tape.combine([term, differences.series[k] ?? ZERO]));
  }

  private onCross(values: Float64Array): Term[] {
    return CROSS.map((point) => {
      const port = { term: this.tape.input(), values, start: 0, step: 1 };
      this.moving.push({ port, offset: BLOCK[point][0] + BLOCK[point][1] * this.arrays.grid.nodes[0] });
      return port.term;
    });
  }

  private material(): Material {
    return {
      diffusion: this.following((stage) => materialOf(stage).diffusion),
      reaction: this.following((stage) => materialOf(stage).reaction),
      source: this.following((stage) => materialOf(stage).source),
      velocity: materialOf(this.stage).velocity?.map((_, axis) =>
        this.following((stage) => materialOf(stage).velocity![axis]),
      ),
    };
  }

  /** A field of whichever stage is being written. */
  private following(pick: (stage: Stage) => Field): Field {
    return {
      constant: pick(this.stage).constant,
      at: (x, y, z) => pick(this.stage).at(x, y, z),
      line: (out, xs, from, to, y, z) => pick(this.stage).line(out, xs, from, to, y, z),
      gradient: (out, x, y, z) => pick(this.stage).gradient(out, x, y, z),
    };
  }
}
