import { constantCoefficients, type LocalCoefficients } from "./coefficients.js";
import { type Frame, jetPlaces } from "./jet.js";

/**
 * The rows of the lower triangular matrix M that takes one side's jet to the quantities whose jumps are known, so that
 * M_outside·jet_outside − M_inside·jet_inside = data.
 */
export type Conditions = readonly Float64Array[];

/** For the data [u], [diffusion ∇u · n] and [source]. */
export function fluxConditions(frame: Frame, coefficients: LocalCoefficients): Conditions {
  return [...surfaceRows(frame, coefficients), equationRow(frame, coefficients)];
}

/**
 * For the data [u], [∂u/∂n] and [source/diffusion], with scalar diffusion. The equation is divided by the diffusion, so
 * the two sides' second derivatives differ only by data and lower derivatives.
 */
export function slopeConditions(frame: Frame, coefficients: LocalCoefficients): Conditions {
  const equation = equationRow(frame, coefficients).map((entry) => entry / coefficients.diffusion[0][0]);
  return [...surfaceRows(frame, constantCoefficients(frame.dimension, 1)), equation];
}

/** The row p with p·jet = ∇·(diffusion ∇u). */
export function diffusionRow({ dimension }: Frame, { diffusion, slopes }: LocalCoefficients): Float64Array {
  const { size, first, second } = byDirection(dimension);
  const row = new Float64Array(size);
  for (let i = 0; i < dimension; i++) {
    for (let j = 0; j < dimension; j++) {
      row[second(i, j)] += diffusion[i][j];
      row[first[j]] += slopes[i][i][j];
    }
  }
  return row;
}

/** −∇·(diffusion ∇u) + velocity·∇u + reaction·u */
function equationRow(frame: Frame, coefficients: LocalCoefficients): Float64Array {
  const row = diffusionRow(frame, coefficients).map((entry) => -entry);
  byDirection(frame.dimension).first.forEach((place, i) => (row[place] += coefficients.velocity[i]));
  row[0] = coefficients.reaction;
  return row;
}

/** u and the flux on the graph ξ = χ(η), and their derivatives by η. There the normal turns as ∂n/∂ηₐ = −Σ χₐ_b t_b. */
function surfaceRows({ dimension, bending }: Frame, { diffusion, slopes }: LocalCoefficients): Float64Array[] {
  const places = jetPlaces(dimension);
  const { first, second } = byDirection(dimension);
  const rows = Array.from({ length: places.size - 1 }, () => new Float64Array(places.size));
  rows[0][0] = 1;
  for (let j = 0; j < dimension; j++) rows[places.normal][first[j]] = diffusion[0][j];
  for (let a = 0; a < dimension - 1; a++) {
    rows[places.tangent[a]][places.tangent[a]] = 1;
    for (let b = a; b < dimension - 1; b++) {
      const place = places.tangentTangent[a][b];
      rows[place][place] = 1;
      rows[place][places.normal] = bending[a][b];
    }
    const fluxSlope = rows[places.normalTangent[a]];
    for (let j = 0; j < dimension; j++) {
      fluxSlope[second(1 + a, j)] = diffusion[0][j];
      fluxSlope[first[j]] = slopes[1 + a][0][j];
      for (let b = 0; b < dimension - 1; b++) fluxSlope[first[j]] -= bending[a][b] * diffusion[1 + b][j];
    }
  }
  return rows;
}

/** The places of a jet's derivatives, with direction 0 the normal and 1 + a tangent a. */
function byDirection(dimension: Frame["dimension"]): {
  size: number;
  first: number[];
  second: (i: number, j: number) => number;
} {
  const { size, normal, tangent, normalNormal, normalTangent, tangentTangent } = jetPlaces(dimension);
  const second = (i: number, j: number): number => {
    if (i > 0 && j > 0) return tangentTangent[i - 1][j - 1];
    return i + j === 0 ? normalNormal : normalTangent[i + j - 1];
  };
  return { size, first: [normal, ...tangent], second };
}
