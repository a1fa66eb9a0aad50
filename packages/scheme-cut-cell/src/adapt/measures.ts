import { DOMAIN_SIDE } from "@jumpgrid/core";
import type { Terms } from "../form/form.js";
import { type Face, WALLS } from "../mesh/api.js";
import type { Space } from "../mesh/space.js";
import type { Indicators } from "./indicators.js";
import { gradientEnergy, meanSquare, peakOf } from "./norms.js";
import type { Measure } from "./trial.js";
import { difference } from "./transfer.js";

export type ErrorNorm = "max" | "rms";

/** A difference of two solutions peaks at about this many times its root mean square on an element. */
const CREST = 3;
/** By dimension: the cells along a curved wall are made at most this many times smaller than its radius, for its slopes. */
const CELLS_IN_RADIUS = [0, 64, 4];
const SLOPE_ACCURACY = 1e-3;
/** Slopes are no part of the goal, so a mesh is not taken beyond this many unknowns for their sake. */
const MOST_FOR_SLOPES = 50_000;

/**
 * The norm in which to judge u when no accuracy is asked for. Along a singular edge in 3D the largest error falls too
 * slowly to afford, so the root mean square takes its place wherever walls or conditions of different kinds meet.
 */
export function affordableNorm({ mesh: { problem }, leaves, faces }: Space): ErrorNorm {
  if (problem.dimension < 3) return "max";
  // A wall that only touches a side of a cell leaves a face there of next to no area.
  const meetsCellSide = ({ inside, outside, contact: { cellSide, boundary, area } }: Face): boolean =>
    cellSide !== WALLS &&
    inside.region !== outside?.region &&
    !(boundary! < DOMAIN_SIDE && inside.isBox) &&
    area > (0.01 * inside.width) ** 2;
  const hasEdges =
    problem.boundaryTypes.length > 1 || faces.some(meetsCellSide) || leaves.some(({ cut }) => cut.hasCorner);
  return hasEdges ? "rms" : "max";
}

/** The squared error in energy, relative to the solution's energy. */
export function energyMeasure(terms: Terms, { energy, totalEnergy }: Indicators, step?: Float64Array): Measure {
  const change = step && terms.elements.reduce((sum, _, number) => sum + gradientEnergy(terms, step, number), 0);
  return relative("sum", energy, totalEnergy, change);
}

/** The error in u, in one norm or the other, relative to the largest value. */
export function valueMeasure(
  space: Space,
  { pointwise, largestValue }: Indicators,
  step: Float64Array | undefined,
  norm: ErrorNorm,
): Measure {
  const { elements } = space;
  if (norm === "max") {
    const change = step && elements.reduce((most, _, number) => Math.max(most, peakOf(space, step, number, CREST)), 0);
    return relative("largest", pointwise, largestValue, change);
  }
  const total = elements.reduce((sum, { volume }) => sum + volume, 0);
  const square =
    step && elements.reduce((sum, { volume }, number) => sum + volume * meanSquare(space, step, number), 0);
  const weighted = pointwise.map((size, number) => size * Math.sqrt(elements[number].volume / total));
  return relative("norm", weighted, largestValue, square && Math.sqrt(square / total));
}

/**
 * The elements along curved walls whose gradient is in doubt by more than a small share of the largest gradient there.
 * The field at a sharp tip holds little of the energy and moves u little, so neither measure would resolve it.
 */
export function doubtfulSlopes(terms: Terms, x: Float64Array, { pointwise }: Indicators): number[] {
  const { elements, mesh } = terms.space;
  const { degree, dimension } = mesh.bases;
  const curved = [...elements.keys()].filter((number) => elements[number].parts[0].cell.cut.curvature > 0);
  const steepest = curved.reduce((most, number) => {
    const square =
      gradientEnergy(terms, x, number) / (terms.elements[number].means.diffusion * elements[number].volume);
    return Math.max(most, Math.sqrt(square));
  }, 0);
  const doubtful = curved.filter((number) => {
    const { width } = elements[number];
    const { cut } = elements[number].parts[0].cell;
    // A polynomial of degree k has slopes of about k² times its size over its width, at the ends.
    const doubt = (degree ** 2 * pointwise[number]) / width;
    const isWide = width * cut.curvature * CELLS_IN_RADIUS[dimension - 1] > 1;
    return doubt > SLOPE_ACCURACY * steepest && isWide && !cut.hasCorner;
  });
  return (elements.length + 2 ** dimension * doubtful.length) * mesh.bases.size <= MOST_FOR_SLOPES ? doubtful : [];
}

/** The largest difference of two solutions on one space, relative to the largest value of the first. */
export function relativeGap(space: Space, x: Float64Array, other: Float64Array): number {
  const gap = difference(x, other);
  let [largestGap, largestValue] = [0, 0];
  for (let number = 0; number < space.elements.length; number++) {
    largestGap = Math.max(largestGap, peakOf(space, gap, number, CREST));
    largestValue = Math.max(largestValue, peakOf(space, x, number, 1));
  }
  return largestGap === 0 ? 0 : largestGap / Math.max(largestValue, largestGap);
}

function relative(kind: Measure["kind"], indicators: Float64Array, size: number, change?: number): Measure {
  // A solution that is 0 has no size to go by, and any error in it is the whole of it.
  const scale = size > 0 ? size : indicators.reduce((most, own) => Math.max(most, own), Number.MIN_VALUE);
  return {
    kind,
    indicators: indicators.map((own) => own / scale),
    change: change === undefined ? undefined : change / scale,
  };
}
