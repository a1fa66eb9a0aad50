import { DOMAIN_SIDE, type SurfaceRule } from "@jumpgrid/core";
import { type Cell, type Contact, type Link, type Part, WALLS } from "./api.js";
import type { CellTree } from "./cell-tree.js";

/** Every contact of the leaves, with rules of the given degree. Those of leaves that have not changed are reused. */
export function contactsOf(tree: CellTree, leaves: readonly Cell[], degree: number): Contact[] {
  const all: Contact[] = [];
  for (const cell of leaves) {
    cell.ownContacts ??= ownContacts(tree, cell, degree);
    if (!cell.links || cell.links.some(({ upper }) => upper.children)) cell.links = linksOf(tree, cell, degree);
    for (const contact of cell.ownContacts) all.push(contact);
    for (const { contacts } of cell.links) for (const contact of contacts) all.push(contact);
  }
  return all;
}

/** The contacts within a cell, and on the sides of the box that are not periodic. */
export function ownContacts(tree: CellTree, cell: Cell, degree: number): Contact[] {
  const { cut, parts } = cell;
  if (parts.length === 0) return [];
  const contacts = (cut.isWhole ? [] : cut.walls(degree)).map(({ first, second, rule }) => {
    const boundary = parts[second] ? undefined : DOMAIN_SIDE;
    return createContact(parts[first], parts[second], WALLS, boundary, undefined, rule);
  });
  for (let side = 0; side < 2 * cut.box.length; side++) {
    if (!tree.isOnBox(cell, side) || tree.problem.periodic?.[side >> 1]) continue;
    const shares = cut.isWhole ? [{ first: 0, rule: undefined }] : cut.side(side, degree);
    for (const { first, rule } of shares)
      contacts.push(createContact(parts[first], undefined, side, side, undefined, rule));
  }
  return contacts;
}

function linksOf(tree: CellTree, lower: Cell, degree: number): Link[] {
  const links: Link[] = [];
  for (let axis = 0; axis < lower.cut.box.length; axis++) {
    for (const upper of tree.leavesAbove(lower, axis)) {
      const known = lower.links?.find((link) => link.upper === upper && link.axis === axis);
      links.push(known ?? { axis, upper, contacts: contactsBetween(tree, lower, upper, axis, degree) });
    }
  }
  return links;
}

function contactsBetween(tree: CellTree, lower: Cell, upper: Cell, axis: number, degree: number): Contact[] {
  if (lower.parts.length + upper.parts.length === 0) return [];
  const [low, high] = tree.problem.box[axis];
  const period = tree.isOnBox(lower, 2 * axis + 1) ? high - low : 0;
  const faces =
    lower.cut.isWhole && upper.cut.isWhole
      ? [{ first: 0, second: 0, rule: undefined }]
      : tree.cutter.between(lower.cut, upper.cut, axis, degree);
  return faces.map(({ first, second, rule }) => {
    const [below, above]: (Part | undefined)[] = [lower.parts[first], upper.parts[second]];
    const boundary = below && above ? undefined : DOMAIN_SIDE;
    const shiftBy = (along: number): number[] | undefined =>
      period && !boundary ? [0, 0, 0].with(axis, along) : undefined;
    if (below && !(above && above.region < below.region)) {
      return createContact(below, above, 2 * axis + 1, boundary, shiftBy(-period), rule);
    }
    const reversed = rule && seenFromAbove(rule, axis, upper.cut.box[axis][0]);
    return createContact(above!, below, 2 * axis, boundary, shiftBy(period), reversed);
  });
}

function seenFromAbove({ points, weights, normals }: SurfaceRule, axis: number, position: number): SurfaceRule {
  return {
    points: points.map((along, at) => (at % 3 === axis ? position : along)),
    weights,
    normals: normals.map((along) => -along),
  };
}

/** The smaller of the cells at a contact that has no rule of its own. Its side is the contact. */
export function smallerCell({ inside, outside }: Pick<Contact, "inside" | "outside">): Cell {
  return outside && outside.cell.level > inside.cell.level ? outside.cell : inside.cell;
}

function createContact(
  inside: Part,
  outside: Part | undefined,
  cellSide: number,
  boundary: number | undefined,
  shift: readonly number[] | undefined,
  rule: SurfaceRule | undefined,
): Contact {
  const area = rule
    ? rule.weights.reduce((sum, weight) => sum + weight, 0)
    : smallerCell({ inside, outside }).cut.box.reduce(
        (product, [low, high], axis) => (axis === cellSide >> 1 ? product : product * (high - low)),
        1,
      );
  return { inside, outside, cellSide, boundary, shift, area, rule, face: undefined };
}
