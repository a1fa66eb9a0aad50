import { norm, toTriple } from "../surface/vectors.js";
import type { Divided } from "./faces.js";
import { heightOver } from "./loop.js";
import { nearestPortion } from "./rooms.js";

/** The pieces that are within about `reach` of a point: it is at most that far beyond each plane and wall round them. */
export function piecesNear({ root, rooms }: Divided, position: readonly number[], reach: number): number[] {
  const point = toTriple(position);
  const pieces = new Set<number>();
  const nodes = [root];
  for (const { fork, leaf } of nodes) {
    if (fork) {
      const height = heightOver(fork.plane, point);
      if (height <= reach) nodes.push(fork.below);
      if (height >= -reach) nodes.push(fork.above);
      continue;
    }
    const room = rooms[leaf!];
    let signs = 0;
    let certain = 0;
    room.walls.forEach((wall, bit) => {
      const value = wall.at(point);
      if (value < 0) signs |= 1 << bit;
      if (Math.abs(value) > reach * norm(wall.gradient(point))) certain |= 1 << bit;
    });
    const near = room.portions.filter((portion) => ((portion.signs ^ signs) & certain) === 0);
    for (const { piece } of near.length > 0 ? near : [nearestPortion(room, signs)]) pieces.add(piece);
  }
  return [...pieces];
}
