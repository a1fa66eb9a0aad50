export type Range = readonly [low: number, high: number];

/** A compiled real function of named variables. Its methods may be passed around on their own. */
export interface Formula {
  /** The order in which the methods take their values. */
  readonly variables: readonly string[];
  /** The value, if the formula simplifies to a number. */
  readonly constant?: number;
  /** Of a complex formula, the other members give the real part, and this the imaginary part unless it is 0. */
  readonly imaginary?: Formula;
  /** Whether the variable is left after simplification. */
  uses(variable: string): boolean;
  /** The value at one point. Outside a function's domain it is NaN or infinite; nothing is thrown. */
  evaluate(...values: number[]): number;
  /** Sets out[i] to `evaluate(xs[i], ...others)`, bit for bit, for from ≤ i < to. */
  line(out: Float64Array, xs: Float64Array, from: number, to: number, ...others: number[]): void;
  /** The exact partial derivative. At a kink or a step it is that of one adjoining piece. */
  derivative(variable: string): Formula;
  /** The Taylor polynomial about `point` in all the variables, up to total degree `degree`. */
  taylor(point: readonly number[], degree: number): TaylorPolynomial;
  /**
   * A range that holds, up to rounding, every value but NaN that the formula takes while each variable stays in its own
   * range. It may be far too wide, and is infinite where nothing is known. Every formula of this package has it.
   */
  bounds?(...ranges: Range[]): Range;
}

export interface ScopeOptions {
  /** Makes `i` the imaginary unit. Variables stay real. */
  readonly complex?: boolean;
}

/** Named definitions, and the formulas that may use them. */
export interface Scope {
  /** Compiles `text`, or throws an `InputError` that gives the column of the fault. */
  formula(text: string | number, variables: readonly string[]): Formula;
}

/** Σ c_α (x − point)^α over |α| ≤ degree. Where the function has no such derivative, c_α is not finite. */
export interface TaylorPolynomial {
  readonly degree: number;
  /** Every α, by rising total degree: 1, x, y, x², xy, y², … */
  readonly exponents: readonly (readonly number[])[];
  /** c_α, in the order of `exponents`. */
  readonly coefficients: Float64Array;
  /** c_α = ∂^α f / α!, with one exponent for each variable. */
  coefficient(exponents: readonly number[]): number;
  /** ∂^α f at the point. */
  derivative(exponents: readonly number[]): number;
}
