import { pointOf, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { factorDense, LinearForm } from "@jumpgrid/linalg";
import type { InterpolationRule, NestedGrids } from "@jumpgrid/multigrid";
import { Pieces } from "./pieces.js";

/** a + b·(x − x₀) + c·(y − y₀), where (x₀, y₀) is the node that is being interpolated. */
type Plane = readonly [number, number, number];

/** For a node on a coarse edge, the weight of the two parents that are not the ends of that edge. */
const LATERAL_WEIGHT = 0.3;
/** A fit whose weights sum, in modulus, to more than this extrapolates wildly, and yields to the matrix's rule. */
const LARGEST_GAIN = 3;
/** The value of `between` at the centre of a coarse cell. */
const CENTRE = 3;

/**
 * Interpolation at the irregular nodes of one level (Section 5.2): the piecewise linear function without jumps in value,
 * flux or tangential derivative, (38), that best fits the corners of a coarse cell.
 *
 * @param layout that of the finest grid, whose lines hold those of every level
 */
export function interfaceRule(
  problem: Problem,
  layout: Layout,
  { fine, finestNodes: places, between }: NestedGrids,
): InterpolationRule {
  const { dimension, strides } = fine;

  function isIrregular(node: number): boolean {
    for (let axis = 0; axis < dimension; axis++) {
      const end = places[node + strides[axis]];
      for (let edge = places[node - strides[axis]]; edge < end; edge += layout.grid.strides[axis]) {
        if ((layout.cuts[edge] >> axis) & 1) return true;
      }
    }
    return false;
  }

  function fit(node: number): LinearForm | undefined {
    const axis = between[node] === 2 ? 1 : 0;
    const pieces = new Pieces(layout, places[node]);
    const ends = [node - strides[axis], node + strides[axis]];
    for (const end of ends) pieces.walk(places[node], places[end], axis);
    // The pairs of coarse nodes on the next coarse line to either side.
    const sides = (dimension === 1 ? [] : [-strides[1 - axis], strides[1 - axis]]).map((step) =>
      ends.map((end) => {
        const parent = end + (between[end + step] ? 2 : 1) * step;
        pieces.walk(places[end], places[parent], 1 - axis);
        return parent;
      }),
    );
    if (pieces.links.length === 0) return undefined;

    const diffusions = pieces.diffusions(problem);
    const pieceOf = (parent: number): number => pieces.pieceOf(places[parent]).index;
    const stiffness = ([first, second]: number[]): number => diffusions[pieceOf(first)] + diffusions[pieceOf(second)];
    const isCentre = between[node] === CENTRE;
    const parents = isCentre ? sides.flat() : ends.concat(sides.sort((a, b) => stiffness(b) - stiffness(a))[0] ?? []);
    const weights = parents.map(
      (parent, k) => Math.sqrt(diffusions[pieceOf(parent)]) * (isCentre || k < 2 ? 1 : LATERAL_WEIGHT),
    );

    const [x0, y0] = pointOf(fine, node);
    const bases = jumplessBases(problem, pieces, x0, y0, fine.spacing);
    const rows = parents.flatMap((parent, k) => {
      const [x, y] = pointOf(fine, parent);
      return bases[pieceOf(parent)].map(([a, b, c]) => weights[k] * (a + b * (x - x0) + c * (y - y0)));
    });
    const factors = factorDense(rows, parents.length, dimension + 1);
    const shares = factors.weights([1, 0, 0]).map((share, k) => share * weights[k]);
    const gain = shares.reduce((sum, share) => sum + Math.abs(share), 0);
    if (factors.rank <= dimension || !(gain < LARGEST_GAIN)) return undefined;
    return parents.reduce((form, parent, k) => form.add(parent, shares[k]), new LinearForm());
  }

  return (node) => (isIrregular(node) ? fit(node) : undefined);
}

/** For each piece, the continuations of 1, x and y from the first. At a crossing only the normal slope changes. */
function jumplessBases(
  { regions, dimension }: Problem,
  { links }: Pieces,
  x0: number,
  y0: number,
  [hx, hy]: readonly number[],
): Plane[][] {
  const first: Plane[] = [
    [1, 0, 0],
    [0, 1 / hx, 0],
    [0, 0, 1 / hy],
  ];
  const bases = [first.slice(0, dimension + 1)];
  for (const { from, to, crossing } of links) {
    const { x, y, nx, ny } = crossing;
    const [before, after] = [from, to].map(({ region }) => regions[region].material.diffusion.at(x, y, 0));
    const distance = (x - x0) * nx + (y - y0) * ny;
    bases.push(
      bases[from.index].map(([a, b, c]) => {
        const kink = (before / after - 1) * (b * nx + c * ny);
        return [a - kink * distance, b + kink * nx, c + kink * ny];
      }),
    );
  }
  return bases;
}
