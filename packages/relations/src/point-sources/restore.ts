import type { Problem, Solution } from "@jumpgrid/core";
import type { Complex } from "./complex.js";
import { createJet, entryOf } from "./jet.js";
import { fluxOf, gradientOf, type Point } from "./material.js";
import { floatingPartAt, floatingMeans } from "./means.js";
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
    return {
      problem,
      grid,
      values,
      regions,
      floating: w.floating,
      warnings: w.warnings,
      gradients: lazySum(() => w.gradients(), slopes),
      fluxes: lazySum(() => w.fluxes(), flows),
      at(where, side) {
        const { region, value, gradient, flux } = w.at(where, side);
        const point = [0, 1, 2].map((axis) => where[axis] ?? 0);
        const slope = slopes(region, point);
        const singular = entryOf(jet, 0)[part];
        const flow = fluxOf(problem.regions[region].material, slope, point);
        return {
          region,
          value: value + singular - (means[floatingPartAt(smooth, point)]?.[part] ?? 0),
          gradient: gradient.map((given, axis) => given + slope[axis][part]),
          flux: flux.map((given, axis) => given + flow[axis][part]),
        };
      },
    };
  };
  const real = restorePart(smooth, "re");
  return smooth.imaginary ? { ...real, imaginary: restorePart(smooth.imaginary, "im") } : real;
}
