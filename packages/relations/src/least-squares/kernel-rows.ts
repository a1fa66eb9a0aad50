import { PolynomialFit } from "@jumpgrid/kernels/internal";
import type { PolynomialRows } from "./polynomial-rows.js";
import { type FitWeights, LARGEST_DEFECT } from "./weighted-fit.js";

/**
 * An empty fit of polynomials of at most some degree, on the SIMD kernel. It takes its memory once, so use it for one fit
 * after another.
 */
export function kernelRows(
  dimension: number,
  degree: number,
  mostPolynomials: number,
  mostRows: number,
): PolynomialRows {
  return new KernelRows(new PolynomialFit(dimension, degree, mostPolynomials, mostRows));
}

class KernelRows implements PolynomialRows {
  constructor(private readonly fit: PolynomialFit) {}

  /** The kernel needs no scales, since it judges each column against its own norm. */
  begin(degrees: readonly number[]): void {
    this.fit.begin(degrees.length);
    degrees.forEach((degree, polynomial) => this.fit.limitDegree(polynomial, degree));
  }

  moveTo(x: number, y: number, z: number): void {
    this.fit.moveTo(x, y, z);
  }

  beginRow(first: number, last: number, weight: number): void {
    this.fit.beginRow(first, last, weight);
  }

  add(polynomial: number, derivative: number, coefficient: number): void {
    this.fit.add(polynomial, derivative, coefficient);
  }

  weightsOf(polynomial: number, derivative: number): FitWeights {
    const { fit } = this;
    const functional = fit.addFunctional(polynomial, derivative);
    fit.solve();
    return { weights: fit.weightsOf(functional), isDetermined: fit.defects[functional] <= LARGEST_DEFECT };
  }
}
