// Dense least squares for polynomial fits. src/polynomial-fit.ts documents and fills the records.
// Column ranges are in bytes and are multiples of four entries. Right sides go four at a time, as rows of four lanes.
import { addMultiple, cholesky, householder, LANES, solveFactored, tile } from "./fit-parts/dense";

/** AᵀA gets this share of its diagonal added: some twenty roundings, so that Cholesky's pivots stay positive. */
const RIDGE = 4e-15;
/** Householder's factor leaves out a column if no more than this share of its norm is new. */
const DEPENDENT_COLUMN = 1e-11;
/** The halves of a row are in one ratio if they miss it by no more than this share, a few roundings. */
const PROPORTIONAL = 1e-15;
/** The most passes of iterative refinement, which win back what the ridge and the normal equations lose. */
const REFINEMENTS = 5;
/** Refinement stops at this defect. If it stalls above ten times this, the rows are factored by Householder. */
const ROUNDING_DEFECT = 1e-12;
/** Rows of one panel, few enough to stay in the nearest caches. */
const PANEL: usize = 64;
const ROW_BYTES: usize = 48;
const FUNCTIONAL_BYTES: usize = 32;

/** Counts, and the addresses of arrays. `FIT_FIELDS` in src/polynomial-fit.ts lists them in this order. */
@unmanaged
class Fit {
  polynomials: usize;
  rowCount: usize;
  functionalCount: usize;
  /** 0 before the rows are factored, 1 for Cholesky's factor and 2 for Householder's. */
  state: usize;
  panelCount: usize;
  basisSize: usize;
  /** Bytes of one polynomial in a row. */
  width: usize;
  recipe: usize;
  /** For each degree and each of ten derivatives: the address of its pairs, and their number. */
  derivatives: usize;
  degrees: usize;
  rows: usize;
  terms: usize;
  functionals: usize;
  weights: usize;
  defects: usize;
  monomials: usize;
  /** The weighted rows A, panel by panel. */
  matrix: usize;
  panels: usize;
  /** The upper triangle U, with UᵀU = AᵀA. */
  factor: usize;
  /** Of the columns of A. */
  norms: usize;
  /** e − Aᵀw, in four lanes. */
  defect: usize;
  /** (AᵀA)⁻¹ times the defect. */
  step: usize;
  /** A·step, for one panel. */
  image: usize;
  /** Each lane's ‖e‖. */
  lanes: usize;
  /** A by columns, for Householder's reflections. */
  transposed: usize;
  /** One polynomial's block of AᵀA. */
  block: usize;
}

/** Consecutive rows that vanish outside the same columns, stored without the others. */
@unmanaged
class Panel {
  entries: usize;
  firstRow: usize;
  rows: usize;
  from: usize;
  bytes: usize;
}

function panelAt(fit: Fit, index: usize): Panel {
  return changetype<Panel>(fit.panels + index * offsetof<Panel>());
}

function clear(start: usize, bytes: usize): void {
  for (let at = start, end = start + bytes; at < end; at += 32) {
    v128.store(at, f64x2.splat(0));
    v128.store(at, f64x2.splat(0), 16);
  }
}

/** monomials[k] = monomials[parent]·point[axis]·factor, from records (parent: i32, axis: i32, factor: f64). */
export function moveTo(fit: Fit, point: usize): void {
  const out = fit.monomials;
  store<f64>(out, 1);
  for (let at = out + 8, end = out + (fit.basisSize << 3), record = fit.recipe + 16; at < end; at += 8, record += 16) {
    const step = load<f64>(point + load<u32>(record, 4)) * load<f64>(record, 8);
    store<f64>(at, load<f64>(out + load<u32>(record)) * step);
  }
}

/** Adds a times one derivative of the basis to `out`, whose entries are 8 << spread bytes apart. */
function addDerivative(fit: Fit, out: usize, spread: usize, polynomial: usize, derivative: usize, a: f64): void {
  const record = fit.derivatives + ((10 * <usize>load<u32>(fit.degrees + (polynomial << 2)) + derivative) << 3);
  const count = <usize>load<u32>(record, 4);
  const values = fit.monomials;
  if (derivative == 0 && spread == 0) return addMultiple(out, a, values, count << 3);
  for (let pair = <usize>load<u32>(record), end = pair + (count << 3); pair < end; pair += 8) {
    const to = out + ((<usize>load<u32>(pair)) << spread);
    store<f64>(to, load<f64>(to) + a * load<f64>(values + load<u32>(pair, 4)));
  }
}

/** Adds BᵀB to an upper triangle, for the leading `width` bytes B of some rows that are `bytes` apart. */
function addProducts(corner: usize, stride: usize, entries: usize, width: usize, bytes: usize, rows: usize): void {
  for (let i: usize = 0; i < width; i += 32) {
    for (let j = i; j < width; j += 32) {
      const out = corner + (i >> 3) * stride + j;
      inline.always(tile(out, stride, entries + i, 8, bytes, entries + j, bytes, rows, false));
    }
  }
}

