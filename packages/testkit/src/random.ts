/** A repeatable stream in (−1, 1): the Lehmer generator with multiplier 48271 and modulus 2³¹ − 1. */
export function seededRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * 48271) % modulus;
    return (2 * state) / modulus - 1;
  };
}
