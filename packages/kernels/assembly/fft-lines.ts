// Moves lines between an array and a block, and solves along them. src/fft-lines.ts documents these.
// Strides are in bytes.

function row(rows: usize, index: usize): usize {
  return <usize>load<u32>(rows + (index << 2));
}

function splat(table: usize, index: usize): v128 {
  return v128.load64_splat(table + (index << 3));
}

export function gather(
  rows: usize,
  factors: usize,
  length: usize,
  array: usize,
  along: usize,
  across: usize,
  lines: usize,
): void {
  const whole = lines & ~3;
  if (across == 8) {
    for (let j: usize = 0; j < length; j++) {
      const from = array + j * along;
      const to = row(rows, j);
      const factor = splat(factors, j);
      for (let o: usize = 0; o < whole << 3; o += 32) {
        v128.store(to + o, f64x2.mul(factor, v128.load(from + o)));
        v128.store(to + o, f64x2.mul(factor, v128.load(from + o, 16)), 16);
      }
    }
  } else {
    for (let line: usize = 0; line < whole; line += 4) {
      for (let j: usize = 0, from = array + line * across; j < length; j++, from += along) {
        const to = row(rows, j) + (line << 3);
        const factor = splat(factors, j);
        const low = v128.load64_lane(from + across, v128.load64_zero(from), 1);
        const high = v128.load64_lane(from + 3 * across, v128.load64_zero(from + 2 * across), 1);
        v128.store(to, f64x2.mul(factor, low));
        v128.store(to, f64x2.mul(factor, high), 16);
      }
    }
  }
  if (whole == lines) return;
  for (let j: usize = 0; j < length; j++) {
    const factor = load<f64>(factors + (j << 3));
    for (let line = whole; line < whole + 4; line++) {
      store<f64>(row(rows, j) + (line << 3), line < lines ? factor * load<f64>(array + line * across + j * along) : 0);
    }
  }
}

export function scatter(
  rows: usize,
  factors: usize,
  length: usize,
  array: usize,
  along: usize,
  across: usize,
  lines: usize,
): void {
  const whole = lines & ~3;
  if (across == 8) {
    for (let j: usize = 0; j < length; j++) {
      const from = row(rows, j);
      const to = array + j * along;
      const factor = splat(factors, j);
      for (let o: usize = 0; o < whole << 3; o += 32) {
        v128.store(to + o, f64x2.mul(factor, v128.load(from + o)));
        v128.store(to + o, f64x2.mul(factor, v128.load(from + o, 16)), 16);
      }
    }
  } else {
    for (let line: usize = 0; line < whole; line += 4) {
      for (let j: usize = 0, to = array + line * across; j < length; j++, to += along) {
        const from = row(rows, j) + (line << 3);
        const factor = splat(factors, j);
        const low = f64x2.mul(factor, v128.load(from));
        const high = f64x2.mul(factor, v128.load(from, 16));
        v128.store64_lane(to, low, 0);
        v128.store64_lane(to + across, low, 1);
        v128.store64_lane(to + 2 * across, high, 0);
        v128.store64_lane(to + 3 * across, high, 1);
      }
    }
  }
  for (let line = whole; line < lines; line++) {
    for (let j: usize = 0; j < length; j++) {
      store<f64>(
        array + line * across + j * along,
        load<f64>(factors + (j << 3)) * load<f64>(row(rows, j) + (line << 3)),
      );
    }
  }
}

export function divide(
  rows: usize,
  factors: usize,
  length: usize,
  ofRows: usize,
  ofLines: usize,
  shift: f64,
  lines: usize,
): void {
  const zero = f64x2.splat(0);
  for (let j: usize = 0; j < length; j++) {
    const at = row(rows, j);
    const factor = splat(factors, j);
    const own = f64x2.add(splat(ofRows, j), f64x2.splat(shift));
    for (let o: usize = 0; o < lines << 3; o += 16) {
      const divisor = f64x2.add(own, v128.load(ofLines + o));
      const quotient = f64x2.div(f64x2.mul(factor, v128.load(at + o)), divisor);
      v128.store(at + o, v128.and(quotient, f64x2.ne(divisor, zero)));
    }
  }
}

/** Stores two lines' values, or only the first if the second lies beyond the strip. */
function storeWithin(at: usize, values: v128, both: bool): void {
  if (both) v128.store(at, values);
  else v128.store64_lane(at, values, 0);
}

// A pivot is 1 + e, with e = μ + e′/(1 + e′) from the row before. Keeping e apart from the 1 preserves a tiny μ.
export function eliminate(
  array: usize,
  along: usize,
  length: usize,
  lines: usize,
  ofLines: usize,
  shift: f64,
  spacingSquared: f64,
  factor: f64,
  freeStart: bool,
  freeEnd: bool,
  scratch: usize,
): void {
  const bytes = lines << 3;
  const pitch = (bytes + 15) & ~15;
  const carried = scratch;
  const excess = scratch + pitch;
  const inverses = scratch + 2 * pitch;
  for (let o: usize = 0; o < bytes; o += 16) {
    v128.store(carried + o, f64x2.splat(0));
    v128.store(excess + o, f64x2.splat(freeStart ? 0 : 1));
  }
  for (let j: usize = 0; j < length; j++) {
    const isFreeEnd = freeEnd && j == length - 1;
    const share = isFreeEnd || (freeStart && j == 0) ? 0.5 * spacingSquared : spacingSquared;
    const weight = f64x2.splat(share);
    const gain = f64x2.splat(share * factor);
    const link = f64x2.splat(isFreeEnd ? 0 : 1);
    const at = array + j * along;
    const stored = inverses + j * pitch;
    for (let o: usize = 0; o < bytes; o += 16) {
      const mu = f64x2.mul(weight, f64x2.add(v128.load(ofLines + o), f64x2.splat(shift)));
      const e = f64x2.add(mu, v128.load(excess + o));
      const inverse = f64x2.div(f64x2.splat(1), f64x2.add(link, e));
      const both = o + 8 < bytes;
      const given = both ? v128.load(at + o) : v128.load64_zero(at + o);
      const value = f64x2.mul(inverse, f64x2.add(f64x2.mul(gain, given), v128.load(carried + o)));
      v128.store(excess + o, f64x2.mul(e, inverse));
      v128.store(stored + o, inverse);
      v128.store(carried + o, value);
      storeWithin(at + o, value, both);
    }
  }
  for (let j = length - 1; j-- > 0;) {
    const at = array + j * along;
    const stored = inverses + j * pitch;
    for (let o: usize = 0; o < bytes; o += 16) {
      const value = f64x2.add(v128.load(at + o), f64x2.mul(v128.load(stored + o), v128.load(carried + o)));
      v128.store(carried + o, value);
      storeWithin(at + o, value, o + 8 < bytes);
    }
  }
}