/** The ratio r if a panel is [B, r·B], as jump conditions between constant coefficients are, and otherwise 0. */
function ratioOfHalves(panel: Panel): f64 {
  const half = panel.bytes >> 1;
  let ratio: f64 = 0;
  for (let row = panel.entries, end = row + panel.rows * panel.bytes; row < end; row += panel.bytes) {
    for (let at = row; at < row + half; at += 8) {
      const second = load<f64>(at + half);
      if (ratio == 0 && second != 0) ratio = second / load<f64>(at);
      const misfit = second - ratio * load<f64>(at);
      if (!(abs(misfit) <= PROPORTIONAL * abs(second))) return 0;
    }
  }
  return ratio;
}

/** Adds a panel's part of AᵀA to the upper triangle, while it is in the cache. */
function addGram(fit: Fit, panel: Panel): void {
  const width = fit.width;
  const stride = fit.polynomials * width;
  const corner = fit.factor + (panel.from >> 3) * stride + panel.from;
  const ratio = panel.bytes == 2 * width && panel.rows > 8 ? ratioOfHalves(panel) : 0;
  if (ratio == 0) return addProducts(corner, stride, panel.entries, panel.bytes, panel.bytes, panel.rows);
  // One product serves all three blocks.
  const size = width >> 3;
  const product = fit.block;
  clear(product, size * width);
  addProducts(product, width, panel.entries, width, panel.bytes, panel.rows);
  for (let i: usize = 0; i < size; i++) {
    const row = product + i * width;
    const skipped = (i & ~3) << 3;
    for (let j: usize = 0; j < skipped; j += 8) store<f64>(row + j, load<f64>(product + (j >> 3) * width + (i << 3)));
    addMultiple(corner + i * stride + skipped, 1, row + skipped, width - skipped);
    addMultiple(corner + i * stride + width, ratio, row, width);
    addMultiple(corner + (size + i) * stride + width + skipped, ratio * ratio, row + skipped, width - skipped);
  }
}

function factorRows(fit: Fit): void {
  const width = fit.width;
  const stride = fit.polynomials * width;
  const size = stride >> 3;
  for (let i: usize = 0; i < size; i++) clear(fit.factor + i * stride + ((i & ~3) << 3), stride - ((i & ~3) << 3));
  let panel = panelAt(fit, 0);
  let out = fit.matrix;
  let term = fit.terms;
  fit.panelCount = 0;
  for (let index: usize = 0, row = fit.rows; index < fit.rowCount; index++, row += ROW_BYTES) {
    const from = width * load<u32>(row, 32);
    const bytes = width * (load<u32>(row, 36) + 1) - from;
    if (index == 0 || load<u32>(row, 44) || panel.rows == PANEL || from != panel.from || bytes != panel.bytes) {
      if (index > 0) addGram(fit, panel);
      panel = panelAt(fit, fit.panelCount++);
      panel.entries = out;
      panel.firstRow = index;
      panel.rows = 0;
      panel.from = from;
      panel.bytes = bytes;
    }
    const previous = row - ROW_BYTES;
    const stays =
      index > 0 &&
      load<f64>(row) == load<f64>(previous) &&
      load<f64>(row, 8) == load<f64>(previous, 8) &&
      load<f64>(row, 16) == load<f64>(previous, 16);
    if (!stays) moveTo(fit, row);
    clear(out, bytes);
    for (const end = term + ((<usize>load<u32>(row, 40)) << 4); term < end; term += 16) {
      const polynomial = <usize>load<u32>(term);
      const a = load<f64>(row, 24) * load<f64>(term, 8);
      inline.always(addDerivative(fit, out + polynomial * width - from, 0, polynomial, load<u32>(term, 4), a));
    }
    panel.rows++;
    out += bytes;
  }
  if (fit.rowCount > 0) addGram(fit, panel);
  for (let j: usize = 0; j < size; j++) {
    store<f64>(fit.norms + (j << 3), Math.sqrt(load<f64>(fit.factor + j * (stride + 8))));
  }
  cholesky(fit.factor, size, RIDGE);
  fit.state = 1;
}

function factorOrthogonally(fit: Fit): void {
  const size = (fit.polynomials * fit.width) >> 3;
  const height = fit.rowCount << 3;
  clear(fit.transposed, size * height);
  for (let index: usize = 0; index < fit.panelCount; index++) {
    const panel = panelAt(fit, index);
    for (let row: usize = 0; row < panel.rows; row++) {
      for (let j: usize = 0; j < panel.bytes; j += 8) {
        const to = fit.transposed + ((panel.from + j) >> 3) * height + ((panel.firstRow + row) << 3);
        store<f64>(to, load<f64>(panel.entries + row * panel.bytes + j));
      }
    }
  }
  householder(fit.factor, size, fit.transposed, height, fit.norms, DEPENDENT_COLUMN);
  fit.state = 2;
}

