import type { Triple } from "@jumpgrid/core";
import { chordFraction, type Path, type Parametrization } from "../path.js";
import type { PieceTree } from "../piece-tree.js";
import { findRoot } from "../roots.js";
import type { Foot, SmoothPiece, SurfacePoint } from "./api.js";
import { descend } from "./descend.js";
import { plane, type Candidate, type FootSearch } from "./faces.js";
import { between, dot, minus, moved, norm, roundingNear, scaled, unit } from "./vectors.js";

const NEWTON_STEPS = 30;

/** One foot for each side of a polygon, or for each local minimum of the distance to a curve, that is within reach. */
export function pathFeet(path: Path, tree: PieceTree, orientation: number): FootSearch {
  const footOn = path.smooth ? arcFoot(path, path.smooth, orientation) : sideFoot(path, orientation);
  return ({ target, reach, nearestOnly }) => {
    const feet: Candidate[] = [];
    tree.near(target[0], target[1], reach, (piece) => {
      const foot = footOn(piece, target);
      if (foot) feet.push(foot);
      if (foot && nearestOnly) reach = Math.min(reach, foot.distance + roundingNear(target, tree.extent));
      return reach;
    });
    return feet;
  };
}

type FootOn = (piece: number, target: Triple) => Candidate | undefined;

const vertexOf = ({ vertices: [xs, ys] }: Path, index: number): Triple => [xs[index], ys[index], 0];
const normalTo = ([tx, ty]: Triple, orientation: number): Triple => scaled(unit([ty, -tx, 0]), orientation);

function sideFoot(path: Path, orientation: number): FootOn {
  return (side, target) => {
    const start = vertexOf(path, side);
    const chord = minus(vertexOf(path, side + 1), start);
    const fraction = chordFraction(path.vertices, side, target[0], target[1]);
    const point = moved(start, fraction, chord);
    const normal = normalTo(chord, orientation);
    const end = Number(fraction === 0) - Number(fraction === 1);
    const foot = { point, normal, distance: between(point, target), piece: plane(start, normal) };
    return end === 0 ? foot : { ...foot, onEdge: true, inwards: scaled(unit(chord), end) };
  };
}

function arcFoot(path: Path, { knots, position, velocity }: Parametrization, orientation: number): FootOn {
  const last = knots.length - 1;
  const period = knots[last] - knots[0];
  const wrapped = (s: number): number => s - period * Math.floor((s - knots[0]) / period);
  const atKnots: Triple[] = [];

  const pointAt = (s: number): SurfacePoint => {
    const point = position(wrapped(s));
    const tangent = velocity(wrapped(s));
    // At a cusp the parameter gives no tangent, but a short chord does.
    const direction = norm(tangent) > 0 ? tangent : minus(position(wrapped(s + 1e-6 * period)), point);
    return { point, normal: normalTo(direction, orientation) };
  };

  /** Newton's method on the parameter, which `at` holds before and after. */
  const meetFrom = (at: { s: number }, origin: Triple, [dx, dy]: Triple, reach: number): SurfacePoint | undefined => {
    const across: Triple = [-orientation * dy, orientation * dx, 0];
    let s = at.s;
    let previous = Infinity;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const offset = minus(position(wrapped(s)), origin);
      const miss = dot(offset, across);
      const rate = dot(velocity(wrapped(s)), across);
      if (!(rate > 0)) return undefined;
      const stalls = Math.abs(miss) >= previous / 2 && Math.abs(miss / rate) < 1e-12 * period;
      if (miss === 0 || stalls) {
        if (norm(offset) > 2 * reach + roundingNear(origin, rate * period)) return undefined;
        at.s = s;
        const { point, normal } = pointAt(s);
        // The parameter is coarser than the coordinates: take the last step along the tangent.
        return { point: moved(point, -miss / rate, velocity(wrapped(s))), normal };
      }
      previous = Math.abs(miss);
      s -= miss / rate;
    }
    return undefined;
  };

  const footAt = (s: number, target: Triple, here = pointAt(s)): Foot => {
    const piece: SmoothPiece = {
      meet: (origin, direction, reach) => meetFrom({ s }, origin, direction, reach),
      project(other) {
        const at = { s };
        const end = descend((origin, direction, reach) => meetFrom(at, origin, direction, reach), here, other);
        return footAt(at.s, other, end);
      },
    };
    return { point: here.point, normal: here.normal, distance: between(here.point, target), piece };
  };

  return (arc, target) => {
    // Half the derivative of the squared distance; a minimum is where it stops being negative.
    const [before, after] = [arc, (arc + 1) % last].map((knot) =>
      dot(minus(vertexOf(path, knot), target), (atKnots[knot] ??= velocity(knots[knot]))),
    );
    if (!(before < 0 && after >= 0)) return undefined;
    const rate = (s: number): number => dot(minus(position(s), target), velocity(s));
    return footAt(findRoot(rate, knots[arc], before, knots[arc + 1], after), target);
  };
}
