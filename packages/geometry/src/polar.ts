import { InputError, type Field } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "./api.js";
import { CLOSURE, curvePath, periodicDerivative } from "./curve.js";
import { outline } from "./outline.js";
import { checkPoint, type OwnShape } from "./solid.js";

/** Within this share of the shape's extent from a crossing, the level itself decides the side. */
const DOUBT = 1e-6;

/**
 * The inside of the curve r = radius(theta) about `center`; its level is r/radius(theta) − 1.
 * The angle runs over [0, 2π], or over [−π, π] if the curve closes only there.
 *
 * @param derivative d radius/d theta. Default: sixth-order differences.
 */
export function polar(
  radius: (theta: number) => number,
  center: readonly number[] = [0, 0],
  derivative?: (theta: number) => number,
): ShapeWithCrossings {
  checkPoint(center, "a polar curve's center", [2]);
  const [cx, cy] = center;
  const length = (theta: number): number => {
    const value = radius(theta);
    if (value > 0 && value < Infinity) return value;
    throw new InputError(`a polar curve's radius must be positive and finite, but is ${value} at theta = ${theta}`);
  };
  const closes = (start: number): boolean =>
    Math.abs(radius(start + 2 * Math.PI) - radius(start)) <= CLOSURE * length(0);
  const low = [0, -Math.PI].find(closes);
  if (low === undefined) {
    throw new InputError(
      `the polar curve is not closed: its radius is ${radius(0)} at theta = 0 and ${radius(2 * Math.PI)} at 2π`,
    );
  }
  const range = [low, low + 2 * Math.PI] as const;
  const slope = derivative ?? periodicDerivative(length, ...range);
  const angle = (x: number, y: number): number => {
    const theta = Math.atan2(y - cy, x - cx);
    return theta < low ? theta + 2 * Math.PI : theta;
  };
  const at = (x: number, y: number): number => Math.sqrt((x - cx) ** 2 + (y - cy) ** 2) / length(angle(x, y)) - 1;
  const level: Field = {
    at,
    line(out, xs, from, to, y) {
      for (let i = from; i < to; i++) out[i] = at(xs[i], y);
    },
    gradient(out, x, y) {
      const theta = angle(x, y);
      const reach = length(theta);
      const lean = slope(theta) / reach;
      out[0] = (Math.cos(theta) + lean * Math.sin(theta)) / reach;
      out[1] = (Math.sin(theta) - lean * Math.cos(theta)) / reach;
      out[2] = 0;
    },
  };
  const path = curvePath({
    x: (theta) => cx + length(theta) * Math.cos(theta),
    y: (theta) => cy + length(theta) * Math.sin(theta),
    dx: (theta) => slope(theta) * Math.cos(theta) - length(theta) * Math.sin(theta),
    dy: (theta) => slope(theta) * Math.sin(theta) + length(theta) * Math.cos(theta),
    range,
  });
  const { contacts, crossings, extent, feet, form, sides } = outline(path, "the polar curve");
  const shape: OwnShape = {
    dimension: 2,
    level,
    form: form.kind === "curve" ? { ...form, level } : form,
    inner: center,
    crossings,
    contacts,
    feet,
    sides: {
      at,
      line(out, xs, from, to, y, z) {
        sides.line(out, xs, from, to, y, z);
        for (const end of contacts([0, y], 0, -Infinity, Infinity)) {
          for (let i = from; i < to; i++) if (Math.abs(xs[i] - end) <= DOUBT * extent) out[i] = at(xs[i], y);
        }
      },
    },
  };
  return shape;
}
