import { DOMAIN_SIDE, type Problem, type SurfaceField, type SurfaceRule } from "@jumpgrid/core";
import type { Cell, Contact } from "../mesh/api.js";
import { ownContacts } from "../mesh/contacts.js";
import type { Mesh } from "../mesh/mesh.js";
import { Rules } from "../mesh/rules.js";
import { expectedRange, findUnseen, type Range, rangeOf } from "./unseen.js";

/** By dimension: the degree of the rule whose points inspect the data on a surface. */
const DENSE_DEGREE = [1, 127, 19];

/** Tells whether the boundaries and interfaces in a leaf have a condition or a value that its rules do not see. */
export function surfaceInspector(mesh: Mesh, problem: Problem): (cell: Cell) => boolean {
  if (problem.dimension === 1) return () => false;
  const dense = new Rules(problem.dimension, 1, DENSE_DEGREE[problem.dimension - 1]);
  return (cell) => {
    const contacts = (cell.ownContacts ??= ownContacts(mesh.tree, cell, mesh.rules.faceDegree));
    if (contacts.length === 0) return false;
    return (
      contacts.some((contact) => hidesFromBounds(mesh, problem, contact)) ||
      hidesFromSamples(mesh, problem, cell, contacts, dense)
    );
  };
}

/** On a side of the box, the bounds of the formulas find a patch or a peak of any width. */
function hidesFromBounds({ rules, tree }: Mesh, problem: Problem, contact: Contact): boolean {
  const { boundary = DOMAIN_SIDE, inside } = contact;
  if (boundary === DOMAIN_SIDE) return false;
  const { cut } = inside.cell;
  const position = cut.box[boundary >> 1][boundary & 1];
  const side = cut.box.with(boundary >> 1, [position, position]);
  const { points, weights } = rules.face(contact);
  return (problem.boundaryFormulas?.(boundary) ?? []).some((formula) => {
    const seen = rangeOf(weights.map((_, p) => formula.at(points[3 * p], points[3 * p + 1], points[3 * p + 2])));
    // A formula may be undefined where its condition does not apply.
    if (!Number.isFinite(seen.low + seen.high)) return false;
    const point = findUnseen(formula, side, seen, Math.max(-seen.low, seen.high));
    // A test that changes just at the end of the side hides nothing.
    const isWithin = point?.every(
      (along, axis) =>
        axis === boundary >> 1 || Math.min(along - side[axis][0], side[axis][1] - along) > tree.cutter.resolution,
    );
    return isWithin && cut.piecesAt(point!, tree.cutter.resolution).includes(inside.piece);
  });
}

/** Whether dense samples of a cell's boundaries and interfaces find a condition or a value that its rules do not. */
function hidesFromSamples(
  { tree, rules }: Mesh,
  problem: Problem,
  cell: Cell,
  contacts: readonly Contact[],
  dense: Rules,
): boolean {
  // The rules of a finely faceted wall are dense enough already.
  const count = contacts.reduce((sum, { rule }) => sum + (rule?.weights.length ?? 0), 0);
  if (count > ((dense.faceDegree + 1) / 2) ** (problem.dimension - 1)) return false;
  return ownContacts(tree, cell, dense.faceDegree).some((contact, index) => {
    const ordinary = contacts[index];
    if (ordinary?.inside !== contact.inside || ordinary.outside !== contact.outside) return false;
    const seen = surfaceData(problem, ordinary, rules.face(ordinary));
    return surfaceData(problem, contact, dense.face(contact)).some(({ low, high }, datum) => {
      const expected = expectedRange(seen[datum], Math.max(-low, high));
      return low < expected.low || high > expected.high;
    });
  });
}

/** The range of each number that a contact's condition has, over the points of a rule. */
function surfaceData(problem: Problem, { inside, outside, boundary }: Contact, rule: SurfaceRule): Range[] {
  const jump = outside && inside.region < outside.region ? problem.jump(inside.region, outside.region) : undefined;
  const dataAt = (...place: Parameters<SurfaceField>): number[] => {
    if (boundary === undefined)
      return [jump?.value, jump?.flux, jump?.resistance].map((field) => field?.(...place) ?? 0);
    const { rank, a, value, imaginary } = problem.boundary(boundary, inside.region, ...place);
    return [rank, a, value, imaginary?.value ?? 0];
  };
  const { points, normals } = rule;
  const samples = Array.from(rule.weights, (_, p) => {
    const at = 3 * p;
    return dataAt(points[at], points[at + 1], points[at + 2], normals[at], normals[at + 1], normals[at + 2]);
  });
  return samples[0].map((_, datum) => rangeOf(samples.map((sample) => sample[datum])));
}
