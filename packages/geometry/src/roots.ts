export type Univariate = (t: number) => number;

/**
 * The point between a and b at which f stops or starts being negative, to rounding; just one of fa and fb is negative.
 * Inverse quadratic interpolation where the last three points allow it, bisection otherwise (Chandrupatla's rule).
 */
export function findRoot(f: Univariate, a: number, fa: number, b: number, fb: number): number {
  const tolerance = Number.EPSILON * Math.max(Math.abs(a), Math.abs(b));
  let step = Number.isFinite(fa - fb) ? fa / (fa - fb) : 0.5;
  while (Math.abs(b - a) > 2 * tolerance) {
    const least = tolerance / Math.abs(b - a);
    const t = a + Math.min(Math.max(step, least), 1 - least) * (b - a);
    if (t === a || t === b) break;
    const ft = f(t);
    // The bracket becomes [t, b], and c is the point that it drops.
    let c = a;
    let fc = fa;
    if (ft < 0 !== fa < 0) {
      c = b;
      fc = fb;
      b = a;
      fb = fa;
    }
    a = t;
    fa = ft;
    const span = (a - b) / (c - b);
    const rise = (fa - fb) / (fc - fb);
    const smooth = rise * rise < span && (1 - rise) * (1 - rise) < 1 - span;
    step = smooth
      ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
      : 0.5;
  }
  return Math.abs(fa) <= Math.abs(fb) ? a : b;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** Enough golden sections to shrink a bracket by 1e-15. */
const SECTIONS = 72;

/** Where f is least on [a, b], by golden sections; the search ends early at a value below `enough`. */
export function findMinimum(f: Univariate, a: number, b: number, enough = -Infinity): number {
  let best = a + GOLDEN * (b - a);
  let least = f(best);
  for (let section = 0; section < SECTIONS && least >= enough; section++) {
    // The longer part of the bracket lies towards b.
    const t = best + GOLDEN * (b - best);
    const value = f(t);
    if (value < least) {
      a = best;
      best = t;
      least = value;
    } else {
      b = a;
      a = t;
    }
  }
  return best;
}

const SAMPLES = 16;

/** The sign changes of f on [a, b], ascending: those between samples, and the pairs in a dip that no sample meets. */
export function findRoots(f: Univariate, a: number, fa: number, b: number, fb: number): number[] {
  const ts = Array.from({ length: SAMPLES + 1 }, (_, i) => (i === SAMPLES ? b : a + ((b - a) * i) / SAMPLES));
  const values = ts.map((t, i) => (i === 0 ? fa : i === SAMPLES ? fb : f(t)));
  const points = ts.map((t, i) => [t, values[i]]);
  for (let i = 0; i <= SAMPLES; i++) {
    const sign = values[i] < 0 ? -1 : 1;
    const left = Math.max(i - 1, 0);
    const right = Math.min(i + 1, SAMPLES);
    const riseLeft = sign * (values[left] - values[i]);
    const riseRight = sign * (values[right] - values[i]);
    const middle = Math.min(Math.max(i, 1), SAMPLES - 1);
    const bend = Math.abs(values[middle - 1] - 2 * values[middle] + values[middle + 1]);
    if (riseLeft < 0 || riseRight < 0 || sign * values[i] >= 2 * bend) continue;
    const bottom = findMinimum((t) => sign * f(t), ts[left], ts[right], 0);
    points.push([bottom, f(bottom)]);
  }
  points.sort(([s], [t]) => s - t);
  return points.slice(1).flatMap(([t, value], i) => {
    const [previous, previousValue] = points[i];
    return value < 0 === previousValue < 0 ? [] : [findRoot(f, previous, previousValue, t, value)];
  });
}
