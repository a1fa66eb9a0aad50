import type { Sampler } from "../solid.js";
import type { Facet } from "./facets.js";
import type { MeshForm } from "./form.js";
import { measureOf } from "./loop.js";

/** Tells the side of a point that is off a mesh's surface, by a ray along the axis that meets the fewest facets. */
export function meshSides({ encloser, bounds }: MeshForm, facets: readonly Facet[]): Pick<Sampler, "at"> {
  // The mean number of hits is the shadows' area over that of the bounds, and so goes with this product.
  const hits = bounds.map(([low, high], axis) => {
    const shadows = facets.reduce((sum, { loop, plane }) => sum + measureOf(loop) * Math.abs(plane.normal[axis]), 0);
    return shadows * (high - low);
  });
  const encloses = encloser(hits.indexOf(Math.min(...hits)));
  return { at: (x, y, z) => (encloses([x, y, z]) ? -1 : 1) };
}
