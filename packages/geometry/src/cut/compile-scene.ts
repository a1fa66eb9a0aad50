import type { Box, Field, Notice, Problem, Shape } from "@jumpgrid/core";
import { distinctNotices } from "@jumpgrid/core/internal";
import { sidesOf, type Solid } from "../solid.js";
import { grown, overlap, widthOf } from "./boxes.js";
import { corneredCurve } from "./cornered-curve.js";
import { blockFacets, type Facet, facetOf, meshFacets, polygonFacets } from "./facets.js";
import type { CurveForm } from "./form.js";
import { planeOfField } from "./linear.js";
import { meshSides } from "./mesh-sides.js";
import { polytopeOf, splitPolytope } from "./polytope.js";
import type { Precision } from "./precision.js";
import { type Body, type FlatBody, not, type Scene, type Term, VOID } from "./scene.js";
import { withSharpGradient } from "./sharp-gradient.js";
import { snap } from "./snap.js";
import { ballWall, curveWall, fieldWall } from "./walls.js";

export type Shapes = Pick<Problem, "dimension" | "box" | "regions" | "domain">;

export interface Compiled {
  readonly scene: Scene;
  /** The largest distance that counts as contact. */
  readonly resolution: number;
  readonly notices: Notice[];
}

/** Into how many parts the box's longest side is divided in the search for a level set's bodies, by dimension. */
const GRAINS = [256, 32, 16];

/** Finds the walls of a problem's shapes, and snaps the flat ones to shared planes. */
export function compileScene({ box, regions, domain }: Shapes, precision: Precision): Compiled {
  const { contact, slack, rounding, dimension } = precision;
  const surroundings = grown(box, widthOf(box));
  const exact: Facet[] = [];
  const rounded: Facet[] = [];
  const notices: Notice[] = [];
  const terms = new Map<Shape, Term>();
  const balls = new Map<string, Body>();

  const flatBody = (sides: FlatBody["sides"], facets: Facet[], list: Facet[]): Body => {
    for (const facet of facets) list.push(facet);
    return { kind: "flat", sides, facets };
  };
  const blockBody = (shape: Solid, ranges: Box): Term => {
    const near = overlap(
      surroundings,
      surroundings.map((range, axis) => ranges[axis] ?? range),
    );
    return near.every(([low, high]) => low < high) && flatBody(sidesOf(shape), blockFacets(near, contact), exact);
  };
  const ballBody = ([x, y, z, radius]: number[]): Body => {
    const key = `${x} ${y} ${z} ${radius}`;
    if (!balls.has(key)) balls.set(key, { kind: "smooth", wall: ballWall([x, y, z], radius) });
    return balls.get(key)!;
  };
  const fieldBody = (shape: Solid, level: Field): Term => {
    const plane = planeOfField(level, box, contact);
    const grain = widthOf(box) / GRAINS[dimension - 1];
    if (!plane) return { kind: "smooth", wall: fieldWall(level, { roughness: 0, grain }, slack) };
    const section = splitPolytope(polytopeOf(surroundings), plane, rounding)?.cut;
    return flatBody(sidesOf(shape), section ? [facetOf(section, plane, contact, dimension)] : [], exact);
  };
  const curveBody = (form: CurveForm): Term => {
    const cornered = corneredCurve(form, precision.tolerance);
    if (!cornered) return { kind: "smooth", wall: curveWall(form) };
    if (cornered.gap > precision.tolerance) {
      notices.push({
        code: "cornered-curve",
        wording:
          "a curve has a corner near {at}, so it is cut as a polygon, which follows it within {gap} of its width",
        at: cornered.corner.slice(0, 2),
        figures: { gap: cornered.gap.toExponential() },
      });
    }
    return termOf(cornered.polygon);
  };
  const newTerm = (shape: Solid): Term => {
    const branches = shape.branches?.();
    if (branches) return termOf(branches);
    const { form } = shape;
    switch (form?.kind) {
      case "set": {
        const operands = form.operands.map((operand, at) =>
          form.signs[at] < 0 ? not(termOf(operand)) : termOf(operand),
        );
        return { kind: "set", isUnion: form.isUnion, operands };
      }
      case "balls": {
        const numbers = Array.from(form.balls);
        const operands = Array.from({ length: numbers.length / 4 }, (_, at) =>
          ballBody(numbers.slice(4 * at, 4 * at + 4)),
        );
        return { kind: "set", isUnion: true, operands };
      }
      case "block":
        return blockBody(shape, form.ranges);
      case "polygon":
        return flatBody(sidesOf(shape), polygonFacets(form.path, contact), exact);
      case "mesh": {
        const facets = meshFacets(form.surface, contact);
        return flatBody(meshSides(form, facets), facets, rounded);
      }
      case "image":
        return { kind: "image", sides: sidesOf(shape), image: form };
      case "curve":
        return curveBody(form);
      case "level":
        return { kind: "smooth", wall: fieldWall(form.level ?? shape.level, form, slack) };
      default:
        return fieldBody(shape, shape.level.bounds ? shape.level : withSharpGradient(shape.level, box));
    }
  };
  const termOf = (shape: Solid): Term => {
    notices.push(...(shape.notices ?? []));
    if (!terms.has(shape)) terms.set(shape, newTerm(shape));
    return terms.get(shape)!;
  };

  const claims = regions.flatMap(({ shape }, region) => (shape ? [{ region, term: termOf(shape) }] : []));
  if (domain) claims.unshift({ region: VOID, term: not(termOf(domain)) });
  snap(exact, rounded);
  return {
    scene: { claims, rest: regions.length - 1 },
    resolution: [...exact, ...rounded].reduce((most, { tolerance }) => Math.max(most, tolerance), slack),
    notices: distinctNotices(notices),
  };
}
