import type { Triple } from "@jumpgrid/core";
import { type RectangularMatrix, SparseBuilder } from "@jumpgrid/linalg";
import { isInBox, moved, nodeAt, ROUNDING } from "../lattice.js";
import type { Level } from "../level.js";
import { FullWeighting } from "./full-weighting.js";

/** Weights on the residuals of fine ghosts. */
type Shares = [ghost: number, share: number][];

/** Steps along grid edges within which the continuation must meet a ghost. */
const LONGEST_PATH = 5;

/** Restricts the residuals of each region's equation, and those of each kind of ghost, apart (Section 4.2.4). */
export function restriction(fine: Level, coarse: Level): RectangularMatrix {
  const { numbering } = fine;
  const { ghosts, firstInterior, spans, size } = coarse.numbering;
  const stencil = new FullWeighting(numbering.grid, coarse.numbering.grid);
  const { offsets, centre, weights } = stencil;
  const builder = new SparseBuilder(numbering.size, offsets.length * size);

  ghosts.forEach(({ at }, ghost) => {
    stencil.place(...at);
    const continued = continuation(fine, coarse, ghost);
    const shares = offsets.map((_, n) => continued(stencil.node(n)));
    stencil.weigh(shares.reduce((mask, list, n) => (list.length > 0 ? mask | (1 << n) : mask), 0));
    shares.forEach((list, n) => {
      if (weights[n] !== 0) for (const [source, share] of list) builder.add(source, weights[n] * share);
    });
    builder.endRow();
  });
  // A sweep leaves no residual at the box's Dirichlet nodes.
  for (let unknown = ghosts.length; unknown < firstInterior; unknown++) builder.endRow();

  const sources = new Int32Array(offsets.length);
  for (const { region, from, to, j, k } of spans) {
    for (let i = from; i < to; i++) {
      stencil.place(i, j, k);
      let available = 0;
      for (let n = 0; n < offsets.length; n++) {
        const offset = offsets[n];
        sources[n] = numbering.find(region, centre[0] + offset[0], centre[1] + offset[1], centre[2] + offset[2]);
        if (sources[n] >= numbering.firstInterior) available |= 1 << n;
      }
      stencil.weigh(available);
      for (let n = 0; n < offsets.length; n++) if (weights[n] !== 0) builder.add(sources[n], weights[n]);
      builder.endRow();
    }
  }
  return builder.build();
}

/**
 * For one coarse ghost, the residuals of the fine ghosts of its kind, continued away from their region: the steady
 * state of (42) by upwind differences, along the coarse ghost's normal. A node that they do not reach has no shares.
 */
function continuation(fine: Level, coarse: Level, ghost: number): (at: Triple) => Shares {
  const { numbering } = fine;
  const { grid, ghosts } = numbering;
  const { region, across, face, outward } = coarse.numbering.ghosts[ghost];
  const axes = [0, 1, 2].filter((axis) => Math.abs(outward[axis]) > ROUNDING);
  const known = new Map<number, Shares>();

  const sharesAt = (at: Triple, steps: number): Shares => {
    const unknown = numbering.at(region, at);
    if (unknown >= 0) {
      const isAlike = fine.conditions[unknown] === coarse.conditions[ghost];
      return isAlike && ghosts[unknown].across === across && ghosts[unknown].face === face ? [[unknown, 1]] : [];
    }
    if (steps === 0 || !isInBox(grid, at)) return [];
    let shares = known.get(nodeAt(grid, at));
    if (!shares) known.set(nodeAt(grid, at), (shares = upwindMean(at, steps)));
    return shares;
  };
  const upwindMean = (at: Triple, steps: number): Shares => {
    const shares: Shares = [];
    let total = 0;
    for (const axis of axes) {
      const speed = Math.abs(outward[axis]) / grid.spacing[axis];
      for (const [source, share] of sharesAt(moved(at, axis, -Math.sign(outward[axis])), steps - 1)) {
        const entry = shares.find((other) => other[0] === source);
        if (entry) entry[1] += speed * share;
        else shares.push([source, speed * share]);
        total += speed * share;
      }
    }
    for (const entry of shares) entry[1] /= total;
    return shares;
  };
  return (at) => sharesAt(at, LONGEST_PATH);
}
