// Where a fit is undetermined or amplifies errors too much, it first takes more nodes, which keeps the order, and only
// then a lower degree.

/** The degree of a fit, and the radius within which it takes nodes. */
export interface FitSize {
  readonly degree: number;
  readonly radius: number;
}

/** The sizes to try, best first: the usual one, then one and two cells wider, then each lower degree down to 1. */
export function widenThenLower<Size extends FitSize>(usual: Size): Size[] {
  const resized = (extra: number, degree: number): Size => ({ ...usual, degree, radius: usual.radius + extra });
  const lower = Array.from({ length: usual.degree - 1 }, (_, drop) => resized(1, usual.degree - 1 - drop));
  return [usual, resized(1, usual.degree), resized(2, usual.degree), ...lower];
}

export interface AcceptedFit<Candidate, Result> {
  readonly result: Result;
  readonly candidate: Candidate;
  /** The candidate's index. Any but 0 is a fallback, which a scheme should count in its diagnostics. */
  readonly attempt: number;
}

/** Tries the candidates in turn, from index `first`, until `tryFit` accepts one by returning a result. */
export function firstAcceptedFit<Candidate, Result>(
  candidates: readonly Candidate[],
  tryFit: (candidate: Candidate, attempt: number) => Result | undefined,
  first = 0,
): AcceptedFit<Candidate, Result> | undefined {
  for (let attempt = first; attempt < candidates.length; attempt++) {
    const candidate = candidates[attempt];
    const result = tryFit(candidate, attempt);
    if (result !== undefined) return { result, candidate, attempt };
  }
  return undefined;
}
