import { type Field, type Grid, InputError, isConstant, type Monitor, type Problem } from "@jumpgrid/core";
import { createCutter } from "@jumpgrid/geometry";
import { Bases } from "../basis/bases.js";
import type { Contact, Element, Face, Part } from "./api.js";
import { CellTree, widthOf } from "./cell-tree.js";
import { contactsOf } from "./contacts.js";
import { Rules } from "./rules.js";
import { hostsOfSlivers } from "./slivers.js";
import { Space, type SpaceMesh } from "./space.js";

export interface MeshOptions {
  readonly degree: number;
  /** The relative error allowed in the rules of curved walls. */
  readonly tolerance?: number;
  /** Fields beyond the problem's own that will be integrated. */
  readonly fields?: readonly Field[];
  readonly monitor?: Monitor;
}

/** Cells between two looks at the monitor. */
export const BETWEEN_REPORTS = 256;

/** A tree of cut cells that can be refined, and that gives a space for its present leaves. */
export class Mesh implements SpaceMesh {
  /** With one more point along each line, for a second opinion on rough data. */
  readonly finerRules: Rules;

  static async create(problem: Problem, grid: Grid, options: MeshOptions): Promise<Mesh> {
    const { degree, tolerance, fields = [], monitor } = options;
    const { dimension } = problem;
    const cutter = createCutter(problem, { tolerance });
    const tree = new CellTree(problem, grid, cutter, await cutter.cutGrid(grid, monitor));
    if (tree.roots.every(({ parts }) => parts.length === 0)) {
      throw new InputError("no part of the domain lies within the box", { key: "domain" });
    }
    // With only degree + 1 points along a line, any data would look like a polynomial of the space.
    const [exact, oversampled] = [2 * degree + 1, 2 * degree + 3];
    const isUniform = hasConstantFields(problem) && fields.every(isConstant);
    const rules = new Rules(dimension, isUniform ? exact : oversampled, dimension === 2 ? oversampled : exact);
    return new Mesh(problem, tree, Bases.of(dimension, degree), rules);
  }

  private constructor(
    readonly problem: Problem,
    readonly tree: CellTree,
    readonly bases: Bases,
    readonly rules: Rules,
  ) {
    this.finerRules = new Rules(problem.dimension, rules.volumeDegree + 2, rules.faceDegree);
  }

  /** The elements and faces of the present leaves. Those that have not changed are the objects that they were. */
  async space(monitor?: Monitor): Promise<Space> {
    const leaves = this.tree.leaves();
    const contacts: Contact[] = [];
    for (let from = 0; from < leaves.length; from += BETWEEN_REPORTS) {
      await monitor?.("faces", from / leaves.length);
      const batch = leaves.slice(from, from + BETWEEN_REPORTS);
      for (const contact of contactsOf(this.tree, batch, this.rules.faceDegree)) contacts.push(contact);
    }
    const hosts = hostsOfSlivers(contacts);
    const guests = new Map<Part, Part[]>();
    for (const [sliver, host] of hosts) guests.set(host, [...(guests.get(host) ?? []), sliver]);

    this.rules.forget();
    this.finerRules.forget();
    const elements: Element[] = [];
    for (const [number, { parts }] of leaves.entries()) {
      if (number % BETWEEN_REPORTS === 0) await monitor?.("elements", number / leaves.length);
      for (const part of parts) if (!hosts.has(part)) elements.push(this.elementOf(part, guests.get(part)));
    }
    const faces = contacts.filter((contact) => !isWithinElement(contact)).map(faceOf);
    return new Space(this, ++this.tree.generation, leaves, elements, faces);
  }

  /** The element of a part and the slivers that join it. It is made only once. */
  elementOf(host: Part, slivers: readonly Part[] = []): Element {
    const known = host.element;
    const isSame = known?.parts[0] === host && known.parts.length === 1 + slivers.length;
    if (isSame && slivers.every((sliver) => sliver.element === known)) return known;
    const parts = [host, ...slivers];
    const { box, isWhole } = host.cell.cut;
    const isBox = isWhole && slivers.length === 0;
    const rule = isBox ? undefined : this.rules.volume(parts);
    const basis = rule ? this.bases.ofRule(rule, box) : this.bases.ofBox(box);
    const element: Element = {
      parts,
      region: host.region,
      volume: rule ? rule.weights.reduce((sum, weight) => sum + weight) : host.volume,
      width: widthOf(host.cell),
      isBox,
      basis,
      innerPoint: rule ? heaviestPoint(rule.points, rule.weights) : basis.frame,
    };
    for (const part of parts) part.element = element;
    return element;
  }
}

export function hasConstantFields({ regions }: Problem): boolean {
  const fields = regions.flatMap(({ material }) => Object.values(material).flat(2));
  return fields.every((field?: Field) => !field || isConstant(field));
}

function isWithinElement({ inside, outside, shift }: Contact): boolean {
  return inside.element === outside?.element && !shift;
}

function faceOf(contact: Contact): Face {
  const [inside, outside] = [contact.inside.element!, contact.outside?.element];
  if (contact.face?.inside !== inside || contact.face.outside !== outside) contact.face = { contact, inside, outside };
  return contact.face;
}

function heaviestPoint(points: Float64Array, weights: Float64Array): number[] {
  let best = 0;
  for (let p = 1; p < weights.length; p++) if (weights[p] > weights[best]) best = p;
  return [points[3 * best], points[3 * best + 1], points[3 * best + 2]];
}
