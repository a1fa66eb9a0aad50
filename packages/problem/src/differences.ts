export type PointFunction = (x: number, y: number, z: number, t: number) => number;

/** Stencils have 2·REACH + 1 points, and are exact for polynomials of degree 8. */
const REACH = 4;
/** The step as a fraction of the box, for each derivative: as small as rounding, which grows like ε/hᵏ, allows. */
const RELATIVE_STEP = { 1: 2 ** -12, 2: 2 ** -9 };

/** The derivative at 0 of each Lagrange polynomial on the nodes first, first + 1, …, first + 2·REACH. */
function weights(first: number, order: 1 | 2): number[] {
  const nodes = Array.from({ length: 2 * REACH + 1 }, (_, j) => first + j);
  return nodes.map((own) => {
    let [value, slope, curvature] = [1, 0, 0];
    for (const other of nodes.filter((node) => node !== own)) {
      curvature = (2 * slope - other * curvature) / (own - other);
      slope = (value - other * slope) / (own - other);
      value = (-other * value) / (own - other);
    }
    return order === 1 ? slope : curvature;
  });
}

/**
 * A first or second derivative along `axis`, where 3 is the time.
 * Near an end of the range the stencil shifts, since f may not exist beyond it.
 */
export function differentiate(
  f: PointFunction,
  [low, high]: readonly number[],
  axis: number,
  order: 1 | 2,
): PointFunction {
  // A power of two, so that x + j·step is almost always exact.
  const step = 2 ** Math.round(Math.log2(high - low)) * RELATIVE_STEP[order];
  const [dx, dy, dz, dt] = [0, 1, 2, 3].map((other) => (other === axis ? step : 0));
  const stencils = Array.from({ length: 2 * REACH + 1 }, (_, behind) => weights(-behind, order));
  return (x, y, z, t) => {
    const position = axis === 0 ? x : axis === 1 ? y : axis === 2 ? z : t;
    const roomBehind = Math.max(0, Math.floor((position - low) / step));
    const roomAhead = Math.max(0, Math.floor((high - position) / step));
    const behind = Math.max(Math.min(REACH, roomBehind), 2 * REACH - roomAhead);
    const stencil = stencils[behind];
    const centre = f(x, y, z, t);
    let sum = 0;
    for (let j = -behind; j <= 2 * REACH - behind; j++) {
      if (j !== 0) sum += stencil[j + behind] * (f(x + j * dx, y + j * dy, z + j * dz, t + j * dt) - centre);
    }
    return sum / step ** order;
  };
}
