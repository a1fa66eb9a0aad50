import { InputError, type TriangleMesh } from "@jumpgrid/core";
import { linesOf } from "./text.js";

/** Reads the vertices and faces of a Wavefront OBJ file. A polygon becomes a fan of triangles. */
export function readObj(bytes: Uint8Array, file?: string): TriangleMesh {
  const vertices: number[] = [];
  const triangles: number[] = [];
  let carried = "";
  for (const line of linesOf(bytes, file)) {
    const text = carried + line.text.replace(/#.*/s, "");
    carried = text.endsWith("\\") ? `${text.slice(0, -1)} ` : "";
    if (carried) continue;
    const [keyword, ...words] = text.trim().split(/\s+/);
    if (keyword === "v") vertices.push(...line.point(words, 0));
    if (keyword !== "f") continue;
    const count = vertices.length / 3;
    const corners = words.map((word) => {
      const index = line.number(word.split("/")[0], "a face's vertex");
      if (Number.isInteger(index) && index !== 0 && Math.abs(index) <= count)
        return index > 0 ? index - 1 : count + index;
      throw line.error(`a face names vertex ${index}, but the vertices so far are 1 to ${count}`);
    });
    if (corners.length < 3) throw line.error(`a face needs at least 3 vertices, not ${corners.length}`);
    // Where a polygon is not convex, the triangles that overshoot it cancel in the winding number.
    for (let next = 2; next < corners.length; next++) triangles.push(corners[0], corners[next - 1], corners[next]);
  }
  if (triangles.length === 0) throw new InputError("the file has no faces", { file });
  return { vertices, triangles };
}
