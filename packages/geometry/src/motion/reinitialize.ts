import { type Field, type Grid, InputError, nodeIndices, nodesWithin, type Triple, pointOf } from "@jumpgrid/core";
import { samples } from "../raster/samples.js";
import { checkNodal } from "./nodal.js";

const MOST_STEPS = 12;
/** A foot has settled once it moves by less than this share of a cell. The distance's error is about its square. */
const SETTLED = 1e-3;

/**
 * The signed distance from the zero set of a level given at the nodes, cut off at ±`reach`. The surface stays where
 * `samples` puts it: each node's foot is sought on that interpolant, starting from the nearest crossing of a grid edge.
 */
export function reinitializeLevel(grid: Grid, level: ArrayLike<number>, reach: number): Float64Array {
  checkNodal(grid, level, "level");
  if (!(reach > 0 && Number.isFinite(reach))) throw new InputError(`reach must be finite and above 0, not ${reach}`);
  const axes = [0, 1, 2].slice(0, grid.dimension);
  const cell = Math.max(...axes.map((axis) => grid.spacing[axis]));
  const box = axes.map((axis) => [grid.coordinates[axis][0], grid.coordinates[axis][grid.cells[axis]]] as const);
  const smooth = samples({ shape: axes.map((axis) => grid.nodes[axis]), values: level }, box).level;
  const seeds = edgeCrossings(grid, level);
  const nearest = nearestSeeds(grid, seeds, reach + cell);
  return Float64Array.from(level, (value, node) => {
    const distance = nearest[node] < 0 ? reach : distanceFrom(smooth, pointOf(grid, node), seeds[nearest[node]], cell);
    return Math.sign(value) * Math.min(distance, reach);
  });
}

/** Where the level changes sign along an edge, by linear interpolation. */
function edgeCrossings(grid: Grid, level: ArrayLike<number>): Triple[] {
  const crossings: Triple[] = [];
  for (let axis = 0; axis < grid.dimension; axis++) {
    const stride = grid.strides[axis];
    for (let node = 0; node + stride < grid.size; node++) {
      if (level[node] < 0 === level[node + stride] < 0 || nodeIndices(grid, node)[axis] === grid.cells[axis]) continue;
      const point = pointOf(grid, node);
      point[axis] += (grid.spacing[axis] * level[node]) / (level[node] - level[node + stride]);
      crossings.push(point);
    }
  }
  return crossings;
}

/** For each node the index of the nearest seed, or −1 if none is within `radius`. */
function nearestSeeds(grid: Grid, seeds: readonly Triple[], radius: number): Int32Array {
  const nearest = new Int32Array(grid.size).fill(-1);
  const least = new Float64Array(grid.size).fill(radius * radius);
  const [xs, ys, zs] = grid.coordinates;
  seeds.forEach((seed, index) => {
    const [x, y, z] = seed;
    const [[i0, i1], [j0, j1], [k0, k1]] = seed.map((along, axis) => nodesWithin(grid, axis, along, radius));
    for (let k = k0; k <= k1; k++) {
      for (let j = j0; j <= j1; j++) {
        const across = (ys[j] - y) ** 2 + (zs[k] - z) ** 2;
        for (let i = i0, node = i0 + j * grid.strides[1] + k * grid.strides[2]; i <= i1; i++, node++) {
          const squared = across + (xs[i] - x) ** 2;
          if (squared >= least[node]) continue;
          least[node] = squared;
          nearest[node] = index;
        }
      }
    }
  });
  return nearest;
}

/**
 * Chopp's iteration: a Newton step onto the surface, and a step along it towards the point. Where the surface bends away
 * faster than the point is far, the second would overshoot, so it is halved whenever it turns back. The foot that
 * comes nearest to settling counts, so a point with no single nearest foot gets a good value too.
 */
function distanceFrom(level: Field, point: Triple, seed: Triple, cell: number): number {
  const slope = new Float64Array(3);
  let [x, y, z] = seed;
  let [lastX, lastY, lastZ] = [0, 0, 0];
  let share = 1;
  let best = Math.hypot(point[0] - x, point[1] - y, point[2] - z);
  let bestSlide = Infinity;
  for (let step = 0; step < MOST_STEPS && bestSlide > SETTLED * cell; step++) {
    level.gradient(slope, x, y, z);
    const length = Math.hypot(slope[0], slope[1], slope[2]);
    const height = level.at(x, y, z) / length;
    if (!(Math.abs(height) < cell)) break;
    const [nx, ny, nz] = [slope[0] / length, slope[1] / length, slope[2] / length];
    [x, y, z] = [x - height * nx, y - height * ny, z - height * nz];
    const [dx, dy, dz] = [point[0] - x, point[1] - y, point[2] - z];
    const along = dx * nx + dy * ny + dz * nz;
    const [tx, ty, tz] = [dx - along * nx, dy - along * ny, dz - along * nz];
    const slide = Math.hypot(tx, ty, tz);
    if (slide + Math.abs(height) < bestSlide) [best, bestSlide] = [Math.hypot(dx, dy, dz), slide + Math.abs(height)];
    if (tx * lastX + ty * lastY + tz * lastZ < 0) share /= 2;
    [lastX, lastY, lastZ] = [tx, ty, tz];
    const taken = Math.min(share, cell / slide);
    [x, y, z] = [x + taken * tx, y + taken * ty, z + taken * tz];
  }
  return best;
}
