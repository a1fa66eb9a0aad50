import { taylorExponents } from "@jumpgrid/core";

/** Powers of (x, y, z) in each derivative that a fit's row may hold: u, its gradient, then second derivatives. */
export const DERIVATIVES: readonly (readonly number[])[] = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [2, 0, 0],
  [0, 2, 0],
  [0, 0, 2],
  [0, 1, 1],
  [1, 0, 1],
  [1, 1, 0],
];

/** The basis xᵃyᵇzᶜ/(a!·b!·c!), in which a derivative only renumbers the functions. */
export interface MonomialBasis {
  /** (a, b, c) for each function, by rising degree. */
  readonly powers: readonly (readonly number[])[];
  /** The index of the function with powers `of` minus `by`, or −1 if one would be negative. */
  lowered(of: readonly number[], by: readonly number[]): number;
}

export function monomialBasis(dimension: number, degree: number): MonomialBasis {
  const powers = taylorExponents(dimension, degree).map(([a, b = 0, c = 0]) => [a, b, c]);
  const indices = new Map(powers.map((power, index) => [power.join(), index]));
  return { powers, lowered: (of, by) => indices.get(of.map((power, axis) => power - by[axis]).join()) ?? -1 };
}

/** The basis as the fit kernel reads it. Offsets are in bytes. */
export interface BasisTables {
  readonly size: number;
  /** For each function, records (parent: i32, axis: i32, factor: f64): it is parent·point[axis]·factor. */
  readonly recipe: Int32Array;
  /** For each derivative, pairs of offsets: a basis function, and the function that is its derivative. */
  readonly pairs: readonly Int32Array[];
  /** For each degree and derivative, how many of the pairs it takes. */
  readonly pairCounts: readonly (readonly number[])[];
}

const knownTables = new Map<string, BasisTables>();

export function basisTables(dimension: number, degree: number): BasisTables {
  const known = knownTables.get(`${dimension} ${degree}`);
  if (known) return known;
  const { powers, lowered } = monomialBasis(dimension, degree);
  const recipe = new Int32Array(4 * powers.length);
  const factors = new Float64Array(recipe.buffer);
  for (let k = 1; k < powers.length; k++) {
    const axis = powers[k].findIndex((power) => power > 0);
    recipe.set([8 * lowered(powers[k], DERIVATIVES[1 + axis]), 8 * axis], 4 * k);
    factors[2 * k + 1] = 1 / powers[k][axis];
  }
  const lists = DERIVATIVES.map((derivative) =>
    powers.map((power, k) => [k, lowered(power, derivative)]).filter(([, from]) => from >= 0),
  );
  const degrees = powers.map((power) => power[0] + power[1] + power[2]);
  const tables = {
    size: powers.length,
    recipe,
    pairs: lists.map((list) => Int32Array.from(list.flat(), (index) => 8 * index)),
    pairCounts: Array.from({ length: degree + 1 }, (_, limit) =>
      lists.map((list) => list.filter(([k]) => degrees[k] <= limit).length),
    ),
  };
  knownTables.set(`${dimension} ${degree}`, tables);
  return tables;
}
