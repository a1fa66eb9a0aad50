import { dot } from "@jumpgrid/linalg";
import { firstAcceptedFit, WeightedFit } from "@jumpgrid/relations";
import { jetPlaces, monomials } from "../jets/index.js";
import { ALIKE, type ControlPoints } from "./control-points.js";
import type { Site, Term } from "./sites.js";

/** In cells: the radii to try. */
const RADII = [3, 4.5];
/** Below this, a fit would magnify the differences between points that nearly coincide. */
const RANK_TOLERANCE = 4e-3;

interface Fit {
  readonly site: Site;
  readonly points: number[];
  /** The weights on those points of a functional of G and its derivatives along the surface. */
  weights(functional: readonly number[]): Float64Array;
}

/** G and its tangential derivatives anywhere on a surface, by a weighted quadratic fit to the control points nearby. */
export class SurfaceFit {
  /** The sites at which too few points forced a lower degree. */
  readonly lowered = new Set<Site>();
  private latest?: Fit;

  constructor(
    private readonly controls: ControlPoints,
    private readonly cell: number,
  ) {}

  /** Hands `add` the weight of each unknown in a term. */
  spread({ site, weights }: Term, add: (point: number, weight: number) => void): void {
    if (this.latest?.site !== site) this.latest = this.fitAt(site);
    const fit = this.latest;
    const { dimension } = site.frame;
    const places = jetPlaces(dimension);
    const lever = this.controls.levers[fit.points[0]];
    const functional = surfacePlaces(dimension).map((place) => lever * weights[place]);
    [places.normal, ...places.normalTangent].forEach((place, i) => (functional[i] += weights[place]));
    fit.weights(functional).forEach((weight, i) => add(fit.points[i], weight));
  }

  private fitAt(site: Site): Fit {
    const { sites, tree, levers } = this.controls;
    const { dimension, point } = site.frame;
    const isLike = (least: number) => (index: number) => site.isLike(sites[index].foot, least);
    const [nearest] = [
      ...tree.nearest(point, 1, isLike(ALIKE), RADII[1] * this.cell),
      ...(dimension > 1 ? tree.nearest(point, 1, isLike(-2), RADII[1] * this.cell) : []),
    ];
    if (nearest === undefined) return { site, points: [], weights: () => new Float64Array(0) };
    for (const terms of dimension > 1 ? [surfacePlaces(dimension).length, dimension] : []) {
      const accepted = firstAcceptedFit(RADII, (radius) => {
        const points = tree
          .within(point, radius * this.cell)
          .filter((index) => isLike(ALIKE)(index) && levers[index] === levers[nearest]);
        return points.length >= terms ? this.leastSquares(site, points, terms, radius) : undefined;
      });
      if (accepted) return accepted.result;
      this.lowered.add(site);
    }
    return { site, points: [nearest], weights: ([onValue]) => Float64Array.of(onValue) };
  }

  private leastSquares(site: Site, points: number[], terms: number, radius: number): Fit | undefined {
    const { frame } = site;
    const places = surfacePlaces(frame.dimension).slice(0, terms);
    const scales = places.map((_, i) => this.cell ** (i === 0 ? 0 : i < frame.dimension ? -1 : -2));
    const fit = new WeightedFit(terms, { rankTolerance: RANK_TOLERANCE });
    for (const index of points) {
      const { point } = this.controls.sites[index].foot;
      const offset = point.map((value, axis) => (value - frame.point[axis]) / this.cell);
      const weight = 1 / (1 + (3 / radius) ** 2 * dot(offset, offset)) ** 2;
      const entries = monomials(frame, ...point);
      fit.addRow(
        weight,
        places.map((place, i) => scales[i] * entries[place]),
      );
    }
    if (!fit.hasFullRank) return undefined;
    const weights = (functional: readonly number[]): Float64Array =>
      fit.weightsOf(scales.map((scale, i) => scale * functional[i])).weights;
    return { site, points, weights };
  }
}

const SURFACE_PLACES = ([1, 2, 3] as const).map((dimension) => {
  const { tangent, tangentTangent } = jetPlaces(dimension);
  return [0, ...tangent, ...new Set(tangentTangent.flat())];
});

/** The places in a jet of a value and its derivatives along the surface. */
const surfacePlaces = (dimension: number): number[] => SURFACE_PLACES[dimension - 1];
