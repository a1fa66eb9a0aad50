// The two substitutions with a supernodal Cholesky factor. Each reads the factor once, strip by strip.
import { borderSlot, borderStrips, ROW, stripAt, Supernode, supernodeAt, TILE } from "./panel";

/** x = (Uᵀ·U)⁻¹·x, for x by slots. `local` is scratch for the longest border, padded. */
export function substitute(table: usize, count: usize, x: usize, local: usize): void {
  for (let index: usize = 0; index < count; index++) forward(supernodeAt(table, index), x, local);
  for (let index = count; index > 0; index--) backward(supernodeAt(table, index - 1), x, local);
}

function forward(node: Supernode, x: usize, local: usize): void {
  const own = x + (node.firstSlot << 3);
  for (let j: usize = 0; j < node.pivotStrips; j++) {
    const strip = stripAt(node, j);
    subtractTransposed(own + j * ROW, strip, j, own);
    solveLower(strip + j * TILE, own + j * ROW);
  }
  gatherBorder(node, x, local);
  for (let j: usize = 0; j < borderStrips(node); j++) {
    subtractTransposed(local + j * ROW, stripAt(node, node.pivotStrips + j), node.pivotStrips, own);
  }
  for (let i: usize = 0; i < node.borderSize; i++) {
    store<f64>(x + (borderSlot(node, i) << 3), load<f64>(local + (i << 3)));
  }
}

function backward(node: Supernode, x: usize, local: usize): void {
  const own = x + (node.firstSlot << 3);
  gatherBorder(node, x, local);
  for (let j: usize = 0; j < borderStrips(node); j++) {
    subtractStrip(own, stripAt(node, node.pivotStrips + j), node.pivotStrips, local + j * ROW);
  }
  for (let end = node.pivotStrips; end > 0; end--) {
    const j = end - 1;
    const strip = stripAt(node, j);
    solveUpper(strip + j * TILE, own + j * ROW);
    subtractStrip(own, strip, j, own + j * ROW);
  }
}

function gatherBorder(node: Supernode, x: usize, local: usize): void {
  const size = node.borderSize;
  for (let i: usize = 0; i < size; i++) store<f64>(local + (i << 3), load<f64>(x + (borderSlot(node, i) << 3)));
  for (let i = size; i & 3; i++) store<f64>(local + (i << 3), 0);
}

/** four −= Sᵀ·x, where S is the first tiles of a strip. */
function subtractTransposed(four: usize, strip: usize, tiles: usize, x: usize): void {
  let low = v128.load(four);
  let high = v128.load(four, 16);
  for (let at = strip, end = strip + tiles * TILE; at < end; at += 2 * ROW, x += 16) {
    const even = v128.load64_splat(x);
    const odd = v128.load64_splat(x, 8);
    low = f64x2.sub(low, f64x2.add(f64x2.mul(even, v128.load(at)), f64x2.mul(odd, v128.load(at, 32))));
    high = f64x2.sub(high, f64x2.add(f64x2.mul(even, v128.load(at, 16)), f64x2.mul(odd, v128.load(at, 48))));
  }
  v128.store(four, low);
  v128.store(four, high, 16);
}

/** x −= S·four, where S is the first tiles of a strip. */
function subtractStrip(x: usize, strip: usize, tiles: usize, four: usize): void {
  const low = v128.load(four);
  const high = v128.load(four, 16);
  for (let at = strip, end = strip + tiles * TILE; at < end; at += 2 * ROW, x += 16) {
    const even = f64x2.add(f64x2.mul(low, v128.load(at)), f64x2.mul(high, v128.load(at, 16)));
    const odd = f64x2.add(f64x2.mul(low, v128.load(at, 32)), f64x2.mul(high, v128.load(at, 48)));
    const sums = f64x2.add(v128.shuffle<f64>(even, odd, 0, 2), v128.shuffle<f64>(even, odd, 1, 3));
    v128.store(x, f64x2.sub(v128.load(x), sums));
  }
}

/** x = U⁻ᵀ·x for a diagonal tile U. */
function solveLower(u: usize, x: usize): void {
  const x0 = load<f64>(x) * load<f64>(u);
  const x1 = (load<f64>(x, 8) - x0 * load<f64>(u, 8)) * load<f64>(u, 40);
  const x2 = (load<f64>(x, 16) - x0 * load<f64>(u, 16) - x1 * load<f64>(u, 48)) * load<f64>(u, 80);
  const rest = load<f64>(x, 24) - x0 * load<f64>(u, 24) - x1 * load<f64>(u, 56) - x2 * load<f64>(u, 88);
  v128.store(x, f64x2(x0, x1));
  v128.store(x, f64x2(x2, rest * load<f64>(u, 120)), 16);
}

/** x = U⁻¹·x for a diagonal tile U. */
function solveUpper(u: usize, x: usize): void {
  const x3 = load<f64>(x, 24) * load<f64>(u, 120);
  const x2 = (load<f64>(x, 16) - x3 * load<f64>(u, 88)) * load<f64>(u, 80);
  const x1 = (load<f64>(x, 8) - x3 * load<f64>(u, 56) - x2 * load<f64>(u, 48)) * load<f64>(u, 40);
  const rest = load<f64>(x) - x3 * load<f64>(u, 24) - x2 * load<f64>(u, 16) - x1 * load<f64>(u, 8);
  v128.store(x, f64x2(rest * load<f64>(u), x1));
  v128.store(x, f64x2(x2, x3), 16);
}
