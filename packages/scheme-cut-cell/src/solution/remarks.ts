import { InputError } from "@jumpgrid/core";
import type { Space } from "../mesh/space.js";
import type { Floating, Imbalance } from "../system/floating.js";

export interface Remarks {
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly warnings: readonly string[];
}

const LISTED = 4;
/** Quadrature leaves less than this of data that balance, even where a source has a step within the cells. */
const MOST_IMBALANCE = 0.02;

/** The counts of a space, and what its geometry could not settle. */
export function remarksOn({ elements, leaves, mesh }: Space): Remarks {
  const { dimension, regions } = mesh.problem;
  const doubts = leaves.flatMap(({ cut }) => cut.doubts);
  const warnings = [...mesh.tree.cutter.warnings];
  if (doubts.length > 0) {
    const more = doubts.length > 1 ? ` and at ${doubts.length - 1} more places` : "";
    warnings.push(
      `the geometry could not be cut reliably near ${formatPoint(doubts[0], dimension)}${more}, even after ` +
        "subdivision; its rules are of low order there",
    );
  }
  const present = new Set(elements.map(({ region }) => region));
  for (const [region, { name, shape }] of regions.entries()) {
    if (shape && !present.has(region)) warnings.push(`region "${name}" has no part within the box and the domain`);
  }
  const diagnostics = {
    elements: elements.length,
    cutElements: elements.reduce((count, { isBox }) => count + Number(!isBox), 0),
    mergedSlivers: elements.reduce((count, { parts }) => count + parts.length - 1, 0),
    depth: leaves.reduce((deepest, { level }) => Math.max(deepest, level), 0),
    droppedFunctions: elements.reduce((count, { basis }) => count + basis.dropped.length, 0),
    doubtfulCuts: doubts.length,
  };
  return { diagnostics, warnings };
}

/**
 * Says that floating parts were given zero mean.
 * @throws InputError if the data of one are further out of balance than quadrature explains
 */
export function floatingWarnings(space: Space, floating: Floating, imbalances: readonly Imbalance[]): string[] {
  const isWhole = floating.parts.length === 1 && !floating.labels.includes(-1);
  const warnings = imbalances.map(({ net: [real, imaginary], gross }, part) => {
    const share = gross > 0 ? Math.hypot(real, imaginary) / gross : 0;
    const figure = (value: number): number => Number(value.toPrecision(3));
    const amount =
      space.components === 1
        ? figure(real)
        : `${figure(real)} ${imaginary < 0 ? "-" : "+"} ${figure(Math.abs(imaginary))}i`;
    const imbalance = `${amount} (${Number((100 * share).toPrecision(2))}% of the data)`;
    const place = formatPoint(space.elements[floating.parts[part].pin].innerPoint, space.mesh.problem.dimension);
    const where = isWhole ? "the domain" : `the part of the domain at ${place}`;
    if (share > MOST_IMBALANCE) {
      throw new InputError(
        `the data are incompatible, with an imbalance of ${imbalance}: ${where} has no Dirichlet or Robin condition ` +
          "and no reaction, so the integral of the source and the inflow through the boundary, less the flux jumps, " +
          "must sum to 0 (in a weighted sense, with convection or flux weights)",
      );
    }
    return (
      `the solution is fixed only up to a constant on ${where}, so the one with zero mean is returned; ` +
      `an imbalance of ${imbalance} was removed from the source`
    );
  });
  if (warnings.length <= LISTED) return warnings;
  return [...warnings.slice(0, LISTED), `${warnings.length - LISTED} more parts were given zero mean`];
}

export function formatPoint(point: ArrayLike<number>, dimension: number): string {
  const coordinates = Array.from({ length: dimension }, (_, axis) => Number(point[axis].toPrecision(4)));
  return `(${coordinates.join(", ")})`;
}
