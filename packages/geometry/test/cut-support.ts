import { type Box, createGrid, type Dimension, type QuadratureRule, type Region, type Shape } from "@jumpgrid/core";
import { BEYOND, createCutter, type CutCell, type Cutter, mesh, type PieceFace } from "../src/index.js";

export interface Setup {
  readonly domain?: Shape;
  readonly tolerance?: number;
  /** The degree of the rules. Default 4. */
  readonly degree?: number;
}

export function cutterOf(shapes: Shape[], box: Box, { domain, tolerance }: Setup = {}): Cutter {
  const regions = [...shapes.map((shape) => ({ shape })), {}] as Region[];
  return createCutter({ dimension: box.length as Dimension, box, regions, domain }, { tolerance });
}

export function total({ weights }: QuadratureRule): number {
  return weights.reduce((sum, weight) => sum + weight, 0);
}

export function seeded(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** A face as one of its two cells sees it: `sense` is 1 if its normals point out of the piece. */
export interface Outlet {
  readonly piece: number;
  readonly face: PieceFace;
  readonly sense: number;
}

export function outletsOf(faces: PieceFace[], as: "first" | "second"): Outlet[] {
  return faces.map((face) => ({ piece: face[as], face, sense: as === "first" ? 1 : -1 }));
}

export function sidesOf(cell: CutCell, degree: number, except = -1): Outlet[] {
  const sides = [...Array(2 * cell.box.length).keys()].filter((side) => side !== except);
  return outletsOf(
    sides.flatMap((side) => cell.side(side, degree)),
    "first",
  );
}

/**
 * The worst breach of ∫ ∇f = ∮ f n over the pieces of a cell, as a share of a side's area. The function
 * f = (1 + a·ξ)^degree, with ξ from −1 to 1 across the cell, has every monomial up to that degree, and is at most 1.
 */
export function divergenceError(cell: CutCell, degree: number, sides: Outlet[] = sidesOf(cell, degree)): number {
  const { box } = cell;
  const widths = box.map(([low, high]) => high - low);
  const lean = [0.5, -0.3, 0.4].slice(0, box.length);
  const largest = lean.reduce((sum, part) => sum + Math.abs(part), 0.1);
  const linear = (points: Float64Array, at: number): number => {
    let sum = 0.1;
    for (let axis = 0; axis < box.length; axis++) {
      sum += lean[axis] * ((2 * (points[3 * at + axis] - box[axis][0])) / widths[axis] - 1);
    }
    return sum / largest;
  };
  const balances = cell.pieces.map((_, piece) => {
    const { points, weights } = cell.volumeRule(piece, degree - 1);
    const integral = weights.reduce((sum, weight, at) => sum + weight * degree * linear(points, at) ** (degree - 1), 0);
    return lean.map((part, axis) => (-2 * part * integral) / (largest * widths[axis]));
  });
  const constants = cell.pieces.map(() => lean.map(() => 0));
  const walls = cell.walls(degree);
  for (const { piece, face, sense } of [...outletsOf(walls, "first"), ...outletsOf(walls, "second"), ...sides]) {
    if (piece === BEYOND) continue;
    const { points, weights, normals } = face.rule;
    weights.forEach((weight, at) => {
      const value = linear(points, at) ** degree;
      for (let axis = 0; axis < box.length; axis++) {
        balances[piece][axis] += sense * weight * value * normals[3 * at + axis];
        constants[piece][axis] += sense * weight * normals[3 * at + axis];
      }
    });
  }
  const area = Math.max(...widths) ** (box.length - 1);
  return Math.max(0, ...[...balances, ...constants].flat().map(Math.abs)) / area;
}

export interface Tally {
  readonly cells: CutCell[];
  /** By region. */
  readonly volumes: number[];
  /** By pair of regions, such as "0|1" or "0|void", with the faces between cells. */
  readonly areas: Record<string, number>;
  readonly divergence: number;
  readonly doubts: number;
}

/** Cuts a grid, and checks each piece against its walls and the faces that it shares with its neighbours. */
export async function tally(shapes: Shape[], box: Box, count: number, setup: Setup = {}): Promise<Tally> {
  const { degree = 4 } = setup;
  const cutter = cutterOf(shapes, box, setup);
  const cells = await cutter.cutGrid(createGrid(box, count));
  const volumes = new Array<number>(shapes.length + 1).fill(0);
  const areas: Record<string, number> = {};
  const addArea = (lower: CutCell, upper: CutCell, { first, second, rule }: PieceFace): void => {
    const pair = [lower.pieces[first]?.region ?? "void", upper.pieces[second]?.region ?? "void"].sort();
    if (pair[0] !== pair[1]) areas[pair.join("|")] = (areas[pair.join("|")] ?? 0) + total(rule);
  };
  const outlets = cells.map((): Outlet[] => []);
  let divergence = 0;
  cells.forEach((cell, index) => {
    for (const { region, volume } of cell.pieces) volumes[region] += volume;
    for (const face of cell.walls(degree)) addArea(cell, cell, face);
    for (const axis of box.keys()) {
      const stride = count ** axis;
      const rank = Math.floor(index / stride) % count;
      if (rank === 0) outlets[index].push(...outletsOf(cell.side(2 * axis, degree), "first"));
      if (rank === count - 1) {
        outlets[index].push(...outletsOf(cell.side(2 * axis + 1, degree), "first"));
        continue;
      }
      const faces = cutter.between(cell, cells[index + stride], axis, degree);
      for (const face of faces) addArea(cell, cells[index + stride], face);
      outlets[index].push(...outletsOf(faces, "first"));
      outlets[index + stride].push(...outletsOf(faces, "second"));
    }
    if (!cell.isWhole) divergence = Math.max(divergence, divergenceError(cell, degree, outlets[index]));
    outlets[index] = [];
  });
  return { cells, volumes, areas, divergence, doubts: cells.reduce((sum, cell) => sum + cell.doubts.length, 0) };
}

export type Motion = (point: number[]) => number[];

export function randomRotation(random: () => number): Motion {
  const angles = [0, 1, 2].map(() => 2 * Math.PI * random());
  return (point) =>
    angles.reduce((turned, angle, axis) => {
      const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
      const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
      return turned.with(u, cosine * turned[u] - sine * turned[v]).with(v, sine * turned[u] + cosine * turned[v]);
    }, point);
}

/** One mesh of bricks, each face divided into `parts`² squares. */
export function brickMesh(bricks: Box[], move: Motion = (point) => point, parts = 1): Shape {
  const vertices: number[] = [];
  for (const brick of bricks) {
    const place = (axis: number, step: number): number =>
      step === parts ? brick[axis][1] : brick[axis][0] + ((brick[axis][1] - brick[axis][0]) * step) / parts;
    for (let side = 0; side < 6; side++) {
      const [axis, u, v] = [0, 1, 2].map((turn) => ((side >> 1) + turn) % 3);
      const corners = side & 1 ? [0, 1, 3, 0, 3, 2] : [0, 3, 1, 0, 2, 3];
      for (let square = 0; square < parts ** 2; square++) {
        for (const bits of corners) {
          const point = [0, 0, 0];
          point[axis] = brick[axis][side & 1];
          point[u] = place(u, (square % parts) + (bits & 1));
          point[v] = place(v, Math.floor(square / parts) + (bits >> 1));
          vertices.push(...move(point));
        }
      }
    }
  }
  const triangles = Uint32Array.from({ length: vertices.length / 3 }, (_, corner) => corner);
  return mesh({ vertices: Float64Array.from(vertices), triangles });
}
