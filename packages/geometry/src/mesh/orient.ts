import { areaOf, forEachEdge, nextCorner, type Surface } from "./weld.js";

/**
 * Turns triangles over so that neighbours agree. Each sheet keeps the sense that most of its area had, which tells a
 * cavity from a body inside a body. Returns whether the result has a winding number: every edge is run both ways alike.
 */
export function orient(surface: Surface): boolean {
  const { triangles } = surface;
  const count = triangles.length / 3;
  const twins = new Int32Array(triangles.length).fill(-1);
  forEachEdge(surface, (corners) => {
    if (corners.length === 2) [twins[corners[0]], twins[corners[1]]] = [corners[1], corners[0]];
  });

  const senses = new Int8Array(count);
  for (let seed = 0; seed < count; seed++) {
    if (senses[seed] !== 0) continue;
    const sheet = [seed];
    senses[seed] = 1;
    let vote = 0;
    for (const triangle of sheet) {
      vote += senses[triangle] * areaOf(surface, triangle, triangle + 1);
      for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        const neighbour = Math.floor(twins[corner] / 3);
        if (neighbour < 0 || senses[neighbour] !== 0) continue;
        senses[neighbour] = triangles[corner] === triangles[twins[corner]] ? -senses[triangle] : senses[triangle];
        sheet.push(neighbour);
      }
    }
    if (vote < 0) for (const triangle of sheet) senses[triangle] *= -1;
  }
  senses.forEach((sense, t) => {
    if (sense < 0) [triangles[3 * t], triangles[3 * t + 1]] = [triangles[3 * t + 1], triangles[3 * t]];
  });

  let balanced = true;
  forEachEdge(surface, (corners) => {
    balanced &&=
      corners.reduce((sum, corner) => sum + Math.sign(triangles[corner] - triangles[nextCorner(corner)]), 0) === 0;
  });
  return balanced;
}