/** Adds A·step to `sums`, and takes from the defect Aᵀ times that change or, if `ofSums`, times the new sums. */
function project(fit: Fit, sums: usize, ofSums: bool): void {
  const image = fit.image;
  for (let index: usize = 0; index < fit.panelCount; index++) {
    const panel = panelAt(fit, index);
    const entries = panel.entries;
    const bytes = panel.bytes;
    const rows = panel.rows;
    const step = fit.step + LANES * panel.from;
    // The last tile may read up to three rows beyond the panel; their results are not used.
    clear(image, ((rows + 3) & ~3) << 5);
    for (let row: usize = 0; row < rows; row += 4) {
      inline.always(tile(image + (row << 5), 32, entries + row * bytes, bytes, 8, step, 32, bytes >> 3, false));
    }
    const own = sums + (panel.firstRow << 5);
    addMultiple(own, 1, image, rows << 5);
    const defect = fit.defect + LANES * panel.from;
    const change = ofSums ? own : image;
    for (let j: usize = 0; j < bytes; j += 32) {
      inline.always(tile(defect + LANES * j, 32, entries + j, 8, bytes, change, 32, rows, true));
    }
  }
}

/** ‖defect‖ in one lane, with the columns of A scaled to norm 1. A column of zeros can remove none of it. */
function defectNorm(fit: Fit, lane: usize): f64 {
  let sum: f64 = 0;
  for (let j: usize = 0, end = fit.polynomials * fit.width; j < end; j += 8) {
    const entry = load<f64>(fit.defect + LANES * j + (lane << 3));
    const scaled = entry / load<f64>(fit.norms + j);
    if (entry != 0) sum += scaled * scaled;
  }
  return Math.sqrt(sum);
}

/** Finds the weights of up to four functionals, and returns whether all their defects are near rounding. */
function refine(fit: Fit, first: usize): bool {
  const bytes = LANES * fit.polynomials * fit.width;
  const count = min(fit.functionalCount - first, LANES);
  const weights = fit.weights + ((first * fit.rowCount) << 3);
  const defects = fit.defects + (first << 3);
  clear(fit.defect, bytes);
  clear(weights, fit.rowCount << 5);
  for (let lane: usize = 0; lane < count; lane++) {
    const functional = fit.functionals + (first + lane) * FUNCTIONAL_BYTES;
    const polynomial = <usize>load<u32>(functional, 24);
    const out = fit.defect + LANES * polynomial * fit.width + (lane << 3);
    moveTo(fit, functional);
    addDerivative(fit, out, 2, polynomial, load<u32>(functional, 28), 1);
    store<f64>(fit.lanes + (lane << 3), defectNorm(fit, lane));
    store<f64>(defects + (lane << 3), 1);
  }
  let converged = false;
  for (let pass = 0, improving = true; improving && pass < REFINEMENTS; pass++) {
    memory.copy(fit.step, fit.defect, bytes);
    solveFactored(fit.factor, bytes >> 5, fit.step);
    project(fit, weights, false);
    improving = false;
    converged = true;
    for (let lane: usize = 0; lane < count; lane++) {
      const initial = load<f64>(fit.lanes + (lane << 3));
      const relative = initial == Infinity ? Infinity : defectNorm(fit, lane) / initial;
      if (relative > ROUNDING_DEFECT && 4 * relative < load<f64>(defects + (lane << 3))) improving = true;
      if (!(relative <= 10 * ROUNDING_DEFECT)) converged = false;
      store<f64>(defects + (lane << 3), relative);
    }
  }
  return converged;
}

function scaleByFactors(fit: Fit, lanes: usize): void {
  for (let row = fit.rows, end = lanes + (fit.rowCount << 5); lanes < end; lanes += 32, row += ROW_BYTES) {
    const factor = v128.load64_splat(row, 24);
    v128.store(lanes, f64x2.mul(factor, v128.load(lanes)));
    v128.store(lanes, f64x2.mul(factor, v128.load(lanes, 16)), 16);
  }
}

export function solve(fit: Fit): void {
  if (fit.state == 0) factorRows(fit);
  for (let first: usize = 0; first < fit.functionalCount; first += LANES) {
    if (!refine(fit, first) && fit.state == 1) {
      factorOrthogonally(fit);
      refine(fit, first);
    }
    scaleByFactors(fit, fit.weights + ((first * fit.rowCount) << 3));
  }
}

/** Sets `out` to the least-squares coefficients for the data whose negatives are in the first lane of the weights. */
export function fitData(fit: Fit, out: usize): void {
  if (fit.state == 0) factorRows(fit);
  const bytes = fit.polynomials * fit.width;
  scaleByFactors(fit, fit.weights);
  clear(out, bytes);
  clear(fit.step, LANES * bytes);
  for (let pass = 0; pass < 2; pass++) {
    clear(fit.defect, LANES * bytes);
    project(fit, fit.weights, true);
    memory.copy(fit.step, fit.defect, LANES * bytes);
    solveFactored(fit.factor, bytes >> 3, fit.step);
    for (let j: usize = 0; j < bytes; j += 8) store<f64>(out + j, load<f64>(out + j) + load<f64>(fit.step + LANES * j));
  }
}
