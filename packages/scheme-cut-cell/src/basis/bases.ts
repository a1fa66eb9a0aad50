import type { Box, QuadratureRule } from "@jumpgrid/core";
import { ElementForms, type PolynomialBasis } from "@jumpgrid/kernels";
import { BoxRules } from "../mesh/box-rules.js";
import { boxFrame, ruleFrame } from "./frame.js";
import { Monomials } from "./monomials.js";
import { choleskyFactor, triangularInverse } from "./triangular.js";

/** Polynomials that are orthonormal in the mean over an element. The first is exactly 1, and the next ones are ξ. */
export interface Basis extends PolynomialBasis {
  /** The inverse of `transform`: it turns monomial coefficients into those of the basis. */
  readonly factor: Float64Array;
  /** The functions that are 0, since the element is too nearly a surface to tell them from earlier ones. */
  readonly dropped: readonly number[];
}

/** A Gram matrix resolves a function whose new part has this share of its squared norm, to three digits or so. */
const LEAST_PIVOT = 1e-13;

const known = new Map<string, Bases>();

/** Makes the bases of one dimension and degree. */
export class Bases {
  readonly monomials: Monomials;
  readonly forms: ElementForms;
  readonly size: number;
  readonly #identity: Float64Array;
  readonly #ofAnyBox: Basis;

  static of(dimension: number, degree: number): Bases {
    const key = `${dimension} ${degree}`;
    if (!known.has(key)) known.set(key, new Bases(dimension, degree));
    return known.get(key)!;
  }

  private constructor(
    readonly dimension: number,
    readonly degree: number,
  ) {
    this.monomials = new Monomials(dimension, degree);
    this.forms = new ElementForms(this.monomials.table);
    this.size = this.monomials.size;
    const { width } = this.forms;
    this.#identity = Float64Array.from({ length: this.size * width }, (_, at) => Number(at % (width + 1) === 0));
    const unitBox: Box = Array.from({ length: dimension }, () => [-1, 1]);
    this.#ofAnyBox = this.#orthonormal(boxFrame(unitBox), new BoxRules(dimension, 2 * degree).volume(unitBox));
  }

  ofBox(box: Box): Basis {
    const { transform, factor, dropped } = this.#ofAnyBox;
    return { frame: boxFrame(box), transform, factor, dropped };
  }

  /** @param cell a box of about the element's size */
  ofRule(rule: QuadratureRule, cell: Box): Basis {
    return this.#orthonormal(ruleFrame(rule, cell), rule);
  }

  #orthonormal(frame: Float64Array, { points, weights }: QuadratureRule): Basis {
    const { forms, size } = this;
    const gram = forms.sums[0].fill(0);
    const total = weights.reduce((sum, weight) => sum + weight);
    for (let from = 0; from < weights.length; from += ElementForms.batch) {
      const count = Math.min(ElementForms.batch, weights.length - from);
      forms.setPoints(points, from, count, 0);
      forms.setBasis(0, { frame, transform: this.#identity });
      for (let p = 0; p < count; p++) forms.coefficients[0][16 * p] = weights[from + p] / total;
      forms.add(0, 0, 0);
    }
    gram[0] = 1;
    const factor = choleskyFactor(gram, size, forms.width, LEAST_PIVOT);
    const dropped: number[] = [];
    for (let j = 0; j < size; j++) if (factor[(forms.width + 1) * j] === 0) dropped.push(j);
    return { frame, transform: triangularInverse(factor, size, forms.width), factor, dropped };
  }
}
