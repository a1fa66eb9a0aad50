import { regionAt, type Problem, type Triple } from "@jumpgrid/core";
import type { Crossing, Layout } from "../api.js";
import { partsOf, type Part } from "../solid.js";
import type { Foot, InterfaceFoot, SurfaceFinder } from "./api.js";
import { locate, nearestFoot } from "./nearest.js";
import { PointTree } from "./point-tree.js";
import { between, toTriple } from "./vectors.js";

const insideOf = ({ before, after }: Crossing): number => Math.min(before, after);
const outsideOf = ({ before, after }: Crossing): number => Math.max(before, after);

function parting({ point, normal, distance, onEdge, piece }: Foot, inside: number, outside: number): InterfaceFoot {
  return { point, normal, distance, onEdge, piece, inside, outside };
}

/** Finds closest points on a problem's interfaces and on the boundary of its domain, guided by the crossings. */
export function surfaceFinder(problem: Problem, layout: Layout): SurfaceFinder {
  const { dimension, spacing } = layout.grid;
  const diagonal = Math.hypot(...spacing.slice(0, dimension));
  const beyond = problem.regions.length;
  const owned = [...problem.regions.map(({ shape }) => shape), problem.domain].map((shape) =>
    shape ? partsOf(shape) : [],
  );
  const parts = owned.flat();
  const ownerOf = (inside: number, outside: number): readonly Part[] => owned[outside === beyond ? beyond : inside];
  const crossings = [...layout.crossings.values()].flat();
  const points = crossings.map(({ x, y, z }): Triple => [x, y, z]);
  let tree: PointTree | undefined;

  const located = new Map<Crossing, { foot: InterfaceFoot; part?: Part }>();
  const placeOf = (crossing: Crossing): { foot: InterfaceFoot; part?: Part } => {
    let place = located.get(crossing);
    if (!place) {
      const [inside, outside] = [insideOf(crossing), outsideOf(crossing)];
      const { foot, part } = locate(ownerOf(inside, outside), crossing, dimension, diagonal);
      located.set(crossing, (place = { foot: parting(foot, inside, outside), part }));
    }
    return place;
  };
  const crossingsNear = (point: ArrayLike<number>, radius: number): Crossing[] =>
    (tree ??= new PointTree(points)).within(point, radius).map((index) => crossings[index]);

  return {
    crossingsNear,
    footAt: (crossing) => placeOf(crossing).foot,
    nearestOnPiece(point, crossing) {
      const { piece, inside, outside } = placeOf(crossing).foot;
      return parting(piece.project(toTriple(point)), inside, outside);
    },
    nearest(point, { reach = Infinity, accept = () => true } = {}) {
      const target = toTriple(point);
      const counts = (index: number): boolean => accept(insideOf(crossings[index]), outsideOf(crossings[index]));
      const [first] = (tree ??= new PointTree(points)).nearest(target, 1, counts, reach + diagonal);
      if (first === undefined) return undefined;
      const known = crossings[first];
      const bound = between(points[first], target);
      let near: Crossing[] | undefined;
      const found = nearestFoot(
        { target, dimension, reach: Math.min(bound * (1 + 1e-9), reach) },
        {
          parts,
          length: diagonal,
          seedsOn(part) {
            if (part.shape.feet) return [];
            near ??= crossingsNear(target, Math.hypot(bound, diagonal));
            return near.map(placeOf).flatMap((place) => (place.part === part ? [place.foot] : []));
          },
          judge(foot, part, inner, outer) {
            if (parts.length === 1) return parting(foot, insideOf(known), outsideOf(known));
            const [inside, outside] = [regionAt(problem, ...inner), regionAt(problem, ...outer)];
            const shows = inside < outside && ownerOf(inside, outside).includes(part) && accept(inside, outside);
            return shows ? parting(foot, inside, outside) : undefined;
          },
        },
      );
      return found ?? (bound <= reach ? { ...placeOf(known).foot, distance: bound } : undefined);
    },
  };
}
