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
  const powers: number[][] = [];
  for (let total = 0; total <= degree; total++) {
    for (let c = 0; c <= (dimension > 2 ? total : 0); c++) {
      for (let b = 0; b <= (dimension > 1 ? total - c : 0); b++) powers.push([total - b - c, b, c]);
    }
  }
  const indices = new Map(powers.map((power, index) => [power.join(), index]));
  return { powers, lowered: (of, by) => indices.get(of.map((power, axis) => power - by[axis]).join()) ?? -1 };
}
