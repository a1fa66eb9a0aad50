import type { Box, Raster } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "../api.js";
import { type Sampler, type OwnShape, within } from "../solid.js";
import { checkRaster } from "./check-raster.js";

/**
 * The pixels whose values `selects` accepts. The picture fills the box, and goes on unchanged beyond it. A pixel owns
 * its low faces, so that a grid whose nodes are the pixels' corners sees every phase with its true volume.
 */
export function image(raster: Raster, box: Box, selects: (value: number) => boolean): ShapeWithCrossings {
  checkRaster(raster, box, 1);
  const chosen = new Uint8Array(raster.values.length);
  for (let index = 0; index < chosen.length; index++) chosen[index] = selects(raster.values[index]) ? 1 : 0;
  const counts = [0, 1, 2].map((axis) => raster.shape[axis] ?? 1);
  const strides = [1, counts[0], counts[0] * counts[1]];
  const widths = box.map(([low, high], axis) => (high - low) / counts[axis]);
  const band = Math.min(...widths);
  // The same expression places a grid's nodes, so a face and a node that should coincide do.
  const face = (axis: number, index: number): number =>
    box[axis][0] + ((box[axis][1] - box[axis][0]) * index) / counts[axis];
  const indexOf = (axis: number, position: number): number => {
    if (counts[axis] === 1) return 0;
    const nearest = Math.round((position - box[axis][0]) / widths[axis]);
    const rounding = 4 * Number.EPSILON * Math.max(-box[axis][0], box[axis][1]);
    return Math.min(Math.max(position < face(axis, nearest) - rounding ? nearest - 1 : nearest, 0), counts[axis] - 1);
  };

  const sides: Sampler = {
    at: (x, y, z) => 1 - 2 * chosen[indexOf(0, x) + strides[1] * indexOf(1, y) + strides[2] * indexOf(2, z)],
    line(out, xs, from, to, y, z) {
      const start = strides[1] * indexOf(1, y) + strides[2] * indexOf(2, z);
      for (let i = from; i < to; i++) out[i] = 1 - 2 * chosen[start + indexOf(0, xs[i])];
    },
  };

  /** The distance, up to one pixel, to the nearest pixel of the other kind, and the direction away from it. */
  const nearest = (point: readonly number[]): { distance: number; away: number[] } => {
    const own = counts.map((_, axis) => indexOf(axis, point[axis]));
    const home = own[0] + strides[1] * own[1] + strides[2] * own[2];
    let best = { distance: band, away: [0, 0, 0], steps: 0 };
    for (let around = 0; around < 27; around++) {
      const moves = [(around % 3) - 1, (Math.floor(around / 3) % 3) - 1, Math.floor(around / 9) - 1];
      if (moves.some((move, axis) => own[axis] + move < 0 || own[axis] + move >= counts[axis])) continue;
      if (chosen[home + moves[0] + strides[1] * moves[1] + strides[2] * moves[2]] === chosen[home]) continue;
      const offset = moves.map((move, axis) => move && point[axis] - face(axis, own[axis] + Math.max(move, 0)));
      const [distance, steps] = [Math.hypot(...offset), Math.hypot(...moves)];
      if (distance > best.distance || (distance === best.distance && steps >= best.steps)) continue;
      const isClose = distance < 1e-9 * band;
      best = {
        distance,
        steps,
        away: isClose ? moves.map((move) => -move / steps) : offset.map((part) => part / distance),
      };
    }
    return best;
  };
  const at = (x: number, y: number, z: number): number =>
    sides.at(x, y, z) * Math.max(nearest([x, y, z]).distance, Number.MIN_VALUE);

  const shape: OwnShape = {
    dimension: box.length,
    form: { kind: "image", chosen, counts, face, indexOf },
    pixels: raster.shape,
    sides,
    level: {
      at,
      line(out, xs, from, to, y, z) {
        for (let i = from; i < to; i++) out[i] = at(xs[i], y, z);
      },
      gradient: (out, x, y, z) => out.set(nearest([x, y, z]).away.map((part) => sides.at(x, y, z) * part)),
    },
    crossings(point, axis, from, to) {
      const stride = strides[axis];
      const start = strides.reduce(
        (sum, step, other) => (other === axis ? sum : sum + step * indexOf(other, point[other])),
        0,
      );
      const faces: number[] = [];
      for (
        let index = Math.max(indexOf(axis, Math.max(from, box[axis]?.[0])), 1);
        index < counts[axis] && face(axis, index) <= to;
        index++
      ) {
        if (chosen[start + index * stride] !== chosen[start + (index - 1) * stride]) faces.push(face(axis, index));
      }
      return within(faces, from, to);
    },
    outward(out, _x, _y, _z, axis, direction) {
      out.fill(0, 0, 3)[axis] = direction;
    },
  };
  return shape;
}
