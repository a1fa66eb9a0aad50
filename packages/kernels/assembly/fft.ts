// Steps of a transform on a block of lines. src/fft.ts documents them.
import { add, cosine, imaginary, mul, put, putProduct, putTurned, real, row, sine, sub } from "./fft-parts/complex";

export function fold(rows: usize, count: usize, width: usize): void {
  for (let n: usize = 0; n < count; n += 2) {
    const a = row(rows, n),
      b = row(rows, n + 1);
    for (let o: usize = 0; o < width; o += 32) {
      const ar = real(a + o),
        ai = imaginary(a + o),
        br = real(b + o),
        bi = imaginary(b + o);
      put(a + o, add(ar, br), add(ai, bi));
      put(b + o, sub(ar, br), sub(ai, bi));
    }
  }
}

export function scale(rows: usize, count: usize, width: usize, factors: usize): void {
  for (let n: usize = 0; n < count; n += 2) {
    const from = row(rows, n),
      to = row(rows, n + 1);
    const c = cosine(factors, n >> 1),
      s = sine(factors, n >> 1);
    for (let o: usize = 0; o < width; o += 32) putProduct(to + o, real(from + o), imaginary(from + o), c, s);
  }
}

export function twist(rows: usize, count: usize, width: usize, factors: usize): void {
  for (let n: usize = 0; n < count; n += 2) {
    const a = row(rows, n),
      b = row(rows, n + 1);
    const c = cosine(factors, n >> 1),
      s = sine(factors, n >> 1);
    for (let o: usize = 0; o < width; o += 32) {
      const ar = real(a + o),
        ai = imaginary(a + o),
        br = real(b + o),
        bi = imaginary(b + o);
      const pr = add(mul(c, ar), mul(s, br)),
        pi = add(mul(c, ai), mul(s, bi));
      const qr = sub(mul(s, ar), mul(c, br)),
        qi = sub(mul(s, ai), mul(c, bi));
      put(a + o, sub(pr, qi), add(pi, qr));
      put(b + o, add(pr, qi), sub(pi, qr));
    }
  }
}

export function untwist(rows: usize, count: usize, width: usize, factors: usize): void {
  for (let n: usize = 0; n < count; n += 2) {
    const a = row(rows, n),
      b = row(rows, n + 1);
    const c = cosine(factors, n >> 1),
      s = sine(factors, n >> 1);
    for (let o: usize = 0; o < width; o += 32) {
      const ar = real(a + o),
        ai = imaginary(a + o),
        br = real(b + o),
        bi = imaginary(b + o);
      const pr = add(ar, br),
        pi = add(ai, bi),
        qr = sub(bi, ai),
        qi = sub(ar, br);
      put(a + o, add(mul(c, pr), mul(s, qr)), add(mul(c, pi), mul(s, qi)));
      put(b + o, sub(mul(s, pr), mul(c, qr)), sub(mul(s, pi), mul(c, qi)));
    }
  }
}

export function radix2(rows: usize, count: usize, width: usize, roots: usize, span: usize): void {
  for (let start: usize = 0; start < count; start += 2 * span) {
    for (let j: usize = 0; j < span; j++) {
      const a = row(rows, start + j),
        b = row(rows, start + j + span);
      for (let o: usize = 0; o < width; o += 32) {
        const ar = real(a + o),
          ai = imaginary(a + o),
          br = real(b + o),
          bi = imaginary(b + o);
        put(a + o, add(ar, br), add(ai, bi));
        putTurned(b + o, sub(ar, br), sub(ai, bi), roots, j);
      }
    }
  }
}

export function radix3(rows: usize, count: usize, width: usize, roots: usize, span: usize): void {
  const half = f64x2.splat(0.5),
    s = sine(roots, span);
  for (let start: usize = 0; start < count; start += 3 * span) {
    for (let j: usize = 0; j < span; j++) {
      const a = row(rows, start + j),
        b = row(rows, start + j + span),
        c = row(rows, start + j + 2 * span);
      for (let o: usize = 0; o < width; o += 32) {
        const ar = real(a + o),
          ai = imaginary(a + o),
          br = real(b + o),
          bi = imaginary(b + o);
        const cr = real(c + o),
          ci = imaginary(c + o);
        const sr = add(br, cr),
          si = add(bi, ci),
          dr = mul(s, sub(br, cr)),
          di = mul(s, sub(bi, ci));
        const mr = sub(ar, mul(half, sr)),
          mi = sub(ai, mul(half, si));
        put(a + o, add(ar, sr), add(ai, si));
        putTurned(b + o, sub(mr, di), add(mi, dr), roots, j);
        putTurned(c + o, add(mr, di), sub(mi, dr), roots, 2 * j);
      }
    }
  }
}

