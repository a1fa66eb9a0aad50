// With s the distance out of a face in cells and Dₘ = ∂ᵐu/∂sᵐ on it, Taylor's series gives the ghost values
//   u(s) = −u(−s) + 2 Σ Dₘ sᵐ/m! over even m, where D₀ is Dirichlet data, or
//   u(s) = +u(−s) + 2 Σ Dₘ sᵐ/m! over odd m, where D₁ is h times Neumann data.
// The reflection belongs to the operator, which transforms diagonalise. The sum is known, and moves to the right side:
// the equation −Δu + σu = f, differentiated m times, reads Dₘ₊₂ = h²·(σDₘ − ΔₜDₘ − ∂ᵐf/∂sᵐ), with Δₜ along the face.
import { plainSpace } from "@jumpgrid/core";
import { type BoxOperator, stencil } from "./box.js";
import { faceLaplacian } from "./face-laplacian.js";
import { completedValues, type Face } from "./faces.js";

const { combine } = plainSpace;

/** Beyond this σh² the boundary layer is thinner than half a cell, and its series would swamp the solution. */
const STIFF = 4;
/** Each term but the last may multiply the data's rounding by the cells' squared aspect ratio, up to this in all. */
const GREATEST_GAIN = 1e6;

/** How many derivatives follow the datum in a face's series. The order needs one fewer than the full order/2. */
export function seriesTerms({ grid, order }: BoxOperator, { axis }: Face): number {
  if (order === 2) return 0;
  const aspect = grid.spacing[axis] / Math.min(...grid.spacing.slice(0, grid.dimension));
  return Math.min(order / 2, 1 + Math.floor(Math.log(GREATEST_GAIN) / Math.log(aspect ** 2)));
}

export function isStiff({ grid, order, reaction }: BoxOperator): boolean {
  return order > 2 && reaction * Math.min(...grid.spacing.slice(0, grid.dimension)) ** 2 > STIFF;
}

/** Turns f at the nodes into the right side. Beyond order 2, f must be there on the Dirichlet faces too. */
export function addBoundaryData(box: BoxOperator, faces: readonly Face[], source: Float64Array): void {
  const allDerivatives = faces.map((face) => normalDerivatives(box, face, source));
  const reach = box.order / 2;
  const weights = stencil(-reach, box.order + 1, 2).slice(reach);
  faces.forEach(({ axis, nodes, inwards, type }, index) => {
    const lowest = type === "dirichlet" ? 0 : 1;
    for (let depth = 1 - lowest; depth <= reach - lowest; depth++) {
      const layer = new Float64Array(nodes.length);
      for (const [term, derivative] of allDerivatives[index].entries()) {
        const m = lowest + 2 * term;
        // At s = 0 the node is its own mirror image, and holds half the sum.
        let weight = m === 0 ? weights[depth] : 0;
        for (let s = 1; depth + s <= reach; s++) weight += (2 * weights[depth + s] * s ** m) / factorial(m);
        combine(weight / box.grid.spacing[axis] ** 2, derivative, 1, layer);
      }
      for (let at = 0; at < nodes.length; at++) source[nodes[at] + depth * inwards] += layer[at];
    }
  });
}

/** D₀, D₂, … on a Dirichlet face, and D₁, D₃, … on a Neumann one. */
function normalDerivatives(box: BoxOperator, face: Face, source: Float64Array): Float64Array[] {
  const { grid, order, reaction } = box;
  const h = grid.spacing[face.axis];
  const lowest = face.type === "dirichlet" ? 0 : 1;
  const datum = completedValues(face, grid, order + 2);
  if (lowest === 1) combine(0, datum, h, datum);
  const terms = seriesTerms(box, face);
  if (terms === 0) return [datum];
  const laplacian = faceLaplacian(box, face);
  const stiff = isStiff(box);
  const orders = Array.from({ length: stiff ? order / 2 : terms }, (_, term) => lowest + 2 * term);
  const ofSource = sourceDerivatives(face, source, orders, order + 1);

  if (!stiff) {
    const derivatives = [datum, ...ofSource];
    for (let term = 0; term < terms; term++) {
      combine(h * h * reaction, derivatives[term], -h * h, derivatives[term + 1]);
      laplacian(-h * h, derivatives[term], derivatives[term + 1]);
    }
    return derivatives;
  }

  // Read downwards, the same relation is the series u = f/σ + Δf/σ² + …, which holds outside the boundary layer.
  let derivatives: Float64Array[] = [];
  for (let power = 1; power < order / 2; power++) {
    const before = derivatives;
    derivatives = ofSource.slice(1).map((given, term) => {
      const next = new Float64Array(given.length);
      combine(1 / reaction, given, 1, next);
      if (before[term]) laplacian(1 / reaction, before[term], next);
      if (before[term + 1]) combine(1 / (reaction * h * h), before[term + 1], 1, next);
      return next;
    });
  }
  return [datum, ...derivatives];
}

/** ∂ᵐf/∂sᵐ on a face for each m of `orders`, from the layers of nodes nearest it. */
function sourceDerivatives(
  face: Face,
  source: Float64Array,
  orders: readonly number[],
  layers: number,
): Float64Array[] {
  const { nodes, inwards } = face;
  const weights = Float64Array.from(orders.flatMap((m) => stencil(1 - layers, layers, m).reverse()));
  const derivatives = orders.map(() => new Float64Array(nodes.length));
  for (let at = 0; at < nodes.length; at++) {
    for (let term = 0, n = 0; term < orders.length; term++) {
      let sum = 0;
      for (let depth = 0, node = nodes[at]; depth < layers; depth++, node += inwards)
        sum += weights[n++] * source[node];
      derivatives[term][at] = sum;
    }
  }
  return derivatives;
}

export function factorial(n: number): number {
  return n < 2 ? 1 : n * factorial(n - 1);
}
