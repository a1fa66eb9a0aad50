import { indexAlong } from "@jumpgrid/core";
import { LinearForm } from "@jumpgrid/linalg";
import type { SurfaceData } from "../system/surface-data.js";
import type { Continuation } from "./continuation.js";
import { Fallbacks } from "./fallbacks.js";
import { FittedValues } from "./fitted-values.js";
import { crossingOf, hasDetour, stretchLength } from "./grid-lines.js";
import { type Match, Matcher, type MatchOptions } from "./matcher.js";
import { pairedValues } from "./paired-crossings.js";

/** A line grazes a surface if the cosine between it and the normal, on cells made square, is below this. */
const GRAZING = 0.6;

/**
 * A side's solution continued across an interface or a curved boundary, as forms in nodal values and data. A value comes
 * from the first of these that has nodes enough: the crossing on its own grid line, a crossing on another line through
 * its node (Cao et al. 2018, Section 3.3), at order 2 the two crossings round a lone node, and a least-squares fit.
 */
export class FictitiousValues {
  readonly fallbacks: Fallbacks;
  readonly #matcher: Matcher;
  readonly #fitted: FittedValues;
  /** By edge, 3·node + axis. */
  readonly #matches = new Map<number, Match | undefined>();
  readonly #substitutes = new Map<string, LinearForm>();
  readonly #fittedArms = new Set<string>();

  constructor(
    readonly surface: SurfaceData,
    readonly options: MatchOptions,
  ) {
    this.fallbacks = new Fallbacks(surface.layout);
    this.#matcher = new Matcher(surface, options);
    this.#fitted = new FittedValues(surface, options.order);
  }

  /** The value `n` nodes beyond `last`, which is the last node of its region going in steps of ±1 along an axis. */
  beyond(last: number, axis: number, step: number, n: number): LinearForm {
    const own = this.#continuation(last, axis, step);
    if (own) return own.beyond(n);
    const key = `${last} ${axis} ${step * n}`;
    let value = this.#substitutes.get(key);
    if (!value) this.#substitutes.set(key, (value = this.#substitute(last, axis, step * n)));
    return value;
  }

  /**
   * What the polynomial behind these values gives at `last` itself, if it does not pass through that node: the node may
   * be too near the crossing to take part, or the polynomial may be a fit of high order.
   */
  inPlaceOf(last: number, axis: number, step: number): LinearForm | undefined {
    const own = this.#continuation(last, axis, step);
    if (own) return own.skip ? own.beyond(0) : undefined;
    const isLoose = this.options.order > 2 && this.#fittedArms.has(`${last} ${axis} ${step}`);
    return isLoose ? this.#fitted.valueAt(last, axis, 0).value : undefined;
  }

  #continuation(last: number, axis: number, step: number): Continuation | undefined {
    const { layout, grid } = this.surface;
    const low = step > 0 ? last : last - grid.strides[axis];
    const edge = 3 * low + axis;
    if (!this.#matches.has(edge)) {
      const crossing = crossingOf(layout, low, axis);
      const match = crossing && this.#matcher.match(crossing);
      if (match?.shortened) this.fallbacks.add("shortenedStencils", low);
      this.#matches.set(edge, match);
    }
    return this.#matches.get(edge)?.sides[step > 0 ? 0 : 1];
  }

  #substitute(last: number, axis: number, steps: number): LinearForm {
    const { layout, grid } = this.surface;
    const { order } = this.options;
    const target = last + steps * grid.strides[axis];
    const region = layout.regions[last];
    const index = indexAlong(grid, last, axis) + steps;
    if (index >= 0 && index <= grid.cells[axis]) {
      const known =
        layout.regions[target] !== region
          ? this.#mayBorrow(last, axis, steps) && this.#borrowed(target, region, axis)
          : hasDetour(layout, last, axis, steps, order / 2) && LinearForm.unknown(target);
      if (known) return known;
    }
    const paired = order === 2 && this.#paired(last, axis, steps);
    if (paired) return paired;
    const { value, degree } = this.#fitted.valueAt(last, axis, steps);
    if (Math.abs(steps) === 1) this.#fittedArms.add(`${last} ${axis} ${steps}`);
    this.fallbacks.add(degree < order ? "loweredValues" : "fittedValues", last);
    return value;
  }

  /** The value across an edge of which one end is alone in its region along the axis. */
  #paired(last: number, axis: number, step: number): LinearForm | undefined {
    const target = last + step * this.surface.grid.strides[axis];
    const value =
      pairedValues(this.#matcher, last, axis)?.own[step > 0 ? 1 : 0] ??
      pairedValues(this.#matcher, target, axis)?.others[step > 0 ? 0 : 1];
    if (value) this.fallbacks.add("pairedValues", target);
    return value;
  }

  /**
   * At high order only a line that runs along the surface borrows. Were a line across it to borrow, from lines along it,
   * its rows would hardly feel the conditions there.
   */
  #mayBorrow(last: number, axis: number, steps: number): boolean {
    if (this.options.order === 2) return true;
    const { layout, grid } = this.surface;
    const crossing = crossingOf(layout, steps > 0 ? last : last - grid.strides[axis], axis);
    if (!crossing) return false;
    const inCells = [crossing.nx, crossing.ny, crossing.nz].map((n, other) => Math.abs(n) * grid.spacing[other]);
    return inCells[axis] < GRAZING * Math.hypot(...inCells);
  }

  /** The region's value at a node from the nearest crossing along another axis. */
  #borrowed(target: number, region: number, axis: number): LinearForm | undefined {
    const { layout, grid } = this.surface;
    const reach = this.options.order / 2;
    let [best, least] = [undefined as LinearForm | undefined, Infinity];
    for (let other = 0; other < grid.dimension; other++) {
      for (const step of other === axis ? [] : [-1, 1]) {
        const n = stretchLength(layout, target, other, step, reach + 1);
        const index = indexAlong(grid, target, other) + step * n;
        const last = target + step * n * grid.strides[other];
        if (n > reach || index < 0 || index > grid.cells[other] || layout.regions[last] !== region) continue;
        const continuation = this.#continuation(last, other, -step);
        if (!continuation) continue;
        const { fraction } = crossingOf(layout, step > 0 ? last - grid.strides[other] : last, other)!;
        const distance = n - (step > 0 ? 1 - fraction : fraction);
        if (distance < least) [best, least] = [continuation.beyond(n), distance];
      }
    }
    if (best) this.fallbacks.add("borrowedValues", target);
    return best;
  }
}
