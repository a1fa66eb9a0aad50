import { InputError, type TriangleMesh, type Triple } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "../api.js";
import { scannedSides } from "../scanned-sides.js";
import { type OwnShape, within } from "../solid.js";
import { closeGaps } from "./close-gaps.js";
import { orient } from "./orient.js";
import { insideEnds, pierce } from "./pierce.js";
import { type TriangleFoot, triangleFoot } from "./triangle-foot.js";
import { TriangleTree } from "./triangle-tree.js";
import { weld } from "./weld.js";
import { windingCounter } from "./winding.js";

/** The level is the signed distance up to this share of the shape's extent, and constant beyond. */
const BAND = 1 / 32;

/**
 * The solid that a closed surface of triangles bounds. Facets may be flipped, cracks and small holes are closed, and
 * bodies that overlap are united.
 * @throws InputError if the surface is open
 */
export function mesh(data: TriangleMesh): ShapeWithCrossings {
  checkMesh(data);
  const { surface, mergedVertices, filledHoles } = closeGaps(weld(data));
  if (surface.triangles.length < 12) throw new InputError("a closed surface needs at least 4 triangles with area");
  const isInside = orient(surface) ? (winding: number) => winding !== 0 : (winding: number) => winding % 2 !== 0;
  const tree = new TriangleTree(surface);
  const { bounds } = tree;
  const extent = Math.max(...bounds.map(([low, high]) => high - low));
  const band = BAND * extent;
  const rounding = 64 * Number.EPSILON * Math.max(...bounds.flat().map(Math.abs));
  const scan = (point: ArrayLike<number>, axis: number): number[] =>
    insideEnds(pierce(surface, tree, point, axis), isInside, rounding);
  const sides = scannedSides((y, z) => scan([0, y, z], 0));

  /** Of the facets that meet at the nearest point, the one that faces `axis` most squarely. */
  const nearest = (point: Triple, reach: number, axis = 0): TriangleFoot | undefined => {
    let best: TriangleFoot | undefined;
    const score = ({ distance, normal }: TriangleFoot): number => distance - rounding * Math.abs(normal[axis]);
    tree.near(point, reach, (triangle) => {
      const foot = triangleFoot(surface, triangle, point);
      if (foot && score(foot) < (best ? score(best) : reach)) best = foot;
      return best ? best.distance + 2 * rounding : reach;
    });
    return best;
  };
  const at = (x: number, y: number, z: number): number =>
    sides.at(x, y, z) * Math.max(nearest([x, y, z], band)?.distance ?? band, Number.MIN_VALUE);

  const shape: OwnShape = {
    dimension: 3,
    form: {
      kind: "mesh",
      surface,
      bounds,
      encloser(axis) {
        const windingAt = windingCounter(surface, tree, axis);
        return (point) => isInside(windingAt(point));
      },
    },
    sides,
    level: {
      at,
      line(out, xs, from, to, y, z) {
        for (let i = from; i < to; i++) out[i] = at(xs[i], y, z);
      },
      gradient(out, x, y, z) {
        const foot = nearest([x, y, z], band);
        if (!foot) return void out.fill(0, 0, 3);
        // Close to the surface, the offset's direction is lost to rounding.
        const near = 1e6 * rounding;
        const direction = foot.distance < near ? foot.normal : foot.offset.map((part) => part / foot.distance);
        const side = sides.at(x + 2 * near * direction[0], y + 2 * near * direction[1], z + 2 * near * direction[2]);
        out.set(direction.map((part) => (side < 0 ? -part : part)));
      },
    },
    crossings: (point, axis, from, to) => within(scan(point, axis), from, to),
    contacts: (point, axis, from, to) =>
      within(
        [
          ...new Set(
            pierce(surface, tree, point, axis)
              .flat()
              .map((hit) => hit.position),
          ),
        ],
        from,
        to,
      ),
    outward(out, x, y, z, axis, direction) {
      const { normal = [0, 0, 0] } = nearest([x, y, z], extent, axis) ?? {};
      out.set(normal.map((part) => (normal[axis] * direction < 0 ? -part : part)));
    },
    notices:
      mergedVertices + filledHoles > 0
        ? [
            {
              code: "mended-mesh",
              wording:
                "the mesh was not closed: {mergedVertices} vertices were merged across cracks, and {filledHoles} small holes filled",
              figures: { mergedVertices, filledHoles },
            },
          ]
        : [],
  };
  return shape;
}

function checkMesh({ vertices, triangles }: TriangleMesh): void {
  if (vertices.length % 3 !== 0 || triangles.length % 3 !== 0) {
    throw new InputError("a mesh needs three coordinates for each vertex, and three vertices for each triangle");
  }
  for (let corner = 0; corner < triangles.length; corner++) {
    const vertex = triangles[corner];
    if (
      Number.isInteger(vertex) &&
      Math.abs(vertices[3 * vertex]) + Math.abs(vertices[3 * vertex + 1]) + Math.abs(vertices[3 * vertex + 2]) < 1e100
    )
      continue;
    throw new InputError(`triangle ${Math.floor(corner / 3) + 1} has a vertex that is missing or not finite`);
  }
}
