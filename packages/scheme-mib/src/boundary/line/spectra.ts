import { unknownChoice } from "@jumpgrid/core";
import { type ComplexArray, denseEigenvalues } from "@jumpgrid/linalg";
import { largestStepFor } from "../time/stability.js";
import { lineDifference, lineGrid, type LineSettings } from "./line-operator.js";

export interface StabilitySpectrum {
  readonly eigenvalues: ComplexArray;
  /** The largest stable Δt of ssp-rk4; 0 if a spurious mode grows whatever the step. */
  readonly largestStep: number;
}

const [SLOPE, CURVATURE] = [
  [0, 1],
  [0, 0, 1],
];
const MODELS = {
  advection: { derivative: 1, sign: -1, conditions: [SLOPE, SLOPE] },
  heat: { derivative: 2, sign: 1, conditions: [CURVATURE, SLOPE] },
} as const;

/** Rounding splits a multiple eigenvalue 0 by up to this share of the spectral radius. */
const NOISE = 1e-5;

/**
 * The spectrum of the matrix A in U′ = A·U + S(t) for a model problem on [0, 1] (Zhao and Wei 2009, Section 4):
 * "advection" is u_t + u_x = 0 with values at both ends, and "heat" is u_t = u_xx with a value at 0 and a slope at 1.
 * A has a row for every node, so each given value adds an eigenvalue 0.
 */
export function stabilitySpectrum(model: "advection" | "heat", settings: LineSettings): StabilitySpectrum {
  if (!Object.hasOwn(MODELS, model)) throw unknownChoice("model", model, Object.keys(MODELS));
  const { derivative, sign, conditions } = MODELS[model];
  const grid = lineGrid([0, 1], settings);
  const difference = lineDifference(grid, derivative, conditions, settings);
  const matrix = new Float64Array(grid.size ** 2);
  for (let row = 0; row < grid.size; row++) {
    difference.weightsAt(0, row, (column, weight) => (matrix[row * grid.size + column] += sign * weight));
  }
  const eigenvalues = denseEigenvalues(matrix);
  const largestStep = largestStepFor(eigenvalues);
  return { eigenvalues, largestStep: eigenvalues.real.some((rate) => rate * largestStep > NOISE) ? 0 : largestStep };
}
