// Σ over axes and five nodes k of (second[k] + drift[i]·slope[k])·x[i + offset[k]], plus reaction[i]·x[i].
// A stencil is five byte offsets padded to 24 bytes, then five `second` and five `slope` weights.

const SECOND: usize = 24;
const SLOPE: usize = 64;
const STENCIL: usize = 104;

/** Subtracts one axis's terms from `count` entries of `out`. It may touch one entry more. */
function subtractAxis(stencil: usize, drift: usize, x: usize, out: usize, count: usize): void {
  const x0 = x + load<i32>(stencil);
  const x1 = x + load<i32>(stencil, 4);
  const x2 = x + load<i32>(stencil, 8);
  const x3 = x + load<i32>(stencil, 12);
  const x4 = x + load<i32>(stencil, 16);
  for (let at: usize = 0; at < count << 3; at += 16) {
    const u0 = v128.load(x0 + at);
    const u1 = v128.load(x1 + at);
    const u2 = v128.load(x2 + at);
    const u3 = v128.load(x3 + at);
    const u4 = v128.load(x4 + at);
    const second = weigh(stencil + SECOND, u0, u1, u2, u3, u4);
    const slope = f64x2.mul(v128.load(drift + at), weigh(stencil + SLOPE, u0, u1, u2, u3, u4));
    v128.store(out + at, f64x2.sub(v128.load(out + at), f64x2.add(second, slope)));
  }
}

function weigh(weights: usize, u0: v128, u1: v128, u2: v128, u3: v128, u4: v128): v128 {
  const low = f64x2.add(f64x2.mul(v128.load64_splat(weights), u0), f64x2.mul(v128.load64_splat(weights, 8), u1));
  const high = f64x2.add(f64x2.mul(v128.load64_splat(weights, 24), u3), f64x2.mul(v128.load64_splat(weights, 32), u4));
  return f64x2.add(f64x2.add(low, high), f64x2.mul(v128.load64_splat(weights, 16), u2));
}

/** 0, 1 or 2: the number of nodes before node `index` in its stencil, less one. */
function kindOf(index: usize, cells: usize): usize {
  return index == 1 ? 0 : index == cells - 1 ? 2 : 1;
}

/**
 * Visits the inner nodes in order. It sets r = b − A·x there, or with r = 0 makes one Gauss-Seidel sweep. `stencils` has
 * three for each axis, `drifts` a pointer for each, and `line` room for two lines and four entries.
 */
export function visitNodes(
  cellsX: usize,
  cellsY: usize,
  cellsZ: usize,
  stencils: usize,
  drifts: usize,
  reaction: usize,
  line: usize,
  b: usize,
  x: usize,
  r: usize,
): void {
  const axes: usize = cellsZ == 0 ? 2 : 3;
  const diagonal = line + ((cellsX + 2) << 3);
  for (let k: usize = axes - 2; k < max(cellsZ, 1); k++) {
    for (let j: usize = 1; j < cellsY; j++) {
      for (let kind: usize = 0; kind < 3; kind++) {
        const count: usize = kind == 1 ? cellsX - 3 : 1;
        const at = ((k * (cellsY + 1) + j) * (cellsX + 1) + (kind == 2 ? cellsX - 1 : kind + 1)) << 3;
        for (let i: usize = 0; i < count << 3; i += 16) {
          const own = v128.load(reaction + at + i);
          v128.store(line + i, f64x2.sub(v128.load(b + at + i), f64x2.mul(own, v128.load(x + at + i))));
          v128.store(diagonal + i, own);
        }
        for (let axis: usize = 0; axis < axes; axis++) {
          const before = axis == 0 ? kind : axis == 1 ? kindOf(j, cellsY) : kindOf(k, cellsZ);
          const stencil = stencils + (3 * axis + before) * STENCIL;
          const drift = load<usize>(drifts + (axis << 2)) + at;
          subtractAxis(stencil, drift, x + at, line, count);
          if (r == 0) addCentre(stencil + ((before + 1) << 3), drift, diagonal, count);
        }
        if (r != 0) memory.copy(r + at, line, count << 3);
        else correct(stencils + STENCIL, load<usize>(drifts) + at, line, diagonal, x + at, count);
      }
    }
  }
}

function addCentre(centre: usize, drift: usize, diagonal: usize, count: usize): void {
  const second = v128.load64_splat(centre, SECOND);
  const slope = v128.load64_splat(centre, SLOPE);
  for (let at: usize = 0; at < count << 3; at += 16) {
    const term = f64x2.add(second, f64x2.mul(slope, v128.load(drift + at)));
    v128.store(diagonal + at, f64x2.add(v128.load(diagonal + at), term));
  }
}

/** Forward substitution along a line: each change of x lessens the residuals of the next two nodes. */
function correct(stencil: usize, drift: usize, residual: usize, diagonal: usize, x: usize, count: usize): void {
  let earlier = 0.0;
  let latest = 0.0;
  for (let at: usize = 0; at < count << 3; at += 8) {
    const speed = load<f64>(drift + at);
    const inverse = 1.0 / load<f64>(diagonal + at);
    const far = load<f64>(stencil, SECOND) + speed * load<f64>(stencil, SLOPE);
    const near = load<f64>(stencil, SECOND + 8) + speed * load<f64>(stencil, SLOPE + 8);
    const change = (load<f64>(residual + at) - far * earlier) * inverse - near * inverse * latest;
    store<f64>(x + at, load<f64>(x + at) + change);
    earlier = latest;
    latest = change;
  }
}
