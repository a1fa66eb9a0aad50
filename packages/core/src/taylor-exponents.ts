const exponentLists = new Map<number, number[][]>();

/** Every α with |α| ≤ degree, in the order of Taylor coefficients: 1, x, y, x², xy, y², … */
export function taylorExponents(dimension: number, degree: number): readonly (readonly number[])[] {
  const ofDegree = (total: number, axes: number): number[][] =>
    axes === 1
      ? [[total]]
      : Array.from({ length: total + 1 }, (_, rest) =>
          ofDegree(rest, axes - 1).map((tail) => [total - rest, ...tail]),
        ).flat();
  const key = 4 * degree + dimension;
  if (!exponentLists.has(key)) {
    exponentLists.set(key, Array.from({ length: degree + 1 }, (_, total) => ofDegree(total, dimension)).flat());
  }
  return exponentLists.get(key)!;
}
