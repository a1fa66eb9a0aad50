import type { Evolution, Grid, LinearOperator, Solution } from "@jumpgrid/core";
import { nodalValues } from "@jumpgrid/relations";
import { conditionAt } from "@jumpgrid/space";
import { BoxOperator, type Differences } from "../box-operator.js";
import { boxSolution } from "../box-solution.js";
import type { StageRate } from "./ssp-rk4.js";
import { TimeSamples } from "./time-samples.js";

/** The matrix A of U′ = A·U + S(t), (47), for a problem whose operator does not change. */
export class SemiDiscrete implements LinearOperator {
  readonly size: number;
  readonly operator: BoxOperator;
  /** 1/capacity for each entry of a vector. */
  readonly mobility: Float64Array;
  readonly #noData: Float64Array;

  constructor(
    readonly evolution: Evolution,
    grid: Grid,
    differences: Differences,
  ) {
    const { problem, capacity } = evolution.at(evolution.start);
    this.operator = new BoxOperator(problem, grid, differences);
    const capacities = capacity && nodalValues(this.operator.layout, capacity);
    this.mobility = this.operator.vector().map((_, i) => 1 / (capacities?.[i % grid.size] ?? 1));
    this.size = this.mobility.length;
    this.#noData = this.operator.faceVector();
  }

  /** Sets out = A·u. */
  apply(u: Float64Array, out: Float64Array): void {
    this.operator.apply(u, this.#noData, out);
    for (let i = 0; i < out.length; i++) out[i] *= -this.mobility[i];
  }

  initial(): Float64Array {
    const { layout, parts, grid } = this.operator;
    const [field] = this.evolution.initial;
    const u = this.operator.vector();
    [field, field.imaginary]
      .slice(0, parts)
      .forEach((part, index) => u.set(nodalValues(layout, [part]), index * grid.size));
    return u;
  }
}

/** A node of a Dirichlet face: its place in face data, and the factor capacity/β by which g′ enters its datum. */
interface HeldNode {
  readonly node: number;
  readonly face: number;
  readonly inertia: readonly [number, number];
}

/** The right side of (47) with its data, through equal steps. A sample holds face data, Dirichlet values and source. */
export class ForcedSystem {
  readonly samples: TimeSamples;
  readonly #held: HeldNode[];
  readonly #faceData: Float64Array;
  readonly #values: Float64Array;
  readonly #source: Float64Array;
  readonly #sourceVaries: boolean;

  constructor(
    private readonly system: SemiDiscrete,
    steps: number,
  ) {
    const { evolution, operator, mobility } = system;
    const { problem, layout, faces, parts, unknowns, diffusion } = operator;
    const held = faces.flatMap(({ node, side }, face): HeldNode[] => {
      if (conditionAt(problem, layout, node, side).type !== "dirichlet") return [];
      const [p, q] = diffusion.at(node);
      const scale = 1 / (mobility[node] * (p * p + q * q));
      return [{ node, face, inertia: [p * scale, -q * scale] }];
    });
    this.#held = held;
    this.#faceData = operator.faceVector();
    this.#values = new Float64Array(parts * held.length);
    operator.sampleSource(problem, (this.#source = operator.vector()));
    const [first, last] = [problem, evolution.at(evolution.end).problem].map(
      ({ regions }) => regions[0].material.source,
    );
    this.#sourceVaries = first !== last;

    const sides = held.map(({ node }) => unknowns.dirichletSides.get(unknowns.original(node))!);
    const sourceStart = this.#faceData.length + this.#values.length;
    const size = sourceStart + (this.#sourceVaries ? system.size : 0);
    this.samples = new TimeSamples(evolution, steps, size, (time, out) => {
      const now = evolution.at(time).problem;
      operator.sampleFaces(now, out);
      for (let i = 0, at = this.#faceData.length; i < held.length; i++, at++) {
        const { value, imaginary } = conditionAt(now, layout, held[i].node, sides[i]);
        out[at] = value;
        if (parts > 1) out[at + held.length] = imaginary?.value ?? 0;
      }
      if (this.#sourceVaries) operator.sampleSource(now, out.subarray(sourceStart));
    });
  }

  readonly rate: StageRate = (stage, v, out) => {
    const { operator, mobility } = this.system;
    const source = this.#source;
    this.#impose(stage, v);
    if (this.#sourceVaries) this.samples.read(stage, 0, this.#faceData.length + this.#values.length, source);
    operator.apply(v, this.#faceData, out);
    for (let i = 0; i < out.length; i++) out[i] = mobility[i] * (source[i] - out[i]);
  };

  /** The solution with the values u, at the time to which `samples` has moved. */
  solution(u: Float64Array, time: number): Solution {
    const { operator, evolution } = this.system;
    this.#impose(0, u);
    return boxSolution(operator, evolution.at(time).problem, u, this.#faceData);
  }

  /** Sets a stage's face data, and its Dirichlet values in v. */
  #impose(stage: number, v: Float64Array): void {
    const { grid, faces, parts } = this.system.operator;
    const held = this.#held;
    const data = this.#faceData;
    const values = this.#values;
    this.samples.read(stage, 0, 0, data);
    this.samples.read(stage, 0, data.length, values);
    for (let part = 0; part < parts; part++) {
      for (let i = 0; i < held.length; i++) v[part * grid.size + held[i].node] = values[part * held.length + i];
    }
    // In the condition that the equation gives on a Dirichlet face, capacity·g′ counts as a sink.
    this.samples.read(stage, 1, data.length, values);
    for (let i = 0; i < held.length; i++) {
      const { face, inertia } = held[i];
      data[face] += inertia[0] * values[i];
      if (parts === 1) continue;
      data[face] -= inertia[1] * values[held.length + i];
      data[faces.length + face] += inertia[0] * values[held.length + i] + inertia[1] * values[i];
    }
  }
}
