import type { Box } from "@jumpgrid/core";
import { type Facet, facetOf } from "./facets.js";
import type { ImageForm } from "./form.js";
import { AXES, type Plane, sectionOf } from "./loop.js";

/** The first and last index, along each of three axes, of the pixels that meet a box. */
function windowOf({ indexOf }: ImageForm, box: Box): number[][] {
  return [0, 1, 2].map((axis) => (axis < box.length ? box[axis].map((end) => indexOf(axis, end)) : [0, 0]));
}

/** Whether all the pixels in a box belong to the shape or none do; absent if they differ. */
export function imageContains(image: ImageForm, box: Box): boolean | undefined {
  const { chosen, counts } = image;
  const [xs, ys, zs] = windowOf(image, box);
  const first = chosen[xs[0] + counts[0] * (ys[0] + counts[1] * zs[0])];
  for (let k = zs[0]; k <= zs[1]; k++) {
    for (let j = ys[0]; j <= ys[1]; j++) {
      const start = counts[0] * (j + counts[1] * k);
      for (let i = xs[0]; i <= xs[1]; i++) if (chosen[start + i] !== first) return undefined;
    }
  }
  return first === 1;
}

/** The faces between unlike pixels within a box. */
export function pixelFacets(image: ImageForm, box: Box, contact: number): Facet[] {
  const { chosen, counts, face } = image;
  const window = windowOf(image, box);
  const [xs, ys, zs] = window;
  const strides = [1, counts[0], counts[0] * counts[1]];
  const planes: Plane[][] = box.map(() => []);
  const facetBelow = (indices: readonly number[], axis: number): Facet => {
    const pixel: Box = box.map((_, own) => [face(own, indices[own]), face(own, indices[own] + 1)]);
    const offset = pixel[axis][0];
    const plane = (planes[axis][indices[axis] - window[axis][0]] ??= { normal: AXES[axis], offset });
    return facetOf(sectionOf(pixel, axis, offset), plane, contact, box.length);
  };
  const facets: Facet[] = [];
  for (let k = zs[0]; k <= zs[1]; k++) {
    for (let j = ys[0]; j <= ys[1]; j++) {
      for (let i = xs[0]; i <= xs[1]; i++) {
        const indices = [i, j, k];
        const at = i + strides[1] * j + strides[2] * k;
        for (let axis = 0; axis < box.length; axis++) {
          const isFace = indices[axis] > window[axis][0] && chosen[at] !== chosen[at - strides[axis]];
          if (isFace) facets.push(facetBelow(indices, axis));
        }
      }
    }
  }
  return facets;
}
