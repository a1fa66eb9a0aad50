/** A number that is known only when a program runs: `scale` times the value in a slot. Slot 0 holds 1. */
export interface Term {
  readonly scale: number;
  readonly slot: number;
}

/** A number times one or two terms. */
export type Product = readonly [number, Term, Term?];

/** scale · (the value in slot `left`) · (the value in slot `right`) */
export interface SlotProduct {
  scale: number;
  readonly left: number;
  readonly right: number;
}

export type Step =
  | { readonly kind: "input" }
  | { readonly kind: "sum"; readonly products: readonly SlotProduct[] }
  | { readonly kind: "reciprocal"; readonly of: number };

export const constant = (value: number): Term => ({ scale: value, slot: 0 });
export const ZERO = constant(0);
export const ONE = constant(1);

export function scaled(factor: number, { scale, slot }: Term): Term {
  return { scale: factor * scale, slot };
}

/**
 * Records the arithmetic that derives a stencil from the data at a node. Constants are folded and repeated sums are
 * shared, so the derivation is done once, and what is left for each node is a short `Program` of multiplications.
 */
export class Tape {
  /** What each slot holds. A step reads only earlier slots. */
  readonly steps: Step[] = [{ kind: "input" }];
  readonly #slotOfSum = new Map<string, number>();

  input(): Term {
    return { scale: 1, slot: this.steps.push({ kind: "input" }) - 1 };
  }

  sum(products: Iterable<Product>): Term {
    const merged = new Map<number, SlotProduct>();
    for (const [factor, a, b = ONE] of products) {
      const [left, right] = a.slot < b.slot ? [b.slot, a.slot] : [a.slot, b.slot];
      const key = left * this.steps.length + right;
      if (!merged.has(key)) merged.set(key, { scale: 0, left, right });
      merged.get(key)!.scale += factor * a.scale * b.scale;
    }
    const kept = [...merged.values()].filter(({ scale }) => scale !== 0);
    if (kept.length === 0) return ZERO;
    if (kept.length === 1 && kept[0].right === 0) return { scale: kept[0].scale, slot: kept[0].left };
    const text = kept.map(({ scale, left, right }) => `${scale},${left},${right}`).join(" ");
    if (!this.#slotOfSum.has(text)) this.#slotOfSum.set(text, this.steps.push({ kind: "sum", products: kept }) - 1);
    return { scale: 1, slot: this.#slotOfSum.get(text)! };
  }

  /** Σ weights[k]·terms[k], with weights of 1 if none are given. */
  combine(terms: readonly Term[], weights?: ArrayLike<number>): Term {
    return this.sum(terms.map((term, k) => [weights?.[k] ?? 1, term]));
  }

  reciprocal({ scale, slot }: Term): Term {
    return { scale: 1 / scale, slot: slot === 0 ? 0 : this.steps.push({ kind: "reciprocal", of: slot }) - 1 };
  }
}