export function radix4(rows: usize, count: usize, width: usize, roots: usize, span: usize): void {
  for (let start: usize = 0; start < count; start += 4 * span) {
    for (let j: usize = 0; j < span; j++) {
      const a = row(rows, start + j),
        b = row(rows, start + j + span);
      const c = row(rows, start + j + 2 * span),
        d = row(rows, start + j + 3 * span);
      for (let o: usize = 0; o < width; o += 32) {
        const ar = real(a + o),
          ai = imaginary(a + o),
          cr = real(c + o),
          ci = imaginary(c + o);
        const pr = add(ar, cr),
          pi = add(ai, ci),
          qr = sub(ar, cr),
          qi = sub(ai, ci);
        const br = real(b + o),
          bi = imaginary(b + o),
          dr = real(d + o),
          di = imaginary(d + o);
        const sr = add(br, dr),
          si = add(bi, di),
          tr = sub(br, dr),
          ti = sub(bi, di);
        put(a + o, add(pr, sr), add(pi, si));
        if (j == 0) {
          put(b + o, add(qr, ti), sub(qi, tr));
          put(c + o, sub(pr, sr), sub(pi, si));
          put(d + o, sub(qr, ti), add(qi, tr));
        } else {
          putProduct(c + o, sub(pr, sr), sub(pi, si), cosine(roots, 2 * j), sine(roots, 2 * j));
          putProduct(b + o, add(qr, ti), sub(qi, tr), cosine(roots, j), sine(roots, j));
          putProduct(d + o, sub(qr, ti), add(qi, tr), cosine(roots, 3 * j), sine(roots, 3 * j));
        }
      }
    }
  }
}

export function radix5(rows: usize, count: usize, width: usize, roots: usize, span: usize): void {
  const c1 = cosine(roots, span),
    s1 = sine(roots, span),
    c2 = cosine(roots, 2 * span),
    s2 = sine(roots, 2 * span);
  for (let start: usize = 0; start < count; start += 5 * span) {
    for (let j: usize = 0; j < span; j++) {
      const own = rows + ((start + j) << 2);
      const a = row(own, 0),
        b = row(own, span),
        c = row(own, 2 * span),
        d = row(own, 3 * span),
        e = row(own, 4 * span);
      for (let o: usize = 0; o < width; o += 32) {
        const ar = real(a + o),
          ai = imaginary(a + o);
        const pr = add(real(b + o), real(e + o)),
          pi = add(imaginary(b + o), imaginary(e + o));
        const qr = add(real(c + o), real(d + o)),
          qi = add(imaginary(c + o), imaginary(d + o));
        const ur = sub(real(b + o), real(e + o)),
          ui = sub(imaginary(b + o), imaginary(e + o));
        const vr = sub(real(c + o), real(d + o)),
          vi = sub(imaginary(c + o), imaginary(d + o));
        put(a + o, add(ar, add(pr, qr)), add(ai, add(pi, qi)));
        let mr = add(ar, add(mul(c1, pr), mul(c2, qr))),
          mi = add(ai, add(mul(c1, pi), mul(c2, qi)));
        let dr = add(mul(s1, ur), mul(s2, vr)),
          di = add(mul(s1, ui), mul(s2, vi));
        putTurned(b + o, sub(mr, di), add(mi, dr), roots, j);
        putTurned(e + o, add(mr, di), sub(mi, dr), roots, 4 * j);
        mr = add(ar, add(mul(c2, pr), mul(c1, qr)));
        mi = add(ai, add(mul(c2, pi), mul(c1, qi)));
        dr = sub(mul(s2, ur), mul(s1, vr));
        di = sub(mul(s2, ui), mul(s1, vi));
        putTurned(c + o, sub(mr, di), add(mi, dr), roots, 2 * j);
        putTurned(d + o, add(mr, di), sub(mi, dr), roots, 3 * j);
      }
    }
  }
}

/** Any odd radix. Outputs q and radix − q share the cosine sum of xₜ + x₋ₜ and the sine sum of xₜ − x₋ₜ. */
export function radixOdd(
  rows: usize,
  count: usize,
  width: usize,
  roots: usize,
  span: usize,
  radix: usize,
  scratch: usize,
): void {
  const half = radix >> 1,
    length = radix * span;
  for (let start: usize = 0; start < count; start += length) {
    for (let j: usize = 0; j < span; j++) {
      const own = rows + ((start + j) << 2),
        first = row(own, 0);
      for (let o: usize = 0; o < width; o += 32) {
        const fr = real(first + o),
          fi = imaginary(first + o);
        let totalR = fr,
          totalI = fi;
        for (let t: usize = 1; t <= half; t++) {
          const a = row(own, t * span) + o,
            b = row(own, length - t * span) + o;
          const ar = real(a),
            ai = imaginary(a),
            br = real(b),
            bi = imaginary(b);
          const sr = add(ar, br),
            si = add(ai, bi);
          put(scratch + (t << 6), sr, si);
          put(scratch + (t << 6) + 32, sub(ar, br), sub(ai, bi));
          totalR = add(totalR, sr);
          totalI = add(totalI, si);
        }
        put(first + o, totalR, totalI);
        for (let q: usize = 1; q <= half; q++) {
          let mr = fr,
            mi = fi,
            dr = f64x2.splat(0),
            di = dr;
          for (let t: usize = 1, power = q * span; t <= half; t++) {
            const c = cosine(roots, power),
              s = sine(roots, power),
              at = scratch + (t << 6);
            mr = add(mr, mul(c, v128.load(at)));
            mi = add(mi, mul(c, v128.load(at, 16)));
            dr = add(dr, mul(s, v128.load(at, 32)));
            di = add(di, mul(s, v128.load(at, 48)));
            power += q * span;
            power = select<usize>(power - length, power, power >= length);
          }
          putTurned(row(own, q * span) + o, sub(mr, di), add(mi, dr), roots, q * j);
          putTurned(row(own, length - q * span) + o, add(mr, di), sub(mi, dr), roots, (radix - q) * j);
        }
      }
    }
  }
}
