import { type Monitor, nodesWithin, type Problem } from "@jumpgrid/core";
import { BEYOND } from "@jumpgrid/geometry";
import type { Bases } from "../basis/bases.js";
import type { Cell, Element, Face, Part } from "./api.js";
import type { CellTree } from "./cell-tree.js";
import type { Rules } from "./rules.js";

/** The mesh that made a space, as the space's users see it. */
export interface SpaceMesh {
  readonly problem: Problem;
  readonly tree: CellTree;
  readonly bases: Bases;
  readonly rules: Rules;
  readonly finerRules: Rules;
  space(monitor?: Monitor): Promise<Space>;
  elementOf(host: Part, slivers?: readonly Part[]): Element;
}

/**
 * The polynomials on the leaves that a mesh had at one time. A vector holds the coefficients of each element in turn;
 * in a complex problem each real part is followed by its imaginary part.
 */
export class Space {
  /** 2 in a complex problem, and otherwise 1. */
  readonly components: number;
  readonly blockSize: number;
  readonly size: number;
  /** For each face, the numbers of its inside and its outside element; −1 on the boundary. */
  readonly ends: Int32Array;
  /** Element e is the end `endsByElement[i]` for endStarts[e] ≤ i < endStarts[e + 1]. */
  readonly endStarts: Int32Array;
  readonly endsByElement: Int32Array;
  readonly #numbers = new Map<Part, number>();

  constructor(
    readonly mesh: SpaceMesh,
    private readonly generation: number,
    readonly leaves: readonly Cell[],
    readonly elements: readonly Element[],
    readonly faces: readonly Face[],
  ) {
    this.components = mesh.problem.complex ? 2 : 1;
    this.blockSize = this.components * mesh.bases.size;
    this.size = this.blockSize * elements.length;
    elements.forEach(({ parts }, number) => parts.forEach((part) => this.#numbers.set(part, number)));

    const ends = (this.ends = new Int32Array(2 * faces.length));
    faces.forEach(({ contact }, face) => {
      ends[2 * face] = this.numberOf(contact.inside);
      ends[2 * face + 1] = contact.outside ? this.numberOf(contact.outside) : -1;
    });
    const starts = (this.endStarts = new Int32Array(elements.length + 1));
    for (const element of ends) if (element >= 0) starts[element + 1]++;
    for (let element = 0; element < elements.length; element++) starts[element + 1] += starts[element];
    const next = starts.slice();
    this.endsByElement = new Int32Array(starts[elements.length]);
    for (let end = 0; end < ends.length; end++) if (ends[end] >= 0) this.endsByElement[next[ends[end]]++] = end;
  }

  /** The number of the element that has a part, or −1 if the part is not of this space. */
  numberOf(part: Part): number {
    return this.#numbers.get(part) ?? -1;
  }

  /** The ends that an element is: 2·face for the inside, and 2·face + 1 for the outside. */
  endsOf(element: number): Int32Array {
    return this.endsByElement.subarray(this.endStarts[element], this.endStarts[element + 1]);
  }

  /** The numbers of the elements that come within about `reach` of a point, and `BEYOND` if the domain ends there. */
  elementsAt(point: readonly number[], reach: number): number[] {
    const found: number[] = [];
    const add = (number: number): void => void (found.includes(number) || found.push(number));
    const visit = (cell: Cell): void => {
      const { cut, parts } = cell;
      for (let axis = 0; axis < cut.box.length; axis++) {
        if (point[axis] < cut.box[axis][0] - reach || point[axis] > cut.box[axis][1] + reach) return;
      }
      if (cell.splitAt < this.generation) cell.children!.forEach(visit);
      else if (cut.isWhole) add(parts.length > 0 ? this.numberOf(parts[0]) : BEYOND);
      else for (const piece of cut.piecesAt(point, reach)) add(piece === BEYOND ? BEYOND : this.numberOf(parts[piece]));
    };
    const { tree } = this.mesh;
    const [[west, east], [south, north], [down, up]] = [0, 1, 2].map((axis) => {
      if (axis >= tree.grid.dimension) return [0, 0];
      // A cell has the index of its low node.
      const half = tree.grid.spacing[axis] / 2;
      const [first, last] = nodesWithin(tree.grid, axis, point[axis] - half, 1.001 * half + reach);
      return [first, Math.min(last, tree.grid.cells[axis] - 1)];
    });
    for (let k = down; k <= up; k++) {
      for (let j = south; j <= north; j++) for (let i = west; i <= east; i++) visit(tree.rootAt([i, j, k]));
    }
    return found;
  }
}
