import type { Abilities, CompiledProblem, Dimension } from "@jumpgrid/core";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";

export type Features = Pick<Abilities, "variableDiffusion" | "reaction" | "jumps" | "contrast" | "surfaces">;
type Pair<T> = readonly [inside: T, outside: T];

/**
 * Departures from the standard trial. Formulas are in X, Y and Z, which run over [−1, 1] whatever the units and are 0
 * beyond the dimension; P, Q and R are the same, measured from `center`.
 */
export interface Variation {
  /** The level set of the scheme's kind of surface; `null` for one material, that of the outside. */
  readonly level?: string | null;
  readonly center?: readonly number[];
  /** The size of the diffusion on each side. */
  readonly diffusions?: Pair<number>;
  readonly exact?: Pair<string>;
  /** Multiplies the solution on both sides, which changes the data and nothing else. */
  readonly factor?: string;
  readonly lengthUnit?: number;
  readonly coefficientUnit?: number;
}

/** Away from every symmetry of the grid. */
export const CENTER: readonly number[] = [0.031, -0.047, 0.019];
/** A smooth three-cornered pebble of radius about 0.55, star-shaped about its centre. */
export const PEBBLE = "P^2 + 1.1*Q^2 + 1.2*R^2 + 0.2*Q*R - 0.2*(P^3 - 3*P*Q^2) - 0.3";
const PLANE = "P - 0.2";
const UNRELATED: Pair<string> = ["sin(2*X + 1)*cos(1.5*Y - 0.3)*exp(Z/2)", "cos(2.5*X - Y + 1.5*Z + 0.4) + X*Y/2"];
const CONTINUOUS: Pair<string> = ["level*wave/betaInside", "level*wave/betaOutside"];

/**
 * A problem with a known solution that uses all of `features`. With jumps, the two sides have unrelated solutions.
 * Without, u = level·wave/β, for which u vanishes on the interface and the flux there is wave·∇level from both sides.
 */
export function trialProblem(dimension: Dimension, features: Features, variation?: Variation): CompiledProblem {
  return compileProblem(trialSpec(dimension, features, variation));
}

export function trialSpec(dimension: Dimension, features: Features, variation: Variation = {}): ProblemSpec {
  const { surfaces = "interfaces" } = features;
  const { level = { interfaces: PEBBLE, planes: PLANE, domains: PEBBLE, none: null }[surfaces] } = variation;
  const { center = CENTER, lengthUnit = 1, coefficientUnit = 1 } = variation;
  const oneMaterial = level === null || surfaces === "domains";
  const { diffusions = [1, Math.min(3, features.contrast)] } = variation;
  const { exact = features.jumps || oneMaterial ? UNRELATED : CONTINUOUS } = variation;
  const definitions: Record<string, string | number> = {};
  for (let axis = 0; axis < 3; axis++) {
    definitions["XYZ"[axis]] = axis < dimension ? `${"xyz"[axis]}/${lengthUnit}` : 0;
    definitions["PQR"[axis]] = axis < dimension ? `${"XYZ"[axis]} - (${center[axis]})` : 0;
  }
  Object.assign(definitions, {
    level: level ?? 1,
    wave: "sin(2*X + 1)*cos(1.5*Y - 0.3)*exp(Z/2)",
    betaInside: `${diffusions[0]}*(${features.variableDiffusion ? "1 + sin(X + Y/2 - Z/3)/4" : 1})`,
    betaOutside: `${diffusions[1]}*(${features.variableDiffusion ? "1 + cos(X - Y + Z/2)/5" : 1})`,
  });
  const [inside, outside] = ["betaInside", "betaOutside"].map((beta, side) => ({
    diffusion: `${coefficientUnit}*${beta}`,
    reaction: features.reaction ? ((2 - side) * diffusions[side] * coefficientUnit) / lengthUnit ** 2 : 0,
    exact: variation.factor ? `(${variation.factor})*(${exact[side]})` : exact[side],
  }));
  const jump = features.jumps ? {} : { jump: { value: 0, flux: 0 } };
  return {
    format: 1,
    box: Array.from({ length: dimension }, () => [-lengthUnit, lengthUnit]),
    let: definitions,
    ...(level !== null && oneMaterial && { domain: { levelSet: "level" } }),
    ...(oneMaterial ? { material: outside } : { interface: { levelSet: "level" }, inside, outside, ...jump }),
  };
}
