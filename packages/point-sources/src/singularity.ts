import { type Field, isConstant, type Notice, type Problem } from "@jumpgrid/core";
import { type Complex, over, scaled, valueAt, ZERO } from "@jumpgrid/core/complex";
import { greenKernel } from "./green.js";
import type { Kernel } from "./jet.js";
import { hasConstantCoefficients, type Point } from "./material.js";
import { type Metric, metricAt } from "./metric.js";
import { parametrix, type Taylor } from "./parametrix.js";
import { seriesKernel } from "./series-kernel.js";
import { fundamentalSeries, Series } from "./series.js";
import { type Site, wrap } from "./site.js";
import { taylorSeries } from "./taylor.js";

/** A function of t that has the singularity of the Green's function at a site. */
export interface Singularity {
  readonly metric: Metric;
  readonly kernel: Kernel;
  /** Whether the kernel solves the equation exactly away from the source. */
  readonly isExact: boolean;
  /** The distance in t beyond which the kernel has nothing to do with the solution. */
  readonly range: number;
  /** What order is lost, and why. */
  readonly notices: readonly Notice[];
}

const HIGHEST_ORDER = 8;
const NOT_SMOOTH =
  "the coefficients are not smooth at the point source at {at}, so only its leading singularity is subtracted and " +
  "the order may fall to 1, or lower beside the source";
const CUT_SHORT = "the coefficients vary round the point source at {at}, which limits the order there to {order}";

/** The exact Green's function of constant coefficients, or else enough of its expansion for a scheme of this order. */
export function singularityAt(problem: Problem, site: Site, order: number): Singularity {
  const { dimension } = problem;
  const { at, center, length } = site;
  const { material } = problem.regions[site.region];
  const metric = metricAt(material, dimension, center);
  /** A coefficient in the equation for t, where it stands before a derivative of order 2 − `power`. */
  const inUnits = (field: Field, power: number, point: Point): Complex =>
    scaled(over(valueAt(field, point), metric.scale), length ** power);

  if (hasConstantCoefficients(material)) {
    const velocity = material.velocity?.map((field) => inUnits(field, 1, center)) ?? metric.matrix.map(() => ZERO);
    const kernel = greenKernel(metric, velocity, inUnits(material.reaction, 2, center));
    return { metric, kernel, isExact: true, range: Infinity, notices: [] };
  }

  const target = Math.min(Math.max(order + 1, 4), HIGHEST_ORDER);
  const degree = target + dimension - 3;
  const around = { dimension, radius: site.clearance / length, rounding: site.rounding / (16 * length) };
  const pointAt = (t: Point): Point => center.map((middle, axis) => middle + length * t[axis]);
  let isSmooth = true;
  const expand = (field: Field, power: number): Taylor => {
    const atOffset = (t: Point): Complex => inUnits(field, power, wrap(problem, pointAt(t)));
    const series = isConstant(field) ? undefined : taylorSeries(atOffset, around, degree);
    if (series) return series;
    if (!isConstant(field)) isSmooth = false;
    const { terms } = new Series([
      { coefficient: inUnits(field, power, center), powers: [0, 0, 0], radial: 0, hasLog: false },
    ]);
    return Array.from({ length: degree + 1 }, (_, n) => (n === 0 ? terms : []));
  };
  const coefficients = {
    diffusion: material.diffusionMatrix
      ? { matrix: material.diffusionMatrix.map((row) => row.map((field) => expand(field, 0))) }
      : { scalar: expand(material.diffusion, 0) },
    velocity: material.velocity?.map((field) => expand(field, 1)) ?? [],
    reaction: expand(material.reaction, 2),
  };
  if (!isSmooth) {
    const kernel = seriesKernel(fundamentalSeries(dimension).terms, metric);
    const notices = [{ code: "rough-coefficients", wording: NOT_SMOOTH, at }];
    return { metric, kernel, isExact: false, range: Infinity, notices };
  }
  const { terms, range, order: reached } = parametrix(coefficients, metric, target);
  const notices =
    reached < order ? [{ code: "lowered-order", wording: CUT_SHORT, at, figures: { order: reached } }] : [];
  return { metric, kernel: seriesKernel(terms, metric), isExact: false, range, notices };
}
