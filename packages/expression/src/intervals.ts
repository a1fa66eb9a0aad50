import { besselJ, besselY } from "./bessel.js";

/**
 * A range of values, overwritten in place by the rule of one operation. A rule may leave an end NaN, which the tape
 * reads as unknown. Ends are rounded to nearest, so they hold up to rounding.
 */
export class Interval {
  low = 0;
  high = 0;
  /** Whether the value may also be NaN, which comparisons and conditions take as false. */
  mayBeUndefined = false;

  set(low: number, high: number): void {
    this.low = low;
    this.high = high;
  }

  holds(value: number): boolean {
    return this.low <= value && value <= this.high;
  }

  /** The range of a function of two arguments whose extremes lie at the corners of their rectangle. */
  setCorners(f: (a: number, b: number) => number, a: Interval, b: Interval): void {
    this.setHull(f(a.low, b.low), f(a.low, b.high), f(a.high, b.low), f(a.high, b.high));
  }

  setProduct(a: Interval, b: Interval): void {
    // An infinite end is a limit of finite values, so its product with 0 is 0.
    this.setHull(a.low * b.low || 0, a.low * b.high || 0, a.high * b.low || 0, a.high * b.high || 0);
  }

  setQuotient(a: Interval, b: Interval): void {
    if (b.low < 0 && b.high > 0) return a.low === 0 && a.high === 0 ? this.set(0, 0) : this.set(-Infinity, Infinity);
    // A divisor that ends at 0 has the sign of the rest of its range there.
    const low = b.low === 0 ? 0 : b.low;
    const high = b.high === 0 ? -0 : b.high;
    this.setHull(a.low / low || 0, a.low / high || 0, a.high / low || 0, a.high / high || 0);
  }

  setMagnitude({ low, high }: Interval): void {
    this.set(Math.max(low, -high, 0), Math.max(-low, high));
  }

  setSquare(a: Interval): void {
    this.setMagnitude(a);
    this.set(this.low * this.low, this.high * this.high);
  }

  setPower(base: Interval, exponent: Interval): void {
    if (exponent.low === exponent.high && Number.isInteger(exponent.low)) return this.setWholePower(base, exponent.low);
    // A negative base has a power only where the exponent is an integer.
    if (base.low < 0) this.mayBeUndefined = true;
    if (base.high < 0 || (base.low < 0 && Math.ceil(exponent.low) <= exponent.high)) return this.set(NaN, NaN);
    const least = Math.max(base.low, 0);
    const most = Math.abs(base.high);
    this.setHull(least ** exponent.low, least ** exponent.high, most ** exponent.low, most ** exponent.high);
  }

  /** The range of a function that rises or falls throughout its domain [from, to]. */
  setMonotone(f: (a: number) => number, a: Interval, from = -Infinity, to = Infinity): void {
    if (a.low < from || a.high > to) this.mayBeUndefined = true;
    if (a.high < from || a.low > to) return this.set(NaN, NaN);
    const first = f(Math.max(a.low, from));
    const last = f(Math.min(a.high, to));
    this.set(Math.min(first, last), Math.max(first, last));
  }

  /** The range of sine or cosine, which is 1 at `crest`. */
  setWave(f: (a: number) => number, crest: number, a: Interval): void {
    this.setMonotone(f, a);
    if (holdsMultiple(a, crest, 2 * Math.PI)) this.high = 1;
    if (holdsMultiple(a, crest + Math.PI, 2 * Math.PI)) this.low = -1;
  }

  setTangent(a: Interval): void {
    if (holdsMultiple(a, Math.PI / 2, Math.PI)) this.set(-Infinity, Infinity);
    else this.setMonotone(Math.tan, a);
  }

  setAngle(y: Interval, x: Interval): void {
    if (y.holds(0) && x.low <= 0) this.set(-Math.PI, Math.PI);
    else this.setCorners(Math.atan2, y, x);
  }

  /** |Jₙ| ≤ 1, and so |Jₙ′| = |Jₙ₋₁ − Jₙ₊₁|/2 ≤ 1. */
  setBesselJ(n: number, a: Interval): void {
    this.setBySlope(besselJ(n, (a.low + a.high) / 2), a, 1, 1);
  }

  /** The modulus Mₙ = √(Jₙ² + Yₙ²) falls with x and rises with |n|, so |Yₙ| ≤ Mₙ and |Yₙ′| ≤ Mₙ₊₁ at the low end. */
  setBesselY(n: number, a: Interval): void {
    if (a.low <= 0) return this.set(NaN, NaN);
    const modulus = (order: number): number => Math.hypot(besselJ(order, a.low), besselY(order, a.low));
    this.setBySlope(besselY(n, (a.low + a.high) / 2), a, modulus(n), modulus(Math.abs(n) + 1));
  }

  setTruth(mayBeTrue: boolean, mayBeFalse: boolean): void {
    this.set(mayBeFalse ? 0 : 1, mayBeTrue ? 1 : 0);
    this.mayBeUndefined = false;
  }

  /** The range of a value that is that of `a` or that of `b`. */
  setEither(a: Interval, b: Interval): void {
    this.set(Math.min(a.low, b.low), Math.max(a.high, b.high));
    this.mayBeUndefined = a.mayBeUndefined || b.mayBeUndefined;
  }

  private setHull(a: number, b: number, c: number, d: number): void {
    this.set(Math.min(a, b, c, d), Math.max(a, b, c, d));
  }

  private setWholePower(base: Interval, n: number): void {
    if (n === 2) return this.setSquare(base);
    const isEven = n % 2 === 0;
    if (!isEven && n < 0 && base.holds(0)) return this.set(-Infinity, Infinity);
    if (isEven) this.setMagnitude(base);
    else this.set(base.low, base.high);
    if (n > 0) this.set(this.low ** n, this.high ** n);
    else this.set(this.high ** n, this.low ** n);
  }

  /** The mean value theorem about the middle of `a`, for a function with the given limits of size and slope. */
  private setBySlope(middle: number, a: Interval, size: number, slope: number): void {
    const change = (slope * (a.high - a.low)) / 2;
    if (Number.isFinite(change)) this.set(Math.max(middle - change, -size), Math.min(middle + change, size));
    else this.set(-size, size);
  }
}

/** Whether offset + k·period lies in the interval for some integer k. */
function holdsMultiple({ low, high }: Interval, offset: number, period: number): boolean {
  return Math.ceil((low - offset) / period) <= (high - offset) / period;
}
