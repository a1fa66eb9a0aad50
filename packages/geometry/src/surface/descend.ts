import type { Triple } from "@jumpgrid/core";
import type { SmoothPiece, SurfacePoint } from "./api.js";
import { between, dot, minus, moved, norm, roundingNear } from "./vectors.js";

const MOST_STEPS = 80;
/** A tangential residual below this share of the distance that has stopped falling is the noise of the normals. */
const NOISE = 1e-9;

/**
 * Slides a point along a surface until the line to `target` is normal to it. Each step moves along the tangential part
 * of that line and drops back on the surface; its length is the secant (Barzilai-Borwein) one, 1/(1 + curvature·distance).
 */
export function descend(meet: SmoothPiece["meet"], start: SurfacePoint, target: Triple): SurfacePoint {
  const pullAt = ({ point, normal }: SurfacePoint): Triple => {
    const line = minus(target, point);
    return moved(line, -dot(line, normal), normal);
  };
  let here = start;
  let pull = pullAt(here);
  let distance = between(here.point, target);
  const rounding = roundingNear(target, distance);
  let gain = 1;
  for (let step = 0; step < MOST_STEPS; step++) {
    const residual = norm(pull);
    if (residual <= rounding || gain * residual <= rounding / 4) break;
    const next = meet(moved(here.point, gain, pull), here.normal, 2 * gain * residual + NOISE * distance);
    const nextPull = next ? pullAt(next) : pull;
    const falls = norm(nextPull) < residual;
    if (!falls && residual <= NOISE * distance) break;
    const nextDistance = next ? between(next.point, target) : Infinity;
    if (!next || nextDistance > distance + (falls ? Math.max(rounding, NOISE * distance) : 0)) {
      gain /= 3;
      continue;
    }
    const shift = minus(next.point, here.point);
    const bend = dot(shift, minus(pull, nextPull));
    gain = bend > 0 ? Math.min(dot(shift, shift) / bend, 4 * gain) : 2 * gain;
    [here, pull, distance] = [next, nextPull, nextDistance];
  }
  return here;
}
