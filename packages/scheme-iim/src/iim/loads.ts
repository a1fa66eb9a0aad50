import type { Problem } from "@jumpgrid/core";
import { dot } from "@jumpgrid/linalg";
import { sampleUnknowns } from "@jumpgrid/space";
import type { Term } from "../assembly/assemble.js";
import type { Mesh } from "../assembly/mesh.js";
import { rowsOperator } from "../assembly/rows.js";
import { jetPlaces } from "../jets/index.js";
import { JumpSampler } from "./jump-sampler.js";
import type { Operators } from "./time-operators.js";

/** What a step needs at its start and at its end. */
export interface Level {
  readonly operators: Operators;
  /** The jump data of each site. */
  readonly data: readonly Float64Array[];
}

/** Builds the right side of each time step in storage that it reuses. */
export class Loads {
  private readonly nodes: Int32Array;
  private readonly samplers: JumpSampler[];
  private readonly data: Float64Array[][];
  private readonly load: Float64Array;
  private readonly term: Float64Array;
  private lastConvection?: Float64Array;

  constructor(
    private readonly mesh: Mesh,
    private readonly duration: number,
  ) {
    const { size, dimension, spacing } = mesh.layout.grid;
    const cellSize = Math.max(...spacing.slice(0, dimension));
    this.nodes = Int32Array.from(mesh.sites.keys());
    this.samplers = [...mesh.sites.values()].map((site) => new JumpSampler(site, cellSize));
    this.data = [0, 1].map(() => this.samplers.map(() => new Float64Array(jetPlaces(dimension).size)));
    this.load = new Float64Array(size);
    this.term = new Float64Array(size);
  }

  /** The next level, whose data overwrite those of the last but one. */
  level(operators: Operators, problem: Problem): Level {
    this.data.reverse();
    const [data] = this.data;
    this.samplers.forEach((sampler, k) => sampler.sample(problem, data[k]));
    return { operators, data };
  }

  /** Starts a load with the source at the nodes. */
  source({ regions }: Problem): Float64Array {
    const sources = regions.map(({ material }) => material.source);
    sampleUnknowns(this.mesh.unknowns, sources, this.load);
    return this.load;
  }

  /** Takes off the mean of both levels' diffusion terms for these values, and the term in ∂w/∂t. */
  subtractDiffusion(before: Level, after: Level, values: Float64Array, load: Float64Array): void {
    const term = this.term;
    const distinct = before.operators === after.operators ? [before] : [before, after];
    const share = 1 / distinct.length;
    for (const { operators } of distinct) {
      rowsOperator(operators.diffusion.rows).apply(values, term);
      for (let node = 0; node < load.length; node++) load[node] -= share * term[node];
    }
    for (const { operators, data } of [before, after]) this.addCorrections(operators.diffusion, data, 0.5, load);
    this.nodes.forEach((node, k) => {
      const mass = (before.operators.jumpMass[k] + after.operators.jumpMass[k]) / 2;
      load[node] -= (mass * (after.data[k][0] - before.data[k][0])) / this.duration;
    });
  }

  /** Takes off the convection, extrapolated to the half step from this call and the last. */
  subtractConvection({ operators: { convection }, data }: Level, values: Float64Array, load: Float64Array): void {
    if (!convection) return;
    const term = this.term;
    rowsOperator(convection.rows).apply(values, term);
    this.addCorrections(convection, data, -1, term);
    this.lastConvection ??= term.slice();
    const last = this.lastConvection;
    for (let node = 0; node < load.length; node++) load[node] -= 1.5 * term[node] - 0.5 * last[node];
    last.set(term);
  }

  private addCorrections({ corrections }: Term, data: Level["data"], factor: number, out: Float64Array): void {
    this.nodes.forEach((node, k) => (out[node] += factor * dot(corrections[k], data[k])));
  }
}
