import { differenceWeights } from "@jumpgrid/linalg";

const tables = new Map<string, readonly number[]>();

/** The weights of the Taylor coefficient f⁽ᵖ⁾/p! on `size` points a unit apart, `behind` of which come before 0. */
export function taylorWeights(size: number, behind: number, power: number): readonly number[] {
  const key = `${size},${behind},${power}`;
  if (!tables.has(key)) {
    let factorial = 1;
    for (let k = 2; k <= power; k++) factorial *= k;
    const offsets = Array.from({ length: size }, (_, i) => i - behind);
    const weights = differenceWeights(offsets, power).map((weight) => weight / factorial);
    tables.set(key, weights);
  }
  return tables.get(key)!;
}
