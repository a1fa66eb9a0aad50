import type { Operator, Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { BoxClosure } from "@jumpgrid/relations";
import { conditionAt } from "@jumpgrid/space";
import type { Continuation, Cut, Line } from "../augmented/api.js";
import type { FictitiousRows } from "../augmented/fictitious-rows.js";

/** The faces of the box as cuts, whose fictitious values are MIB ghosts (Feng and Zhao 2020, Section 4.3). */
export class Faces {
  readonly #closure: BoxClosure;
  /** A window asks for all the ghosts of one cut before those of another. */
  #latest?: { cut: Cut; ghosts: number[] };

  constructor(
    private readonly problem: Problem,
    private readonly layout: Layout,
    order: number,
    private readonly rows: FictitiousRows,
  ) {
    this.#closure = new BoxClosure(problem, layout, order / 2);
  }

  /** Whether a cut is a face, with no other cut among the nodes that its ghosts come from. */
  closes({ cuts }: Line, cut: Cut): boolean {
    const next = cut === cuts[0] ? cuts[1] : cuts[cuts.length - 2];
    return !cut.crossings && (!next.crossings || Math.abs(next.index - cut.index) > this.#closure.L);
  }

  /** The ghosts of a Dirichlet face come from the equation, so its value enters as the jump of u itself. */
  withDirichletJumps(line: Line): Line {
    const { layout } = this;
    const cuts = line.cuts.map((cut): Cut => {
      if (!this.closes(line, cut)) return cut;
      const { face, side, inwards } = this.#placeOf(line, cut);
      if (conditionAt(this.problem, layout, face, side).type !== "dirichlet") return cut;
      return { ...cut, valueJump: (data) => inwards * conditionAt(data, layout, face, side).value };
    });
    return { ...line, cuts };
  }

  readonly continuation: Continuation = (line, cut, _, index) => {
    if (cut !== this.#latest?.cut) this.#latest = { cut, ghosts: this.#ghosts(line, cut) };
    return this.#latest.ghosts[cut.index < 0 ? -index - 1 : index - cut.index - 1];
  };

  /** What the ghosts have to report, once data have been read. */
  remarks(): Pick<Operator, "diagnostics" | "notices"> {
    const { isolatedValues } = this.#closure;
    const notice = {
      code: "lone-dirichlet-point",
      wording: "a Dirichlet condition holds at a lone point of a face in {places} places, where the order is lost",
      figures: { places: isolatedValues },
    };
    return { diagnostics: { isolatedValues }, notices: isolatedValues > 0 ? [notice] : [] };
  }

  #ghosts(line: Line, cut: Cut): number[] {
    const { face, side, inwards } = this.#placeOf(line, cut);
    const stride = inwards * this.layout.grid.strides[line.axis];
    const { nodes, real } = this.#closure.rows(face, side);
    const datum = (data: Problem): number => this.#closure.datum(face, side, data).re;
    return real.map((weights) => {
      for (let j = 0; j < nodes; j++) this.rows.add(face + j * stride, weights[j]);
      return this.rows.close(datum, weights[nodes]);
    });
  }

  #placeOf({ axis, node }: Line, { index }: Cut): { face: number; side: number; inwards: number } {
    if (index < 0) return { face: node, side: 2 * axis, inwards: 1 };
    return { face: node + index * this.layout.grid.strides[axis], side: 2 * axis + 1, inwards: -1 };
  }
}
