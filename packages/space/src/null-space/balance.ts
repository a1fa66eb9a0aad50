// On a singular part, a solution exists only if the data balance: the source and the inflow, less the flux jumps, sum
// to 0. Data that balance exactly still miss on a grid, by the discretisation error. This tells the two apart.
import { InputError, type Notice, sentenceOf } from "@jumpgrid/core";

/** On a part this many cells wide the data may be unresolved, so a scheme of order p may miss by (16/width)ᵖ. */
const UNRESOLVED_WIDTH = 16;
/** The share of the data that is always allowed: a kink in the source spoils the order, but is no mistake. */
const ALWAYS_ALLOWED = 1e-3;
/** The most that is allowed on a part many cells wide, whatever the order. */
const MOST_IF_WIDE = 0.1;
/** On a narrow part, the data within this many cells of the boundary may be missed outright: a share of 1.5/width. */
const BOUNDARY_CELLS = 1.5;
/** The most that is ever allowed. A source of one sign with no outflow has a share of 1, and must be refused. */
const MOST_IF_NARROW = 0.5;
/** The `width` of a strip two nodes across, and a margin. */
const NARROW_WIDTH = 4.5;

const LISTED_PARTS = 4;

/** How far the data of one singular part are from balance. */
export interface Imbalance {
  /** The integral of the uniform source that was removed: its real part and, in a complex problem, its imaginary part. */
  readonly integral: readonly number[];
  /** Its size, as a share of that of the data. */
  readonly share: number;
  /** The cells across the part, which may be far fewer than across the box. */
  readonly width: number;
  /** The order at which the scheme's imbalance falls with the cell width. */
  readonly order: number;
  /** In place of the share that width and order explain. */
  readonly allowed?: number;
  /** A point in the part, if it lies in a curved domain. */
  readonly at?: readonly number[];
  /** Whether the domain has other parts. Default: false. */
  readonly isOneOfSeveral?: boolean;
}

/** The largest imbalance, as a share of the data, that the discretisation error explains. */
function allowedShare(width: number, order: number): number {
  const expected = Math.max((UNRESOLVED_WIDTH / width) ** order, ALWAYS_ALLOWED);
  const most = Math.max(MOST_IF_WIDE, Math.min(BOUNDARY_CELLS / width, MOST_IF_NARROW));
  return Math.min(expected, most);
}

/** Throws an `InputError` for an imbalance that the grid does not explain, and otherwise gives "zero-mean" notices. */
export function judgeBalances(parts: readonly Imbalance[]): Notice[] {
  const notices = parts.map(judgeBalance);
  if (parts.length <= LISTED_PARTS) return notices;
  const wording = "{parts} more parts were given zero mean";
  const rest = { code: "zero-mean", wording, figures: { parts: parts.length - LISTED_PARTS } };
  return [...notices.slice(0, LISTED_PARTS), rest];
}

function judgeBalance(part: Imbalance): Notice {
  const { integral, share, width, order, at, isOneOfSeveral = false, allowed = allowedShare(width, order) } = part;
  const [real, imaginary] = integral.map((value) => Number(value.toPrecision(3)));
  const isComplex = integral.length > 1;
  const isNarrow = at !== undefined && width < NARROW_WIDTH;
  const values = {
    code: "zero-mean",
    ...((isNarrow || isOneOfSeveral) && { at }),
    figures: { imbalance: real, ...(isComplex && { imaginary: Math.abs(imaginary) }), percent: 100 * share },
  };
  const imbalance = `{imbalance}${isComplex ? ` ${imaginary < 0 ? "-" : "+"} {imaginary}i` : ""} ({percent:2}% of the data)`;
  const where = isOneOfSeveral ? "the part of the domain at {at}" : "the domain";
  const doubt =
    ". The grid may not resolve the domain near {at}" +
    (isNarrow ? ", where it is only a cell or two wide" : "") +
    (isOneOfSeveral ? ": a neck thinner than a cell can cut a part off" : "");
  if (share > allowed) {
    const wording =
      `the data are incompatible, with an imbalance of ${imbalance}: ${where} has no Dirichlet or Robin condition ` +
      "and no reaction, so the integral of the source and the inflow through the boundary, less the flux jumps, " +
      "must sum to 0 (in a weighted sense, with convection or flux weights). If they do, state a discontinuous " +
      "source as an interface, or refine the grid" +
      (isNarrow || isOneOfSeveral ? doubt : "");
    throw new InputError(sentenceOf({ ...values, wording }));
  }
  const wording =
    `the solution is fixed only up to a constant on ${where}, so the one with zero mean is returned; ` +
    `an imbalance of ${imbalance} was removed from the source${isNarrow ? doubt : ""}`;
  return { ...values, wording };
}
