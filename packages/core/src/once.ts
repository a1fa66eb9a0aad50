/** A function that makes its value at the first call, and returns that value from then on. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
