import { InputError, isOnBox, nodeIndices, placeOf, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { conditionAt, sampleUnknowns, Unknowns } from "@jumpgrid/space";

/** The box, whose nodes all carry values: those beyond the domain hold an extension of the solution that is 0 on the faces. */
export class Box {
  readonly unknowns: Unknowns;
  /** 1 at the nodes with a given value. */
  readonly fixed: Uint8Array;
  readonly fixedNodes: number[] = [];
  /** The longest side. */
  readonly length: number;

  constructor(
    readonly name: string,
    readonly problem: Problem,
    readonly layout: Layout,
  ) {
    const { grid, regions, crossings } = layout;
    const beyond = problem.regions.length;
    this.length = Math.max(...problem.box.map(([low, high]) => high - low));
    for (const { node, axis, before, after } of [...crossings.values()].flat()) {
      const indices = nodeIndices(grid, node);
      indices[axis] = 1;
      // With its index along the edge moved off the faces, this asks whether the whole edge lies in a face.
      const liesInFace = isOnBox(grid, ...indices);
      const leavesDomain = Math.max(before, after) === beyond && regions[node] !== regions[node + grid.strides[axis]];
      if (!liesInFace || !leavesDomain) continue;
      throw new InputError(
        `${name} needs a domain that lies within the box, or the box with holes, but this one's boundary meets the box ` +
          `near ${placeOf(grid, node)}; enlarge the box, or use local-fit`,
        { key: "domain" },
      );
    }
    this.unknowns = new Unknowns(problem, layout);
    for (const [node, faces] of this.unknowns.faceConditions) {
      if (faces.every(({ condition }) => condition.a === 0)) continue;
      throw new InputError(
        `${name} does not take a Robin condition on the box, as at ${placeOf(grid, node)}; use local-fit`,
        { key: "boundary" },
      );
    }
    this.fixed = new Uint8Array(grid.size);
    for (const node of this.unknowns.dirichletSides.keys()) this.fixed[node] = 1;
    for (let side = 0; side < 2 * grid.dimension; side++) {
      for (const node of this.face(side)) if (regions[node] === beyond) this.fixed[node] = 1;
    }
    for (let node = 0; node < grid.size; node++) if (this.fixed[node]) this.fixedNodes.push(node);
  }

  /** The nodes on one side. */
  face(side: number): number[] {
    const { size, strides, nodes, cells } = this.layout.grid;
    const axis = side >> 1;
    const found: number[] = [];
    for (let start = (side & 1) * cells[axis] * strides[axis]; start < size; start += nodes[axis] * strides[axis]) {
      for (let node = start; node < start + strides[axis]; node++) found.push(node);
    }
    return found;
  }

  /** The given values, and 0 elsewhere. */
  fixedValues(problem: Problem): Float64Array {
    const values = new Float64Array(this.layout.grid.size);
    for (const [node, side] of this.unknowns.dirichletSides)
      values[node] = conditionAt(problem, this.layout, node, side).value;
    return values;
  }

  /** source/diffusion, and on a Neumann face the 2·(∂u/∂n)/h by which a ghost node differs from its mirror image. */
  source(problem: Problem): Float64Array {
    const { layout, unknowns } = this;
    const source = this.overDiffusion(problem.regions.map(({ material }) => material.source));
    for (const [node, faces] of unknowns.faceConditions) {
      for (const { side } of faces) {
        const { b, value } = conditionAt(problem, layout, node, side);
        source[node] += (2 * value) / (b * layout.grid.spacing[side >> 1]);
      }
    }
    return source;
  }

  /** Each region's field over its diffusion, at the domain's unknown nodes, and 0 at the others. */
  overDiffusion(fields: Parameters<typeof sampleUnknowns>[1]): Float64Array {
    const { unknowns, problem } = this;
    const [tops, bottoms] = [fields, problem.regions.map(({ material }) => material.diffusion)].map((each) => {
      const values = new Float64Array(unknowns.size);
      sampleUnknowns(unknowns, each, values);
      return values;
    });
    const ratios = new Float64Array(this.layout.grid.size);
    for (const { from, to, node, position } of unknowns.runs) {
      for (let i = 0; i < to - from; i++) ratios[node + i] = tops[position + i] / bottoms[position + i];
    }
    return ratios;
  }
}
