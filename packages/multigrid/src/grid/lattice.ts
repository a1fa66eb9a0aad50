/** The nodes of one level along one axis. */
export interface Axis {
  readonly nodes: number;
  readonly periodic: boolean;
  /** The unknown that each position stands for: itself, the far end of the ring for a ghost, or `BOX`. */
  readonly home: Int32Array;
  /** Lengths of the distinct cells, in cells of the finest level. */
  readonly widths: readonly number[];
}

/** The nodes of one level. An axis beyond the dimension has a single node. */
export interface Lattice {
  readonly dimension: number;
  readonly axes: readonly Axis[];
  readonly size: number;
  /** The lines along x that hold unknowns, numbered j + ny·k. */
  readonly lines: readonly number[];
  readonly unknowns: number;
  /** Pairs of nodes: a ghost, and the node it mirrors. */
  readonly ghosts: Int32Array;
}

export type Offset = readonly [number, number, number];

export const BOX = -1;

export function createAxis(widths: readonly number[], periodic: boolean): Axis {
  const nodes = widths.length + (periodic ? 2 : 1);
  const home = Int32Array.from({ length: nodes }, (_, i) => i);
  if (nodes > 1) {
    home[0] = periodic ? nodes - 2 : BOX;
    home[nodes - 1] = periodic ? 1 : BOX;
  }
  return { nodes, periodic, home, widths };
}

export function createLattice(axes: readonly Axis[]): Lattice {
  const [x, y, z] = axes;
  const mirror = ({ home }: Axis, i: number): number => (home[i] === BOX ? i : home[i]);
  const lines: number[] = [];
  const ghosts: number[] = [];
  for (let k = 0, line = 0; k < z.nodes; k++) {
    for (let j = 0; j < y.nodes; j++, line++) {
      if (y.home[j] === j && z.home[k] === k) lines.push(line);
      const image = mirror(y, j) + y.nodes * mirror(z, k);
      if (image === line && !x.periodic) continue;
      const step = image === line ? x.nodes - 1 : 1;
      for (let i = 0; i < x.nodes; i += step) ghosts.push(line * x.nodes + i, image * x.nodes + mirror(x, i));
    }
  }
  return {
    dimension: axes.filter((axis) => axis.nodes > 1).length,
    axes,
    size: x.nodes * y.nodes * z.nodes,
    lines,
    unknowns: lines.length * (x.nodes - 2),
    ghosts: Int32Array.from(ghosts),
  };
}

export function strideOf({ axes: [x, y] }: Lattice, [di, dj, dk]: Offset): number {
  return di + x.nodes * (dj + y.nodes * dk);
}

/** One of each opposite pair among a node's 3^dimension − 1 neighbours, starting with the next along x. */
export function forwardOffsets(dimension: number): Offset[] {
  return Array.from({ length: (3 ** dimension - 1) / 2 }, (_, n) => {
    const code = 14 + n;
    return [(code % 3) - 1, (Math.floor(code / 3) % 3) - 1, Math.floor(code / 9) - 1];
  });
}

export function fillGhosts({ ghosts }: Lattice, vector: Float64Array): void {
  for (let g = 0; g < ghosts.length; g += 2) vector[ghosts[g]] = vector[ghosts[g + 1]];
}

/** The transpose of `fillGhosts`. */
export function foldGhosts({ ghosts }: Lattice, vector: Float64Array): void {
  for (let g = 0; g < ghosts.length; g += 2) vector[ghosts[g + 1]] += vector[ghosts[g]];
}

export function clearGhosts({ ghosts }: Lattice, vector: Float64Array): void {
  for (let g = 0; g < ghosts.length; g += 2) vector[ghosts[g]] = 0;
}

export function clearOuterLines({ lines, axes: [{ nodes: width }] }: Lattice, vector: Float64Array): void {
  let end = 0;
  for (const line of lines) {
    if (end < line * width) vector.fill(0, end, line * width);
    end = (line + 1) * width;
  }
  vector.fill(0, end);
}
