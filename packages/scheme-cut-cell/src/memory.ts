import { type Dimension, isConstant, type Problem } from "@jumpgrid/core";
import { domainShare } from "@jumpgrid/space";
import { basisSize } from "./basis/monomials.js";
import { hasUniformTransport } from "./form/face-law.js";
import { KRYLOV_VECTORS } from "./system/system.js";

/** The objects of a cell, its element and its faces, and their share of the coarse levels, by dimension. */
const BYTES_OF_CELL = [1500, 3000, 5000];
/** For so few cells it is not worth finding how many lie in the domain. */
const FEW_CELLS = 2000;
const BYTES_OF_EMPTY_CELL = 600;
/** The cut cells of a grid with n cells along each axis are taken to be this many times n^(dimension − 1). */
const CUT_LAYERS = 8;

/** The bytes for some elements, of which `unshared` have blocks of their own. */
export function elementBytes(
  problem: Pick<Problem, "dimension" | "complex" | "regions">,
  degree: number,
  elements: number,
  unshared: number,
): number {
  const { dimension, complex, regions } = problem;
  const blockSize = (complex ? 2 : 1) * basisSize(dimension, degree);
  const isGeneral = complex || regions.some(({ material }) => material.velocity || material.reaction.constant !== 0);
  const vectors = KRYLOV_VECTORS[isGeneral ? "general" : "symmetric"];
  // Four blocks for each face and five for the element are kept, and a row's are copied to the workspace.
  const blocks = 4 * dimension + 5 + (2 * dimension + 2);
  return (
    elements * (BYTES_OF_CELL[dimension - 1] + 8 * vectors * blockSize) + unshared * blocks * (8 * blockSize ** 2 + 200)
  );
}

/** Whether uncut cells can share their blocks. */
export function hasUniformMaterials({ regions }: Pick<Problem, "regions">): boolean {
  return regions.every(({ material }) => hasUniformTransport(material) && isConstant(material.reaction));
}

/** The bytes of a solve on a uniform grid. */
export function gridBytes(cells: readonly number[], degree: number, problem?: Problem): number {
  const known = problem ?? { dimension: cells.length as Dimension, regions: [] };
  const count = cells.reduce((product, along) => product * along);
  const elements = count * (problem && count > FEW_CELLS ? domainShare(problem) : 1);
  const cut = Math.min(CUT_LAYERS * count ** (1 - 1 / cells.length), elements);
  return (
    BYTES_OF_EMPTY_CELL * count + elementBytes(known, degree, elements, hasUniformMaterials(known) ? cut : elements)
  );
}
