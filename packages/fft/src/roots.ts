/** exp(−2πi·j/n) for 0 ≤ j < n, as (real, imaginary) pairs. */
export function rootsOfUnity(n: number): Float64Array {
  const roots = new Float64Array(2 * n);
  for (let j = 0; j < n; j++) {
    // Whole quarter turns are taken exactly, which leaves an angle within ±π/4.
    const quarters = Math.round((4 * j) / n);
    const angle = (Math.PI * (4 * j - quarters * n)) / (2 * n);
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    const sign = quarters & 2 ? -1 : 1;
    roots[2 * j] = sign * (quarters & 1 ? -sine : cosine);
    roots[2 * j + 1] = -sign * (quarters & 1 ? cosine : sine);
  }
  return roots;
}
