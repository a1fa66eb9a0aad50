import { DisjointSets } from "@jumpgrid/core";
import type { BlockMatrix } from "@jumpgrid/kernels";
import type { Terms } from "../form/form.js";
import type { Space } from "../mesh/space.js";

/** A connected part of the domain on which the problem fixes the solution only up to a constant. */
export interface FloatingPart {
  /** The element whose level is tied to 0, and the conductance of that tie. */
  readonly pin: number;
  readonly conductance: number;
  readonly volume: number;
}

/** The net and the summed absolute source of a floating part, by component. */
export interface Imbalance {
  readonly net: readonly number[];
  readonly gross: number;
}

/**
 * The floating parts of a system. Each is pinned at one element, and a uniform source takes up what its data lack of
 * balance, so that nothing flows through the pin.
 */
export class Floating {
  /** For each element, the number of its floating part, or −1. */
  readonly labels: Int32Array;
  readonly parts: readonly FloatingPart[];
  readonly #space: Space;

  constructor(terms: Terms, matrix: BlockMatrix) {
    const { space } = terms;
    this.#space = space;
    const sets = new DisjointSets(matrix.size);
    for (let end = 0; end < space.ends.length; end += 2) {
      if (space.ends[end + 1] >= 0) sets.join(space.ends[end], space.ends[end + 1]);
    }
    const { labels, count } = sets.labels();
    const isAnchored = new Uint8Array(count);
    labels.forEach((label, row) => {
      const diagonal = matrix.blocks[matrix.blockOf[matrix.rowStarts[row]]];
      for (let i = 0; i < matrix.blockSize && !isAnchored[label]; i++) isAnchored[label] = Number(diagonal[i] !== 0);
    });
    let floating = 0;
    const numbers = Int32Array.from(isAnchored, (anchored) => (anchored ? -1 : floating++));
    this.labels = labels.map((label) => numbers[label]);

    const parts = Array.from({ length: floating }, () => ({ pin: -1, conductance: 0, volume: 0 }));
    this.labels.forEach((label, row) => {
      if (label < 0) return;
      const { volume, width } = space.elements[row];
      const conductance = (terms.elements[row].means.diffusion * volume) / width ** 2;
      parts[label].volume += volume;
      if (conductance > parts[label].conductance) Object.assign(parts[label], { pin: row, conductance });
    });
    this.parts = parts;
  }

  pinned(matrix: BlockMatrix): BlockMatrix {
    if (this.parts.length === 0) return matrix;
    const [blocks, blockOf] = [[...matrix.blocks], matrix.blockOf.slice()];
    for (const { pin, conductance } of this.parts) {
      const entry = matrix.rowStarts[pin];
      const diagonal = blocks[blockOf[entry]].slice();
      for (let level = 0; level < matrix.constants; level++) diagonal[level * (matrix.stride + 1)] += conductance;
      blockOf[entry] = blocks.push(diagonal) - 1;
    }
    return { ...matrix, blocks, blockOf };
  }

  /** Takes from a load the uniform source that makes its sum 0 on each part, and returns what it was. */
  balance(load: Float64Array): Imbalance[] {
    const found = this.parts.map(() => ({ net: [0, 0], gross: 0 }));
    this.#forEachLevel((label, _, at, component) => {
      found[label].net[component] += load[at];
      found[label].gross += Math.abs(load[at]);
    });
    this.#forEachLevel((label, share, at, component) => (load[at] -= share * found[label].net[component]));
    return found;
  }

  /** The imbalances together with what a solution lets flow through the pins, where that flow is spread. */
  withPinFlows(imbalances: readonly Imbalance[], x: Float64Array): Imbalance[] {
    const { blockSize, components } = this.#space;
    return imbalances.map(({ net, gross }, label) => {
      const { pin, conductance } = this.parts[label];
      const flow = (component: number): number =>
        component < components ? conductance * x[blockSize * pin + component] : 0;
      return { net: net.map((known, component) => known + flow(component)), gross };
    });
  }

  /** Sets `out` to x, shifted on each part to 0 at its pin. */
  zeroAtPins(out: Float64Array, x: Float64Array): void {
    out.set(x);
    this.#forEachLevel(
      (label, _, at, component) => (out[at] -= x[this.#space.blockSize * this.parts[label].pin + component]),
    );
  }

  /** Shifts a solution to zero mean on each part. */
  removeMeans(x: Float64Array): void {
    const means = new Float64Array(2 * this.parts.length);
    this.#forEachLevel((label, share, at, component) => (means[2 * label + component] += share * x[at]));
    this.#forEachLevel((label, _, at, component) => (x[at] -= means[2 * label + component]));
  }

  /**
   * With convection or flux weights, it is a weighted sum of the load that must vanish, and the weights are not known.
   * The flow through each pin is then spread over its part. This visits the entries which that adds to the matrix.
   */
  forEachSpreadEntry(visit: (row: number, column: number, value: number) => void): void {
    this.#forEachLevel((label, share, at, component) => {
      const { pin, conductance } = this.parts[label];
      const column = this.#space.blockSize * pin + component;
      visit(at, column, conductance * (share - Number(at === column)));
    });
  }

  /** Visits the level of each floating element, with the element's share of its part's volume. */
  #forEachLevel(visit: (label: number, share: number, at: number, component: number) => void): void {
    const { elements, blockSize, components } = this.#space;
    if (this.parts.length === 0) return;
    this.labels.forEach((label, row) => {
      for (let component = 0; label >= 0 && component < components; component++) {
        visit(label, elements[row].volume / this.parts[label].volume, blockSize * row + component, component);
      }
    });
  }
}
