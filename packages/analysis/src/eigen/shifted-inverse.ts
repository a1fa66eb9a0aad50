import {
  addFields,
  type Field,
  homogeneous,
  type LinearSolver,
  type Monitor,
  multiplyFields,
  type Operator,
  plainSpace,
  type Problem,
  type Scheme,
  type Solution,
  type Space,
  withMaterials,
} from "@jumpgrid/core";
import { checkObstacles } from "@jumpgrid/core/internal";
import type { Layout } from "@jumpgrid/geometry";
import { nodalFields, nodalValues } from "@jumpgrid/relations";

interface Tools {
  readonly scheme: Scheme;
  readonly solver: LinearSolver;
  readonly monitor?: Monitor;
}

/** Inexact solves perturb the operator, and close eigenvalues magnify that in the modes. */
const LOOSEST_TOLERANCE = 1e-10;

/**
 * T = (L − shift·capacity)⁻¹·capacity with homogeneous conditions, applied by a scheme to nodal values.
 * Its vectors hold √capacity·u at the nodes of the domain, which makes T nearly symmetric if L is; in a complex problem
 * the imaginary parts follow the real ones.
 */
export class ShiftedInverse {
  readonly size: number;
  readonly tolerance: number;
  /** Of the linear solver, over all applications. */
  iterations = 0;
  readonly #nodes: Int32Array;
  readonly #weights: Float64Array;
  /** The vector in which all the solves take place. */
  readonly #x: Float64Array;

  static async create(
    problem: Problem,
    space: Space,
    layout: Layout,
    capacity: readonly Field[],
    shift: number,
    tools: Tools,
  ): Promise<ShiftedInverse> {
    const shifted = withMaterials(homogeneous(problem), ({ reaction }, region) => ({
      reaction: addFields(reaction, multiplyFields(capacity[region], -shift)),
    }));
    checkObstacles(tools.scheme, shifted);
    const operator = await space.assemble(shifted, { monitor: tools.monitor, manyLoads: true });
    return new ShiftedInverse(shifted, layout, capacity, operator, tools);
  }

  private constructor(
    private readonly problem: Problem,
    private readonly layout: Layout,
    private readonly capacity: readonly Field[],
    readonly operator: Operator,
    private readonly tools: Tools,
  ) {
    const { regions } = layout;
    this.#nodes = Int32Array.from(regions.keys()).filter((node) => regions[node] < problem.regions.length);
    const parts = [capacity, capacity.map((field) => field.imaginary)].map((fields) => nodalValues(layout, fields));
    this.#weights = Float64Array.from(this.#nodes, (node) => Math.sqrt(Math.hypot(parts[0][node], parts[1][node])));
    this.size = (problem.complex ? 2 : 1) * this.#nodes.length;
    this.tolerance = Math.min(operator.tolerance, LOOSEST_TOLERANCE);
    this.#x = (operator.system.space ?? plainSpace).vector(operator.system.operator.size);
  }

  /** The nodal values that a vector stands for, by parts. */
  unpack(vector: Float64Array): Float64Array[] {
    const nodes = this.#nodes;
    return (this.problem.complex ? [0, nodes.length] : [0]).map((start) => {
      const values = new Float64Array(this.layout.grid.size);
      for (let i = 0; i < nodes.length; i++) values[nodes[i]] = vector[start + i] / this.#weights[i];
      return values;
    });
  }

  /** T times nodal values. */
  async solve(real: Float64Array, imaginary: Float64Array | undefined, monitor?: Monitor): Promise<Solution> {
    const { scheme, solver } = this.tools;
    const fields = nodalFields(this.problem, this.layout, real, scheme.order, imaginary);
    const problem = withMaterials(this.problem, (_, region) => ({
      source: multiplyFields(this.capacity[region], fields[region]),
    }));
    const load = await this.operator.load(problem);
    const { system = this.operator.system } = load;
    const start = system === this.operator.system ? this.#x.fill(0) : undefined;
    const { x, iterations } = await solver(system, { tolerance: this.tolerance, x: start, monitor });
    this.iterations += iterations;
    return load.solution(x);
  }

  /** factor·T·vector */
  async apply(vector: Float64Array, factor: number, monitor?: Monitor): Promise<Float64Array> {
    const [real, imaginary] = this.unpack(vector);
    const solution = await this.solve(real, imaginary, monitor);
    const nodes = this.#nodes;
    const image = new Float64Array(this.size);
    for (const [part, { values }] of (solution.imaginary ? [solution, solution.imaginary] : [solution]).entries()) {
      for (let i = 0; i < nodes.length; i++)
        image[part * nodes.length + i] = factor * this.#weights[i] * values[nodes[i]];
    }
    return image;
  }
}
