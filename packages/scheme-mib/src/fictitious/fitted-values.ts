import { nodeIndices, pointOf } from "@jumpgrid/core";
import { differenceWeights, LinearForm } from "@jumpgrid/linalg";
import { amplificationOf, cellWidths, firstAcceptedFit, type FitSize, widenThenLower } from "@jumpgrid/relations";
import { type Ball, createBall, NeighbourhoodFinder } from "@jumpgrid/space";
import { type FitContact, PiecewiseFit } from "../system/piecewise-fit.js";
import type { SurfaceData } from "../system/surface-data.js";

export interface FittedValue {
  readonly value: LinearForm;
  readonly degree: number;
}

const MOST_PIECES = 6;
/** A fit may amplify nodal values this many times more than extrapolation along a line does. */
const AMPLIFICATION = 4;

/**
 * The last resort, where no grid line has nodes enough: the least-squares fit of Xia and Wei, at the scheme's degree and
 * with a polynomial for each connected piece round a node. It widens, and then lowers its degree, until the value is
 * determined and does not amplify errors too much.
 */
export class FittedValues {
  readonly #sizes: readonly FitSize[];
  readonly #balls: Ball[] = [];
  readonly #fits = new Map<number, PiecewiseFit[]>();
  #finder?: NeighbourhoodFinder;

  constructor(
    readonly surface: SurfaceData,
    order: number,
  ) {
    const radius = order / 2 + (order > 2 ? 2.1 : 1.5);
    this.#sizes = widenThenLower({ degree: order > 2 ? order + 1 : order, radius });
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
    const accepted = firstAcceptedFit(this.#sizes, ({ degree }, attempt) => {
      fits[attempt] ??= this.#fit(node, attempt);
      const value = fits[attempt].valueAt(0, point);
      if (!value) return undefined;
      const offsets = Array.from({ length: degree + 1 }, (_, k) => Math.abs(steps) + k);
      const alongLine = amplificationOf(differenceWeights(offsets, 0));
      let amplification = 0;
      for (const [index, weight] of value.weights) if (index < grid.size) amplification += Math.abs(weight);
      return amplification <= AMPLIFICATION * alongLine ? { value, degree } : undefined;
    });
    return accepted?.result ?? { value: LinearForm.unknown(node), degree: 0 };
  }

  /** The node's own piece comes first. */
  #fit(node: number, attempt: number): PiecewiseFit {
    const { problem, layout, grid } = this.surface;
    const { degree, radius } = this.#sizes[attempt];
    this.#balls[attempt] ??= createBall(grid, 1, radius, cellWidths(grid));
    this.#finder ??= new NeighbourhoodFinder(layout);
    const around = this.#finder.around(this.#balls[attempt], ...nodeIndices(grid, node));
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
      degree,
      pieces: kept.map(({ region, members }) => ({ region, nodes: members.map((at) => around.nodes[at]) })),
      contacts,
    });
  }
}
