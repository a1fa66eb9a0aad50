import { BEYOND } from "@jumpgrid/geometry";
import { frameChange } from "../basis/frame.js";
import type { Monomials } from "../basis/monomials.js";
import { multiplyUpper } from "../basis/triangular.js";
import type { Element } from "../mesh/api.js";
import type { Space } from "../mesh/space.js";

export interface Ancestry {
  readonly space: Space;
  /** For each element of a later space, that of this one which held it, or −1. */
  readonly ancestors: Int32Array;
}

/** For each element of a space, the number of the element of an earlier space that held it, or −1 if none is found. */
export function ancestorsIn(earlier: Space, space: Space): Int32Array {
  const { resolution } = space.mesh.tree.cutter;
  const ancestorOf = ({ parts: [part], innerPoint, region }: Element): number => {
    for (let known = part; ; known = known.cell.parent!.parts[0]) {
      const number = earlier.numberOf(known);
      if (number >= 0) return number;
      if (!known.cell.parent?.cut.isWhole || known.cell.parent.parts.length === 0) break;
    }
    const near = earlier.elementsAt([innerPoint[0], innerPoint[1], innerPoint[2]], resolution);
    return near.find((number) => number !== BEYOND && earlier.elements[number].region === region) ?? -1;
  };
  return Int32Array.from(space.elements, ancestorOf);
}

/** A vector of an earlier space, on a later one. Each element takes the polynomial of its ancestor. */
export function carryOver({ space: earlier, ancestors }: Ancestry, x: Float64Array, space: Space): Float64Array {
  const { blockSize, components, mesh } = space;
  const { monomials, size, dimension } = mesh.bases;
  const result = new Float64Array(space.size);
  const [given, taken] = [new Float64Array(size), new Float64Array(size)];
  const powers = new Float64Array(size * size);
  space.elements.forEach((element, number) => {
    const ancestor = ancestors[number];
    if (ancestor < 0) return;
    const { basis } = earlier.elements[ancestor];
    if (basis === element.basis) {
      for (let i = 0; i < blockSize; i++) result[blockSize * number + i] = x[blockSize * ancestor + i];
      return;
    }
    expandMonomials(monomials, frameChange(basis.frame, element.basis.frame, dimension), powers);
    for (let component = 0; component < components; component++) {
      for (let j = 0; j < size; j++) given[j] = x[blockSize * ancestor + components * j + component];
      multiplyUpper(basis.transform, size, given);
      taken.fill(0);
      for (let j = 0; j < size; j++) for (let i = 0; i < size; i++) taken[i] += given[j] * powers[size * j + i];
      multiplyUpper(element.basis.factor, size, taken);
      for (let j = 0; j < size; j++) result[blockSize * number + components * j + component] = taken[j];
    }
  });
  return result;
}

export function difference(x: Float64Array, y: Float64Array): Float64Array {
  const result = x.slice();
  for (let i = 0; i < result.length; i++) result[i] -= y[i];
  return result;
}

/** Row j of `powers` becomes monomial j of one frame, in the monomials of another. */
function expandMonomials(
  { size, table, raised, dimension }: Monomials,
  change: readonly number[],
  powers: Float64Array,
): void {
  powers.fill(0);
  powers[0] = 1;
  for (let j = 1; j < size; j++) {
    const [parent, axis] = [table[8 * j], table[8 * j + 1]];
    for (let i = 0; i < size && raised[3 * i] >= 0; i++) {
      const coefficient = powers[size * parent + i];
      powers[size * j + i] += coefficient * change[4 * axis];
      for (let b = 0; b < dimension; b++)
        powers[size * j + raised[3 * i + b]] += coefficient * change[4 * axis + 1 + b];
    }
  }
}
