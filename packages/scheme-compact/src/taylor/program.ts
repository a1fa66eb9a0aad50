import type { SlotProduct, Tape, Term } from "./tape.js";

/** Where a term's values come from or go to: that of node k is values[start + k·step]. Users move it between runs. */
export interface Port {
  readonly term: Term;
  values: Float64Array;
  start: number;
  readonly step: number;
}

/** Nodes worked on at once, each in a variable of its own, so that one pass over the code serves them all. */
const LANES = 8;
/** Stands in the code where a sum has its number of products. */
const RECIPROCAL = -1;

/** The part of a tape that some outputs need, ready to run for many nodes. */
export class Program {
  readonly #inputs: readonly Port[];
  readonly #outputs: readonly Port[];
  readonly #addresses: Int32Array;
  readonly #registers: Float64Array;
  /** For each step: its address, the counts of single factors and of pairs, and then their addresses. */
  readonly #code: Int32Array;
  readonly #scales: Float64Array;

  constructor({ steps }: Tape, inputs: readonly Port[], outputs: readonly Port[]) {
    const needed = new Uint8Array(steps.length);
    needed[0] = 1;
    for (const { term } of outputs) needed[term.slot] = 1;
    for (let slot = steps.length - 1; slot > 0; slot--) {
      const step = steps[slot];
      if (!needed[slot]) continue;
      if (step.kind === "reciprocal") needed[step.of] = 1;
      if (step.kind === "sum") for (const { left, right } of step.products) needed[left] = needed[right] = 1;
    }
    let size = 0;
    const addresses = Int32Array.from(needed, (used) => (used ? LANES * size++ : -1));
    const code: number[] = [];
    const scales: number[] = [];
    const emit = ({ scale, left, right }: SlotProduct): void => {
      scales.push(scale);
      code.push(addresses[left]);
      if (right !== 0) code.push(addresses[right]);
    };
    steps.forEach((step, slot) => {
      if (!needed[slot] || step.kind === "input") return;
      if (step.kind === "reciprocal") return void code.push(addresses[slot], RECIPROCAL, addresses[step.of]);
      const singles = step.products.filter(({ right }) => right === 0);
      const pairs = step.products.filter(({ right }) => right !== 0);
      code.push(addresses[slot], singles.length, pairs.length);
      [...singles, ...pairs].forEach(emit);
    });
    this.#inputs = inputs.filter(({ term }) => term.slot !== 0 && needed[term.slot]);
    this.#outputs = outputs;
    this.#addresses = addresses;
    this.#registers = new Float64Array(LANES * size).fill(1, 0, LANES);
    this.#code = Int32Array.from(code);
    this.#scales = Float64Array.from(scales);
  }

  /** Reads the inputs and writes the outputs of `count` nodes. */
  run(count: number): void {
    const registers = this.#registers;
    for (let first = 0; first < count; first += LANES) {
      const lanes = Math.min(LANES, count - first);
      for (const { term, values, start, step } of this.#inputs) {
        const address = this.#addresses[term.slot];
        for (let k = 0, at = start + first * step; k < lanes; k++, at += step) registers[address + k] = values[at];
      }
      execute(this.#code, this.#scales, registers);
      for (const { term, values, start, step } of this.#outputs) {
        const { scale, slot } = term;
        const address = this.#addresses[slot];
        for (let k = 0, at = start + first * step; k < lanes; k++, at += step) {
          values[at] = scale * registers[address + k];
        }
      }
    }
  }
}

/** Ports that keep a list of terms side by side in one array, node after node. */
export function interleaved(terms: readonly Term[], values: Float64Array): Port[] {
  return terms.map((term, start) => ({ term, values, start, step: terms.length }));
}

// prettier-ignore
function execute(code: Int32Array, scales: Float64Array, r: Float64Array): void {
  for (let at = 0, next = 0; at < code.length; ) {
    const out = code[at++], singles = code[at++], pairs = code[at++];
    if (singles === RECIPROCAL) {
      for (let k = 0; k < LANES; k++) r[out + k] = 1 / r[pairs + k];
      continue;
    }
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
    for (let n = 0; n < singles; n++) {
      const c = scales[next++], a = code[at++] & 0xfffffff;
      s0 += c * r[a]; s1 += c * r[a + 1]; s2 += c * r[a + 2]; s3 += c * r[a + 3];
      s4 += c * r[a + 4]; s5 += c * r[a + 5]; s6 += c * r[a + 6]; s7 += c * r[a + 7];
    }
    for (let n = 0; n < pairs; n++) {
      // The masks change nothing, but spare the compiler a test for overflow in each index.
      const c = scales[next++], a = code[at++] & 0xfffffff, b = code[at++] & 0xfffffff;
      s0 += c * r[a] * r[b]; s1 += c * r[a + 1] * r[b + 1];
      s2 += c * r[a + 2] * r[b + 2]; s3 += c * r[a + 3] * r[b + 3];
      s4 += c * r[a + 4] * r[b + 4]; s5 += c * r[a + 5] * r[b + 5];
      s6 += c * r[a + 6] * r[b + 6]; s7 += c * r[a + 7] * r[b + 7];
    }
    r[out] = s0; r[out + 1] = s1; r[out + 2] = s2; r[out + 3] = s3;
    r[out + 4] = s4; r[out + 5] = s5; r[out + 6] = s6; r[out + 7] = s7;
  }
}
