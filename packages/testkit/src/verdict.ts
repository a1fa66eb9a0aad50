export const figure = (value: number): string => value.toExponential(2);

/** Fails the check unless `measured` ≤ `limit`; NaN fails too. */
export function demandAtMost(what: string, measured: number, limit: number, reason?: string): void {
  if (measured <= limit) return;
  throw new Error(`${what} is ${figure(measured)}, above ${figure(limit)}${reason ? ` (${reason})` : ""}`);
}
