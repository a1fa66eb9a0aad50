/** A compiled real function of named variables. Its methods may be passed around on their own. */
interface Formula {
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
}
interface ScopeOptions {
    /** Makes `i` the imaginary unit. Variables stay real. */
    readonly complex?: boolean;
}
/** Named definitions, and the formulas that may use them. */
interface Scope {
    /** Compiles `text`, or throws an `InputError` that gives the column of the fault. */
    formula(text: string | number, variables: readonly string[]): Formula;
}
/** Σ c_α (x − point)^α over |α| ≤ degree. Where the function has no such derivative, c_α is not finite. */
interface TaylorPolynomial {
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

/**
 * Compiles named definitions in order. Each may use earlier ones, and the variables x y z t nx ny nz theta s u.
 * A fault is an `InputError` whose `place.key` is the name of the definition.
 */
declare function createScope(definitions?: Readonly<Record<string, string | number>>, { complex }?: ScopeOptions): Scope;
/**
 * Builds a formula from others, which `template` calls by their keys in `parts`; a key hides any other meaning.
 * Variables are matched by name, and whatever the parts have in common is computed once. Only real parts are used.
 */
declare function compose(template: string, parts: Readonly<Record<string, Formula>>, variables: readonly string[]): Formula;

export { compose, createScope };
export type { Formula, Scope, ScopeOptions, TaylorPolynomial };
