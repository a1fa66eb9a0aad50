import { nodeIndices, pointOf } from "@jumpgrid/core";
import { differenceWeights, LinearForm } from "@jumpgrid/linalg";
import { type Ball, cellWidths, createBall, NeighbourhoodFinder } from "@jumpgrid/relations";
import { type FitContact, PiecewiseFit } from "../system/piecewise-fit.js";
import type { SurfaceData } from "../system/surface-data.js";

export interface FittedValue {
  readonly value: LinearForm;
  readonly degree: number;
}

const MOST_PIECES = 6;
const FALLOFF = 4;
const SINGULAR = 1e-11;
/** A fit may amplify nodal values this many times more than extrapolation along a line does. */
const AMPLIFICATION = 4;

/**
 * The last resort, where no grid line has nodes enough: the least-squares fit of Xia and Wei, at the scheme's degree and
 * with a polynomial for each connected piece round a node. It widens, and then lowers its degree, until it is sound.
 */
export class FittedValues {
  readonly #shapes: { degree: number; radius: number; ball?: Ball }[];
  readonly #fits = new Map<number, PiecewiseFit[]>();
  #finder?: NeighbourhoodFinder;

  constructor(
    readonly surface: SurfaceData,
    order: number,
  ) {
    const radius = order / 2 + (order > 2 ? 2.1 : 1.5);
    const best = order > 2 ? order + 1 : order;
    const lower = Array.from({ length: best - 1 }, (_, drop) => ({ degree: best - 1 - drop, radius: radius + 1 }));
    this.#shapes = [...[0, 1, 2].map((extra) => ({ degree: best, radius: radius + extra })), ...lower];
  }

  /** The solution on the side of `node`, continued `steps` nodes along an axis. */
  valueAt(node: number, axis: number, steps: number): FittedValue {
    const { grid } = this.surface;
    const point = pointOf(grid, node);
    point[axis] += steps * grid.spacing[axis];
    // Nodes ask in order, so old fits are seldom wanted again.
    if (this.#fits.size > 64) this.#fits.clear();
    const fits = this.#fits.get(node) ?? [];
    this.#fits.set(node, fits);
    for (const [attempt, { degree }] of this.#shapes.entries()) {
      const value = (fits[attempt] ??= this.#fit(node, attempt)).valueAt(0, point);
      const offsets = Array.from({ length: degree + 1 }, (_, k) => Math.abs(steps) + k);
      const usual = differenceWeights(offsets, 0).reduce((sum, weight) => sum + Math.abs(weight), 0);
      let amplification = 0;
      value?.weights.forEach((weight, index) => (amplification += index < grid.size ? Math.abs(weight) : 0));
      if (value && amplification <= AMPLIFICATION * usual) return { value, degree };
    }
    return { value: LinearForm.unknown(node), degree: 0 };
  }

  /** The node's own piece comes first. */
  #fit(node: number, attempt: number): PiecewiseFit {
    const { problem, layout, grid } = this.surface;
    const shape = this.#shapes[attempt];
    const ball = (shape.ball ??= createBall(grid, 1, shape.radius, cellWidths(grid)));
    const around = (this.#finder ??= new NeighbourhoodFinder(layout)).around(ball, ...nodeIndices(grid, node));
    const beyond = problem.regions.length;
    const own = around.pieces.find(({ members }) => members[0] === 0)!;
    const others = around.pieces.filter((piece) => piece !== own && piece.region !== beyond);
    const kept = [own, ...others].slice(0, MOST_PIECES);
    const contacts = around.contacts.flatMap(({ crossing, before, after }): FitContact[] => {
      const [inner, outer] = before.region < after.region ? [before, after] : [after, before];
      const [inside, outside] = [kept.indexOf(inner), outer.region === beyond ? undefined : kept.indexOf(outer)];
      return inside < 0 || outside === -1 ? [] : [{ point: crossing, inside, outside }];
    });
    return new PiecewiseFit(this.surface, {
      centre: pointOf(grid, node),
      degree: shape.degree,
      pieces: kept.map(({ region, members }) => ({ region, nodes: members.map((at) => around.nodes[at]) })),
      contacts,
      falloff: FALLOFF,
      tolerance: SINGULAR,
      withEquation: shape.degree > 2,
    });
  }
}
