import type { Problem, SurfaceField } from "@jumpgrid/core";
import type { SurfacePoint } from "@jumpgrid/geometry";
import { type Site, sourceJump } from "../assembly/sites.js";
import { jetPlaces } from "../jets/index.js";

/** The step of the differences, as a share of a cell. It keeps truncation and rounding far below the scheme's error. */
const STEP = 1 / 16;
// prettier-ignore
const SURFACE_DIRECTIONS = [[1, 0], [0, 1], [1, 1]];

/**
 * A site's jump data by central differences on points of the interface that are found once. A time step then costs
 * eight evaluations for each irregular node in 2D.
 */
export class JumpSampler {
  private readonly step: number;
  /** Behind and ahead of the site along each tangent, and in 3D along their sum. */
  private readonly pairs: SurfacePoint[][];

  constructor(
    private readonly site: Site,
    cellSize: number,
  ) {
    const { patch } = site;
    const bending = Math.max(...site.frame.bending.flatMap((row) => Array.from(row, Math.abs)));
    this.step = STEP * Math.min(cellSize, 1 / bending);
    this.pairs = (patch.tangents.length === 1 ? [[1]] : SURFACE_DIRECTIONS).map((direction) =>
      [-this.step, this.step].map((step) => {
        const offsets = direction.map((entry) => step * entry);
        return (patch.smooth && patch.pointAt(offsets)) || onTangentPlane(site, offsets);
      }),
    );
  }

  sample(problem: Problem, data: Float64Array): void {
    const { patch, frame, inside, outside } = this.site;
    const places = jetPlaces(frame.dimension);
    const { value, flux } = problem.jump(inside, outside);
    const step = this.step;
    data[0] = valueAt(value, patch);
    data[places.normal] = valueAt(flux, patch);
    data[places.normalNormal] = sourceJump(this.site, problem);
    // Along the sum of the tangents, the second derivative is those along each plus twice the mixed one.
    let unmixed = 0;
    for (let a = 0; a < this.pairs.length; a++) {
      const [behind, ahead] = this.pairs[a];
      const before = valueAt(value, behind);
      const after = valueAt(value, ahead);
      const second = (before - 2 * data[0] + after) / (step * step);
      if (a === 2) {
        data[places.tangentTangent[0][1]] = (second - unmixed) / 2;
      } else {
        data[places.tangent[a]] = (after - before) / (2 * step);
        data[places.normalTangent[a]] = (valueAt(flux, ahead) - valueAt(flux, behind)) / (2 * step);
        data[places.tangentTangent[a][a]] = second;
        unmixed += second;
      }
    }
  }
}

function valueAt(field: SurfaceField, { point, normal }: SurfacePoint): number {
  return field(point[0], point[1], point[2], normal[0], normal[1], normal[2]);
}

function onTangentPlane({ patch: { point, normal, tangents } }: Site, offsets: readonly number[]): SurfacePoint {
  const along = (axis: number): number =>
    tangents.reduce((sum, tangent, a) => sum + offsets[a] * tangent[axis], point[axis]);
  return { point: [along(0), along(1), along(2)], normal };
}
