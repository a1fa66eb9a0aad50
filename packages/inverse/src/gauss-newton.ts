import { dot, solveDense } from "@jumpgrid/linalg";
import type { Measurements } from "./measurements.js";
import type { State } from "./state.js";
import { interpolate } from "./surface.js";

/** Each costs two solves. The data tell apart only a few multipoles, and each direction brings in about one more. */
const DIRECTIONS = 8;
/** In cells. Smoothing keeps the ripples out of the directions, which the data cannot see. */
const SMOOTHING = 1.5;

/** A normal speed, and what it does in unit time. */
interface Direction {
  readonly nodal: Float64Array;
  /** These three are on the surface. */
  readonly values: Float64Array;
  readonly gradients: readonly Float64Array[];
  readonly laplacian: Float64Array;
  /** On the layer. */
  readonly response: Float64Array;
}

export interface Move {
  /** How far the surface should go along its outward normal, at the nodes of the band. */
  readonly nodal: Float64Array;
  /** The most that it asks of a point of the surface. */
  readonly largest: number;
}

/**
 * The move V that minimises the quadratic model ½∫(residual + response(V))² + ε∫(κV + ½|∇V|²)dS of the functional, over a
 * Krylov space. Its first direction is the gradient −β∇u·∇p + εκ of Deng, Ito and Li (80), smoothed, and each next one is
 * the model's gradient at the best move so far. The search ends early once the move exceeds `limit`, as in Steihaug's method.
 *
 * κ is taken less its mean, so that the area is compared at equal volume. The data fix the cavity's capacity, and the
 * shapes that have the least area for a capacity have spikes.
 */
export async function gaussNewtonMove(
  state: State,
  data: Measurements,
  epsilon: number,
  limit: number,
  tick: (share: number) => Promise<void>,
): Promise<Move> {
  const { surface, residual } = state;
  const curvature = surface.lessMean(state.curvature);
  const smooth = surface.extension(SMOOTHING);
  const directions: Direction[] = [];
  const hessian: number[][] = [];
  const descent: number[] = [];
  let amounts: Float64Array = new Float64Array(0);
  const combine = (start: Float64Array, part: (direction: Direction) => Float64Array, sign = 1): Float64Array => {
    const sum = start.slice();
    amounts.forEach((amount, index) => {
      const vector = part(directions[index]);
      for (let i = 0; i < sum.length; i++) sum[i] += sign * amount * vector[i];
    });
    return sum;
  };

  let largest = 0;
  while (directions.length < DIRECTIONS && largest < limit) {
    await tick(directions.length / DIRECTIONS);
    const ofMisfit = await state.gradient(combine(residual, ({ response }) => response));
    const ofArea = combine(curvature, ({ laplacian }) => laplacian, -1);
    const next = await directionOf(state, smooth(ofMisfit.map((value, index) => value + epsilon * ofArea[index])));
    directions.push(next);
    hessian.push(
      directions.map(
        ({ response, gradients }) =>
          data.integrate(response, next.response) +
          epsilon * surface.integrate((index) => dot(gradients[index], next.gradients[index])),
      ),
    );
    descent.push(
      -data.integrate(residual, next.response) -
        epsilon * surface.integrate((index) => curvature[index] * next.values[index]),
    );
    const matrix = hessian.flatMap((_, i) => hessian.map((_, j) => hessian[Math.max(i, j)][Math.min(i, j)]));
    const solved = solveDense(matrix, descent);
    // A direction that the others span means that the model's minimum has been found.
    if (!solved) break;
    amounts = solved;
    const move = combine(new Float64Array(curvature.length), ({ values }) => values);
    largest = move.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  }
  return { nodal: combine(new Float64Array(surface.grid.size), ({ nodal }) => nodal), largest };
}

async function directionOf(state: State, nodal: Float64Array): Promise<Direction> {
  const { surface } = state;
  const speed = interpolate(surface.grid, nodal);
  return {
    nodal,
    values: surface.map((point) => speed.at(...point)),
    gradients: surface.points.map((point) => {
      const slope = new Float64Array(3);
      speed.gradient(slope, ...point);
      return slope;
    }),
    laplacian: surface.laplacian(speed),
    response: await state.response(speed),
  };
}
