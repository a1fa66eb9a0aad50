/** A sparse affine function of the unknowns, constant + Σ weightᵢ·xᵢ. Its methods change it in place, and chain. */
export class LinearForm {
  /** The weight of each unknown, in the order of first mention. */
  readonly weights = new Map<number, number>();

  constructor(public constant = 0) {}

  /** The form whose value is one unknown. */
  static unknown(index: number): LinearForm {
    return new LinearForm().add(index, 1);
  }

  /** Adds weight·x[index]. */
  add(index: number, weight: number): this {
    if (weight !== 0) this.weights.set(index, (this.weights.get(index) ?? 0) + weight);
    return this;
  }

  addConstant(value: number): this {
    this.constant += value;
    return this;
  }

  /** Adds factor·other. */
  addScaled(other: LinearForm, factor: number): this {
    if (factor === 0) return this;
    other.weights.forEach((weight, index) => this.add(index, factor * weight));
    return this.addConstant(factor * other.constant);
  }

  scale(factor: number): this {
    this.weights.forEach((weight, index) => this.weights.set(index, factor * weight));
    this.constant *= factor;
    return this;
  }

  evaluate(x: ArrayLike<number>): number {
    let sum = this.constant;
    this.weights.forEach((weight, index) => (sum += weight * x[index]));
    return sum;
  }
}
