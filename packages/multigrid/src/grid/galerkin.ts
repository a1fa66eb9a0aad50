import type { Workspace } from "@jumpgrid/kernels";
import { galerkinKernels, type TransferData } from "@jumpgrid/kernels/internal";
import type { Coarsening } from "./coarsening.js";
import {
  type Axis,
  BOX,
  fillGhosts,
  foldGhosts,
  forwardOffsets,
  type Lattice,
  type Offset,
  strideOf,
} from "./lattice.js";
import type { Stencil } from "./level.js";
import { surroundingNodes } from "./parent-lines.js";

/** Where one fine position along an axis sits on the coarse axis. */
interface Seat {
  /** The position whose weights it uses: itself, unless it is a ghost. */
  readonly owner: number;
  /** The one or two coarse nodes that those weights belong to. */
  readonly parents: readonly number[];
}

/**
 * The couplings of PᵀAP, in the order of `forwardOffsets`. Box nodes count as rows here, which makes the product
 * symmetric on the whole lattice, so that only its forward half is formed. Their diagonal is never needed, for they
 * are interpolated from the box alone.
 */
export function galerkinCouplings(
  fine: Stencil,
  diagonal: Float64Array,
  { coarse, kept }: Coarsening,
  { parentStarts, parents, weights }: TransferData,
  workspace: Workspace,
): Float64Array[] {
  const { lattice } = fine;
  const [x, y, z] = lattice.axes;
  const [seatsX, seatsY, seatsZ] = lattice.axes.map((axis, a) => seats(axis, kept[a]));
  const couplings = forwardOffsets(coarse.dimension).map(() => workspace.vector(coarse.size));
  const kernels = galerkinKernels(workspace, {
    cells: seatsX.map((seat) => seat.parents[0]),
    from: firstRow(x),
    to: x.nodes - firstRow(x),
    weights,
    sources: [...fine.couplings, diagonal],
    targets: couplings,
    windows: 3 ** (lattice.dimension - 1),
  });
  const terms = fine.offsets.flatMap((offset, source) => [
    { offset, source, shift: 0, sign: 1 },
    { offset: offset.map((step) => 0 - step), source, shift: -strideOf(lattice, offset), sign: 1 },
  ]);
  terms.push({ offset: [0, 0, 0], source: fine.offsets.length, shift: 0, sign: -1 });
  // Windows are numbered by their coarse line's steps (dj, dk) from the first parent line, as centre + dj + 3·dk.
  const centre = (3 ** (lattice.dimension - 1) - 1) / 2;

  for (let k = firstRow(z); k < z.nodes - firstRow(z); k++) {
    for (let j = firstRow(y); j < y.nodes - firstRow(y); j++) {
      const line = j + y.nodes * k;
      const origin = centre - seatsY[j].parents[0] - 3 * seatsZ[k].parents[0];
      let filled = 0;
      for (const { offset, source, shift, sign } of terms) {
        if (!within(y, j + offset[1]) || !within(z, k + offset[2])) continue;
        const seatY = seatsY[j + offset[1]];
        const seatZ = seatsZ[k + offset[2]];
        let parent = parentStarts[seatY.owner + y.nodes * seatZ.owner];
        for (const coarseK of seatZ.parents) {
          for (const coarseJ of seatY.parents) {
            const window = origin + coarseJ + 3 * coarseK;
            // Lines before the first parent line lie in the backward half of every row.
            if (window >= centre) {
              if (!(filled & (1 << window))) kernels.clear(window);
              filled |= 1 << window;
              kernels.gather(window, source, line * x.nodes + shift, sign, parent, offset[0]);
            }
            parent++;
          }
        }
      }
      let parent = parentStarts[line];
      for (const coarseK of seatsZ[k].parents) {
        for (const coarseJ of seatsY[j].parents) {
          const own = origin + coarseJ + 3 * coarseK;
          for (let window = own; filled >> window; window++) {
            if (filled & (1 << window)) kernels.scatter(window, parent, 3 * (window - own) - 1, parents[parent]);
          }
          parent++;
        }
      }
    }
  }
  closeRings(coarse, couplings);
  return couplings;
}

function firstRow({ periodic }: Axis): number {
  return periodic ? 1 : 0;
}

function within({ nodes }: Axis, position: number): boolean {
  return position >= 0 && position < nodes;
}

/** The ghost past the end of a ring is node 1, one turn later. */
function seats({ periodic, nodes }: Axis, kept: readonly number[]): Seat[] {
  const result = surroundingNodes(kept).map((parents, owner) => ({ owner, parents }));
  if (periodic) result[nodes - 1] = { owner: 1, parents: result[1].parents.map((node) => node + kept.length - 2) };
  return result;
}

/** Joins the parts of each coupling that fell on ghosts, and removes the steps along any ring of a single node. */
function closeRings(lattice: Lattice, couplings: Float64Array[]): void {
  for (const along of couplings) {
    foldGhosts(lattice, along);
    fillGhosts(lattice, along);
  }
  const collapsed = lattice.axes.map(({ nodes, home }) => nodes === 3 && home[0] !== BOX);
  forwardOffsets(lattice.dimension).forEach((offset, d) => {
    if (!offset.some((step, axis) => step !== 0 && collapsed[axis])) return;
    const rest = offset.map((step, axis) => (collapsed[axis] ? 0 : step)) as unknown as Offset;
    const code = rest[0] + 3 * rest[1] + 9 * rest[2];
    if (code !== 0) {
      const target = couplings[Math.abs(code) - 1];
      const shift = Math.min(strideOf(lattice, rest), 0);
      for (let node = -shift; node < lattice.size; node++) target[node + shift] += couplings[d][node];
    }
    couplings[d].fill(0);
  });
}
