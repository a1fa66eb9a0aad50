import { LinearForm } from "@jumpgrid/linalg";
import { BoxClosure } from "@jumpgrid/relations";
import { conditionAt } from "@jumpgrid/space";
import type { FictitiousValues } from "./fictitious-values.js";
import { stretchLength } from "./grid-lines.js";

/** How differences reach beyond the box: by the MIB closure, or by mirroring the solution in each face. */
export type BoxClosureKind = "mib" | "reflect";

/** The values beyond the faces of the box. Where a surface is near a face, they rest on its fictitious values too. */
export class BoxGhosts {
  readonly #closure: BoxClosure;
  /** By 6·node + side. */
  readonly #ghosts = new Map<number, LinearForm[]>();

  constructor(
    readonly fictitious: FictitiousValues,
    readonly kind: BoxClosureKind,
  ) {
    const { surface, options } = fictitious;
    const { order } = options;
    this.#closure = new BoxClosure(surface.problem, surface.layout, order / 2);
  }

  /** The value `n` cells beyond a node of a face. */
  beyond(node: number, side: number, n: number): LinearForm {
    let ghosts = this.#ghosts.get(6 * node + side);
    if (!ghosts) {
      ghosts = this.kind === "mib" ? this.#matched(node, side) : this.#reflected(node, side);
      this.#ghosts.set(6 * node + side, ghosts);
    }
    return ghosts[n - 1];
  }

  #matched(node: number, side: number): LinearForm[] {
    const closure = this.#closure;
    const inwards = this.#inwards(node, side, Math.max(closure.L, closure.ghosts) + 1);
    const L = Math.min(closure.L, inwards.length - 1);
    if (L < closure.L) this.fictitious.fallbacks.add("shortenedStencils", node);
    const { nodes, real } = closure.rows(node, side, L);
    const ofOne = closure.terms(node, side)[0].re;
    const datum = this.fictitious.surface.table.add(1, (problem) => [closure.datum(node, side, problem).re], ofOne);
    return real.map((weights) => {
      const ghost = new LinearForm().add(datum, weights[nodes]);
      for (let j = 0; j < nodes; j++) ghost.addScaled(inwards[j], weights[j]);
      return ghost;
    });
  }

  /** Odd about a Dirichlet value, and otherwise even about the slope that the condition gives. */
  #reflected(node: number, side: number): LinearForm[] {
    const { problem, layout, grid, table } = this.fictitious.surface;
    const { type, a, b } = conditionAt(problem, layout, node, side);
    const images = this.#inwards(node, side, this.#closure.ghosts + 1).slice(1);
    if (type === "dirichlet") return images.map((image) => new LinearForm().add(node, 2).addScaled(image, -1));
    const datum = table.add(1, (data) => [conditionAt(data, layout, node, side).value], a);
    return images.map((image, k) => {
      const weight = (2 * (k + 1) * grid.spacing[side >> 1]) / b;
      return new LinearForm()
        .add(datum, weight)
        .add(node, -a * weight)
        .addScaled(image, 1);
    });
  }

  /** Up to `count` values from a face inwards: the region's nodes, and then its fictitious values. */
  #inwards(node: number, side: number, count: number): LinearForm[] {
    const { layout, grid } = this.fictitious.surface;
    const [axis, step] = [side >> 1, side & 1 ? -1 : 1];
    const stride = step * grid.strides[axis];
    const real = stretchLength(layout, node, axis, step, count);
    return Array.from({ length: Math.min(count, real + this.#closure.ghosts, grid.nodes[axis]) }, (_, j) =>
      j < real
        ? LinearForm.unknown(node + j * stride)
        : this.fictitious.beyond(node + (real - 1) * stride, axis, step, j + 1 - real),
    );
  }
}
