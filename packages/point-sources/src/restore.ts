import type { Elements, FaceFlux, Problem, Sample, Solution, SurfaceRule } from "@jumpgrid/core";
import { along, type Complex } from "@jumpgrid/core/complex";
import { singularPartAt } from "@jumpgrid/space/internal";
import { createJet, entryOf } from "./jet.js";
import { fluxOf, gradientOf, type Point } from "./material.js";
import { floatingMeans } from "./means.js";
import { sumOf } from "./singular-part.js";
import type { Parts } from "./smooth-problem.js";

const jet = createJet();

/** u = w + S, less the mean of S on each floating part. */
export function restore(problem: Problem, parts: Parts, smooth: Solution): Solution {
  const { grid, regions, floating } = smooth;
  const means = floatingMeans(problem, parts, smooth);
  const forEachNode = (visit: (node: number, point: Point) => void): void => {
    const [xs, ys, zs] = grid.coordinates;
    let node = 0;
    for (const z of zs) {
      for (const y of ys) {
        for (const x of xs) {
          if (parts[regions[node]]?.length) visit(node, [x, y, z]);
          node++;
        }
      }
    }
  };
  const slopes = (region: number, point: Point): Complex[] =>
    gradientOf(sumOf(parts[region], point, jet), grid.dimension);
  const flows = (region: number, point: Point): Complex[] =>
    fluxOf(problem.regions[region].material, slopes(region, point), point);

  const restorePart = (w: Solution, part: keyof Complex): Solution => {
    const values = w.values.slice();
    forEachNode((node, point) => (values[node] += entryOf(sumOf(parts[regions[node]], point, jet), 0)[part]));
    floating?.forEach((label, node) => (values[node] -= means[label]?.[part] ?? 0));
    const lazySum = (given: () => readonly Float64Array[], singular: typeof slopes): (() => Float64Array[]) => {
      let cached: Float64Array[] | undefined;
      return () => {
        if (cached) return cached;
        const sums = given().map((component) => component.slice());
        forEachNode((node, point) =>
          singular(regions[node], point).forEach((more, axis) => (sums[axis][node] += more[part])),
        );
        return (cached = sums);
      };
    };
    const restoreSample = ({ region, value, gradient, flux, notices }: Sample, where: readonly number[]): Sample => {
      const point = [0, 1, 2].map((axis) => where[axis] ?? 0);
      const slope = slopes(region, point);
      const singular = entryOf(jet, 0)[part];
      const flow = fluxOf(problem.regions[region].material, slope, point);
      return {
        region,
        value: value + singular - (means[singularPartAt(smooth, point)]?.[part] ?? 0),
        gradient: gradient.map((given, axis) => given + slope[axis][part]),
        flux: flux.map((given, axis) => given + flow[axis][part]),
        ...(notices && { notices }),
      };
    };
    const singularFlux = (region: number, { points, weights, normals }: SurfaceRule): number =>
      weights.reduce((sum, weight, p) => {
        const flow = parts[region]?.length ? flows(region, [...points.subarray(3 * p, 3 * p + 3)]) : [];
        return sum + weight * along(flow, [...normals.subarray(3 * p, 3 * p + 3)])[part];
      }, 0);
    return {
      problem,
      grid,
      values,
      regions,
      floating: w.floating,
      elements: w.elements && restoreElements(w.elements, restoreSample, singularFlux),
      warnings: w.warnings,
      notices: w.notices,
      gradients: lazySum(() => w.gradients(), slopes),
      fluxes: lazySum(() => w.fluxes(), flows),
      at: (where, side) => restoreSample(w.at(where, side), where),
    };
  };
  const real = restorePart(smooth, "re");
  return smooth.imaginary ? { ...real, imaginary: restorePart(smooth.imaginary, "im") } : real;
}

function restoreElements(
  smooth: Elements,
  restoreSample: (sample: Sample, point: readonly number[]) => Sample,
  singularFlux: (region: number, rule: SurfaceRule) => number,
): Elements {
  const restoreFace = (face: FaceFlux): FaceFlux => {
    const rule = face.rule();
    const within = face.flux[0] + singularFlux(face.inside, rule);
    return {
      ...face,
      flux: [within, face.side === undefined ? face.flux[1] + singularFlux(face.outside, rule) : within],
    };
  };
  return {
    degree: smooth.degree,
    *list() {
      for (const element of smooth.list()) yield { ...element, at: (point) => restoreSample(element.at(point), point) };
    },
    faceFluxes: () => Array.from(smooth.faceFluxes(), restoreFace),
    periodicFluxes: (side) => Array.from(smooth.periodicFluxes(side), restoreFace),
  };
}
