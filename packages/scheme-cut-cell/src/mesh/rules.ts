import type { QuadratureRule, SurfaceRule } from "@jumpgrid/core";
import type { Contact, Part } from "./api.js";
import { BoxRules } from "./box-rules.js";
import { smallerCell } from "./contacts.js";

/** About 100 MB of rules. */
const MOST_KEPT_POINTS = 3e6;

/** The quadrature of a mesh. A rule of an uncut cell holds only until the next is asked for. */
export class Rules {
  readonly #volumes: BoxRules;
  readonly #sides: BoxRules;
  /** An element's basis, block and load need the same rule in turn, and that of a curved part is costly. */
  readonly #kept = new Map<readonly Part[], QuadratureRule>();
  #keptPoints = 0;

  constructor(
    dimension: number,
    readonly volumeDegree: number,
    readonly faceDegree: number,
  ) {
    this.#volumes = new BoxRules(dimension, volumeDegree);
    this.#sides = new BoxRules(dimension, faceDegree);
  }

  volume(parts: readonly Part[]): QuadratureRule {
    const { cut } = parts[0].cell;
    if (parts.length === 1 && cut.isWhole) return this.#volumes.volume(cut.box);
    const known = this.#kept.get(parts);
    if (known) return known;
    const rule = joinRules(parts.map(({ cell, piece }) => cell.cut.volumeRule(piece, this.volumeDegree)));
    this.#keptPoints += rule.weights.length;
    if (this.#keptPoints <= MOST_KEPT_POINTS) this.#kept.set(parts, rule);
    return rule;
  }

  face(contact: Contact): SurfaceRule {
    if (contact.rule) return contact.rule;
    const [axis, end] = [contact.cellSide >> 1, contact.cellSide & 1];
    const position = contact.inside.cell.cut.box[axis][end];
    return this.#sides.section(smallerCell(contact).cut.box, axis, position, end ? 1 : -1);
  }

  forget(): void {
    this.#kept.clear();
    this.#keptPoints = 0;
  }
}

function joinRules(rules: readonly QuadratureRule[]): QuadratureRule {
  if (rules.length === 1) return rules[0];
  const count = rules.reduce((sum, { weights }) => sum + weights.length, 0);
  const joined = { points: new Float64Array(3 * count), weights: new Float64Array(count) };
  let start = 0;
  for (const { points, weights } of rules) {
    joined.points.set(points, 3 * start);
    joined.weights.set(weights, start);
    start += weights.length;
  }
  return joined;
}
