import { type Field, isConstant, type Monitor, type Problem } from "@jumpgrid/core";
import type { Element, Face } from "../mesh/api.js";
import { childNumber } from "../mesh/cell-tree.js";
import { smallerCell } from "../mesh/contacts.js";
import { BETWEEN_REPORTS, type Mesh } from "../mesh/mesh.js";
import type { Space } from "../mesh/space.js";
import { strideOf } from "./blocks.js";
import { type ElementTerms, elementTerms, massBlock } from "./element-terms.js";
import { FaceLaw, hasUniformTransport } from "./face-law.js";
import { type FaceTerms, faceTerms } from "./face-terms.js";
import { remember } from "./remember.js";

/** The bilinear form on one space, term by term. */
export interface Terms {
  readonly space: Space;
  readonly elements: readonly ElementTerms[];
  readonly faces: readonly FaceTerms[];
  /** For each element, its block of ∫ capacity·u·v, if the form has a capacity. */
  readonly masses?: readonly Float64Array[];
}

/** Adds factor·(mass matrix)·x to y. */
export function addMassProduct(
  { space: { blockSize }, masses }: Terms,
  factor: number,
  x: Float64Array,
  y: Float64Array,
): void {
  const stride = strideOf(blockSize);
  masses!.forEach((block, number) => {
    const start = blockSize * number;
    for (let j = 0; j < blockSize; j++) {
      const entry = factor * x[start + j];
      for (let i = 0; i < blockSize; i++) y[start + i] += entry * block[i + stride * j];
    }
  });
}

/** What the faces' laws need of the terms. */
export interface Penalties {
  readonly space: Space;
  readonly elements: readonly Pick<ElementTerms, "traceConstants">[];
}

/** Begins a law on the face with this number. */
export function beginFace(law: FaceLaw, { space, elements }: Penalties, face: number): void {
  const [inside, outside] = [space.ends[2 * face], space.ends[2 * face + 1]];
  const beyond = outside < 0 ? undefined : elements[outside].traceConstants;
  law.begin(space.faces[face], elements[inside].traceConstants, beyond);
}

/**
 * The bilinear form of one set of coefficients on a mesh. It keeps the terms of elements and faces for as long as they
 * last, and uncut cells of one level and uniform material share theirs.
 */
export class Form {
  readonly #law: FaceLaw;
  readonly #isUniform: readonly boolean[];
  readonly #elements = new WeakMap<Element, ElementTerms>();
  readonly #masses = new WeakMap<object, Float64Array>();
  readonly #faces = new WeakMap<Face, FaceTerms>();
  readonly #sharedElements = new Map<number, ElementTerms>();
  readonly #sharedFaces = new Map<number, FaceTerms>();

  /** @param problem has the mesh's shapes */
  constructor(
    private readonly mesh: Mesh,
    private readonly problem: Problem,
    private readonly capacity?: readonly Field[],
  ) {
    this.#law = new FaceLaw(problem, mesh.tree.cutter.resolution);
    this.#isUniform = problem.regions.map(
      ({ material }, region) =>
        hasUniformTransport(material) && isConstant(material.reaction) && (!capacity || isConstant(capacity[region])),
    );
  }

  async on(space: Space, monitor?: Monitor): Promise<Terms> {
    const total = space.elements.length + space.faces.length;
    const elements: ElementTerms[] = [];
    const masses: Float64Array[] = [];
    const faces: FaceTerms[] = [];
    for (let number = 0; number < space.elements.length; number++) {
      if (number % BETWEEN_REPORTS === 0) await monitor?.("assembly", number / total);
      elements.push(this.#elementTerms(space, number));
      if (this.capacity) masses.push(this.#mass(space.elements[number], elements[number], this.capacity));
    }
    for (let number = 0; number < space.faces.length; number++) {
      if (number % BETWEEN_REPORTS === 0) await monitor?.("assembly", (elements.length + number) / total);
      faces.push(this.#faceTerms(space, elements, number));
    }
    return { space, elements, faces, masses: this.capacity && masses };
  }

  #elementTerms(space: Space, number: number): ElementTerms {
    const element = space.elements[number];
    const { region, parts, isBox } = element;
    const { material } = this.problem.regions[region];
    if (!isBox || !this.#isUniform[region]) {
      return remember(this.#elements, element, () => elementTerms(space, number, material, 0));
    }
    const shared = this.#sharedElements;
    const key = region + this.#isUniform.length * parts[0].cell.level;
    return remember(shared, key, () => elementTerms(space, number, material, shared.size + 1));
  }

  #mass(element: Element, terms: ElementTerms, capacity: readonly Field[]): Float64Array {
    return remember(this.#masses, terms, () => massBlock(this.mesh, element, capacity[element.region]));
  }

  #faceTerms(space: Space, elements: readonly ElementTerms[], number: number): FaceTerms {
    const face = space.faces[number];
    const make = (sharedId: number): FaceTerms => {
      beginFace(this.#law, { space, elements }, number);
      return faceTerms(this.mesh, face, this.#law, sharedId);
    };
    const { inside, outside, contact } = face;
    const insideId = elements[space.ends[2 * number]].sharedId;
    if (inside.region !== outside?.region || !insideId || !elements[space.ends[2 * number + 1]].sharedId) {
      return remember(this.#faces, face, () => make(0));
    }
    // Two uncut cells meet in a way that the axis, their levels and the smaller one's place in its parent settle.
    const step = contact.outside!.cell.level - contact.inside.cell.level;
    const place = step === 0 ? 0 : childNumber(smallerCell(contact));
    const key = place + 8 * ((contact.cellSide >> 1) + 3 * (step + 1 + 3 * insideId));
    return remember(this.#sharedFaces, key, () => make(this.#sharedFaces.size + 1));
  }
}
