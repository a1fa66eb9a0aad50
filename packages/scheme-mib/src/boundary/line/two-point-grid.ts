import { InputError } from "@jumpgrid/core";
import { ghostSums } from "@jumpgrid/relations";
import { centralStencil } from "../stencils.js";
import { lineGrid, type LineSettings } from "./line-operator.js";

/** A number, or a function of x. */
export type LineFunction = number | ((x: number) => number);

/** Σ terms[d]·u⁽ᵈ⁾ = value at one end, with derivatives by x. The value is 0 by default. */
export interface EndCondition {
  readonly terms: readonly number[];
  readonly value?: number;
}

/** The operator Σ coefficients[d]·u⁽ᵈ⁾ on an interval, with as many conditions in all as its order. */
export interface TwoPointOperator {
  readonly interval: readonly [number, number];
  readonly coefficients: readonly LineFunction[];
  readonly left: readonly EndCondition[];
  readonly right: readonly EndCondition[];
}

/** By default the stencils span the grid, with order 2·cells and L = cells; from 13 cells on they keep those of 12. */
export type TwoPointOptions = Partial<LineSettings> & Pick<LineSettings, "cells">;

const WIDEST_DEFAULT = 12;

interface End {
  readonly node: number;
  /** The value, if a condition gives it. */
  readonly value?: number;
  /** The conditions on derivatives, lowest first. */
  readonly others: readonly EndCondition[];
}

/**
 * Central differences of any derivative, with several conditions at an end (Zhao and Wei 2009, Section 5). A value is
 * imposed directly, and the other conditions fix the ghosts.
 */
export class TwoPointGrid {
  readonly x: Float64Array;
  readonly ends: readonly End[];
  readonly #settings: LineSettings;
  readonly #spacing: number;

  /** Given the `source`, the equation is one more condition at each end whose value is known, as on a Dirichlet face. */
  constructor(operator: TwoPointOperator, options: TwoPointOptions, source?: LineFunction) {
    const { interval, coefficients, left, right } = operator;
    const { cells, order = 2 * Math.min(cells, WIDEST_DEFAULT) } = options;
    const { L = Math.min(order - 1, cells, WIDEST_DEFAULT) } = options;
    this.#settings = { cells, order, L };
    const grid = lineGrid(interval, this.#settings);
    [this.x, this.#spacing] = [grid.coordinates[0], grid.spacing[0]];
    const [highest, count] = [coefficients.length - 1, left.length + right.length];
    if (count !== highest)
      throw new InputError(`an equation of order ${highest} needs ${highest} conditions, not ${count}`);
    if (![...left, ...right].every((condition) => isSound(condition) && orderOf(condition) < highest)) {
      throw new InputError(`each condition needs finite terms, not all 0, and none beyond derivative ${highest - 1}`);
    }
    this.ends = [left, right].map((conditions, side): End => {
      const node = side * cells;
      const sorted = [...conditions].sort((a, b) => orderOf(a) - orderOf(b));
      if (sorted.length === 0 || orderOf(sorted[0]) > 0) return { node, others: sorted };
      const [{ terms, value = 0 }, ...others] = sorted;
      const equation = coefficients.map((coefficient) => valueAt(coefficient, this.x[node]));
      if (source !== undefined && equation[highest] !== 0) {
        others.push({ terms: equation, value: valueAt(source, this.x[node]) });
      }
      return { node, value: value / terms[0], others };
    });
    // The polynomial beyond an end must have the equation's degree, and without a condition it must hold every ghost.
    const least = Math.max(
      ...this.ends.map(({ others }) => (others.length > 0 ? highest - others.length : Math.max(highest, order / 2))),
    );
    if (L < least) throw new InputError(`these conditions need L and the cells to be at least ${least}`);
  }

  /** For each node, the weights of Σ coefficients[d]·u⁽ᵈ⁾ on all nodes, and last what the conditions' values add. */
  rows(coefficients: readonly LineFunction[]): Float64Array[] {
    const { x } = this;
    const rows = Array.from(x, () => new Float64Array(x.length + 1));
    coefficients.forEach((coefficient, derivative) => {
      if (coefficient === 0) return;
      this.#derivative(derivative).forEach((row, i) => {
        const factor = valueAt(coefficient, x[i]);
        row.forEach((weight, j) => (rows[i][j] += factor * weight));
      });
    });
    return rows;
  }

  #derivative(derivative: number): Float64Array[] {
    const { cells, order, L } = this.#settings;
    if (derivative > order)
      throw new InputError(`derivative ${derivative} needs an order of at least ${derivative}, not ${order}`);
    const weights = centralStencil(derivative, order / 2).weights.map((weight) => weight / this.#spacing ** derivative);
    const parity = (-1) ** derivative;
    const rows = Array.from(this.x, (_, i) => {
      const row = new Float64Array(cells + 2);
      row[i] = derivative === 0 ? 1 : -(1 + parity) * weights.reduce((sum, weight) => sum + weight);
      weights.forEach((weight, k) => {
        if (i + k < cells) row[i + k + 1] += weight;
        if (i - k > 0) row[i - k - 1] += parity * weight;
      });
      return row;
    });
    const sums = weights.map((_, node) => weights.map((_, ghost) => weights.at(node + ghost) ?? 0));
    for (const { node, others } of this.ends) {
      const outward = others.map(({ terms }) => terms.map((term, d) => (node === 0 ? (-1) ** d : 1) * term));
      const { nodes, real } = ghostSums(outward, this.#spacing, L, sums);
      const sign = node === 0 ? parity : 1;
      real.forEach((folded, depth) => {
        const row = rows[Math.abs(node - depth)];
        for (let j = 0; j < nodes; j++) row[Math.abs(node - j)] += sign * folded[j];
        others.forEach(({ value = 0 }, c) => (row[cells + 1] += sign * folded[nodes + c] * value));
      });
    }
    return rows;
  }
}

export function valueAt(given: LineFunction, x: number): number {
  const value = typeof given === "number" ? given : given(x);
  if (Number.isFinite(value)) return value;
  throw new InputError(`a coefficient or source must be finite, but is ${value} at x = ${x}`);
}

function orderOf({ terms }: EndCondition): number {
  return terms.findLastIndex((term) => term !== 0);
}

function isSound(condition: EndCondition): boolean {
  return orderOf(condition) >= 0 && [...condition.terms, condition.value ?? 0].every(Number.isFinite);
}
