import type { Field, Monitor, Problem } from "@jumpgrid/core";
import { multiplyTransposed } from "../basis/triangular.js";
import type { Element, Face } from "../mesh/api.js";
import { BETWEEN_REPORTS, type Mesh } from "../mesh/mesh.js";
import type { Space } from "../mesh/space.js";
import { FaceLaw } from "./face-law.js";
import { faceMoments } from "./face-terms.js";
import { beginFace, type Terms } from "./form.js";
import { project, type Projection } from "./projection.js";
import { remember } from "./remember.js";

/** The sources, jump data and boundary values of a problem on a mesh. It keeps what lasting elements and faces give. */
export class Load {
  readonly law: FaceLaw;
  readonly #sources = new WeakMap<Element, readonly Projection[]>();
  readonly #faces = new WeakMap<Face, Float64Array>();

  /** @param rises what u gains across the box along each periodic axis */
  constructor(
    private readonly mesh: Mesh,
    readonly problem: Problem,
    rises?: readonly number[],
  ) {
    this.law = new FaceLaw(problem, mesh.tree.cutter.resolution, rises);
  }

  /** The projections of the real and any imaginary part of the source; none if it is 0. */
  source(element: Element): readonly Projection[] {
    const { source } = this.problem.regions[element.region].material;
    if (source.constant === 0 && !source.imaginary) return [];
    return remember(this.#sources, element, () => projectParts(this.mesh, element, source));
  }

  /** The right side of the system. */
  async vector(terms: Terms, monitor?: Monitor): Promise<Float64Array> {
    const { space } = terms;
    const { components, blockSize, elements, faces, ends } = space;
    const { size } = this.mesh.bases;
    const load = new Float64Array(space.size);
    const add = (number: number, component: number, values: Float64Array, from: number, factor: number): void => {
      for (let j = 0; j < size; j++) load[blockSize * number + components * j + component] += factor * values[from + j];
    };
    for (let number = 0; number < elements.length; number++) {
      if (number % BETWEEN_REPORTS === 0) await monitor?.("load", number / elements.length);
      const { volume } = elements[number];
      this.source(elements[number]).forEach(({ coefficients }, component) =>
        add(number, component, coefficients, 0, volume),
      );
    }
    faces.forEach((face, number) => {
      if (!this.law.hasData(face)) return;
      const shares = remember(this.#faces, face, () => this.#faceLoad(terms, number));
      for (let run = 0; run < shares.length / size; run++) {
        add(ends[2 * number + Math.floor(run / components)], run % components, shares, size * run, 1);
      }
    });
    return load;
  }

  /** By side, component and basis function. */
  #faceLoad(terms: Terms, number: number): Float64Array {
    const { components, faces } = terms.space;
    const { size } = this.mesh.bases;
    const face = faces[number];
    beginFace(this.law, terms, number);
    const shares = faceMoments(this.mesh, face, this.law);
    for (let run = 0; run < shares.length / size; run++) {
      const { basis } = run < components ? face.inside : face.outside!;
      multiplyTransposed(basis.transform, size, shares, size * run);
    }
    return shares;
  }
}

/** A real or complex function, of which only the values are needed. */
export interface Sampled extends Pick<Field, "at" | "constant"> {
  readonly imaginary?: Sampled;
}

export function projectParts(mesh: Mesh, element: Element, field: Sampled): Projection[] {
  return (field.imaginary ? [field, field.imaginary] : [field]).map((part) => project(mesh, element, part));
}

/** The vector that fits a field in each region best, in the mean square. */
export function projectFields(space: Space, fields: readonly Sampled[]): Float64Array {
  const { components, blockSize } = space;
  const vector = new Float64Array(space.size);
  space.elements.forEach((element, number) => {
    projectParts(space.mesh, element, fields[element.region]).forEach(({ coefficients }, component) => {
      coefficients.forEach((value, j) => (vector[blockSize * number + components * j + component] = value));
    });
  });
  return vector;
}
