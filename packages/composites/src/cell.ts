import { InputError, missingFeatures, type Notice, type Problem } from "@jumpgrid/core";
import type { CellMeans, Homogenized } from "./api.js";
import { conducts } from "./materials.js";

/** Refuses what has no effective diffusion, and returns notices of what has no bearing on it. */
export function checkCell(problem: Problem): Notice[] {
  const supported = ["domain", "neumann", "robin", "periodic", "matrix", "resistance", "convection"] as const;
  const obstacles = missingFeatures("a periodic cell", supported, problem);
  if (obstacles.length > 0) throw new InputError(obstacles.join("; "));
  const materials = problem.regions.map(({ material }) => material);
  if (!materials.some(conducts)) throw new InputError("nothing conducts: every diffusion is 0");
  const ignored = [
    ...(materials.some(({ velocity }) => velocity) ? ["velocity"] : []),
    ...(materials.some(({ reaction }) => reaction.constant !== 0) ? ["reaction"] : []),
  ];
  const wording = "the {term} is ignored: the tensor is that of the diffusion alone";
  return ignored.map((term) => ({ code: "ignored-term", wording, figures: { term } }));
}

/** Below this share of the upper bound, an entry is the rounding of a path that insulators block. */
const NEGLIGIBLE = 1e-18;

/** The figures of a cell, from the means of its parts. */
export function summarize(
  { regions }: Problem,
  parts: readonly CellMeans[],
): Pick<Homogenized, "tensor" | "phases" | "wienerBounds"> {
  const total = (read: (part: CellMeans) => number): number => parts.reduce((sum, part) => sum + read(part), 0);
  const upper = total(({ diffusion }) => diffusion);
  const lower = total(({ insulating }) => insulating) > 0 ? 0 : 1 / total(({ resistivity }) => resistivity);
  const isBlocked = (a: number): boolean => lower === 0 && total(({ tensor }) => tensor[a][a]) < NEGLIGIBLE * upper;
  const entry = (a: number, b: number): number =>
    isBlocked(a) || isBlocked(b) ? 0 : total(({ tensor }) => (tensor[a][b] + tensor[b][a]) / 2);
  return {
    tensor: parts[0].tensor.map((row, a) => row.map((_, b) => entry(a, b))),
    phases: regions.map(({ name }, region) => ({ name, volumeFraction: total(({ fractions }) => fractions[region]) })),
    wienerBounds: { lower, upper },
  };
}
