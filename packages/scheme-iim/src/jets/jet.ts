import type { Dimension } from "@jumpgrid/core";
import { dot } from "@jumpgrid/linalg";

/**
 * Local coordinates at a point of the interface: ξ along the normal, from inside to outside, and η₀, η₁ along the
 * tangents. Nearby, the interface is the graph ξ = χ(η). Vectors have three entries in any dimension.
 */
export interface Frame {
  readonly dimension: Dimension;
  readonly point: ArrayLike<number>;
  readonly normal: ArrayLike<number>;
  /** `dimension` − 1 orthonormal vectors. */
  readonly tangents: readonly ArrayLike<number>[];
  /** ∂²χ/∂ηₐ∂η_b at [a][b]: −1/R on the diagonal for a ball. */
  readonly bending: readonly ArrayLike<number>[];
}

/**
 * A jet holds one side's derivatives of u up to the second, in a frame. The jump data, with w = [u] and v the jump of
 * the flux, are laid out alike, each in the place of the derivative that it determines:
 *
 *     jet    u   u_η   u_ξ   u_ηη   u_ξη   u_ξξ
 *     data   w   w_η   v     w_ηη   v_η    [source]
 *
 * Each derivative then follows from its datum and from those before it. These are the places; u and w are at 0.
 */
export interface JetPlaces {
  readonly size: number;
  /** The number of entries up to first derivatives. They come first. */
  readonly firstOrderSize: number;
  readonly tangent: readonly number[];
  readonly normal: number;
  /** Symmetric: [a][b] and [b][a] are one place. */
  readonly tangentTangent: readonly (readonly number[])[];
  readonly normalTangent: readonly number[];
  readonly normalNormal: number;
}

const PLACES = [1, 2, 3].map((dimension): JetPlaces => {
  const tangents = Array.from({ length: dimension - 1 }, (_, a) => a);
  const size = ((dimension + 1) * (dimension + 2)) / 2;
  return {
    size,
    firstOrderSize: dimension + 1,
    tangent: tangents.map((a) => 1 + a),
    normal: dimension,
    tangentTangent: tangents.map((a) => tangents.map((b) => dimension + 1 + a + b)),
    normalTangent: tangents.map((a) => size - dimension + a),
    normalNormal: size - 1,
  };
});

export function jetPlaces(dimension: Dimension): JetPlaces {
  return PLACES[dimension - 1];
}

/** The row p with u(x, y, z) = p·jet up to third-order terms. */
export function monomials(frame: Frame, x: number, y: number, z: number): Float64Array {
  const places = jetPlaces(frame.dimension);
  const offset = [x - frame.point[0], y - frame.point[1], z - frame.point[2]];
  const xi = dot(offset, frame.normal);
  const eta = frame.tangents.map((tangent) => dot(offset, tangent));
  const row = new Float64Array(places.size);
  row[0] = 1;
  row[places.normal] = xi;
  row[places.normalNormal] = (xi * xi) / 2;
  for (let a = 0; a < eta.length; a++) {
    row[places.tangent[a]] = eta[a];
    row[places.normalTangent[a]] = xi * eta[a];
    for (let b = 0; b < eta.length; b++) row[places.tangentTangent[a][b]] += (eta[a] * eta[b]) / 2;
  }
  return row;
}

/** The row p with direction·∇u = p·jet at the frame's point. */
export function derivativeAlong(frame: Frame, direction: ArrayLike<number>): Float64Array {
  const places = jetPlaces(frame.dimension);
  const row = new Float64Array(places.size);
  row[places.normal] = dot(direction, frame.normal);
  frame.tangents.forEach((tangent, a) => (row[places.tangent[a]] = dot(direction, tangent)));
  return row;
}
