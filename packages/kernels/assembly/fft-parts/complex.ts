// A row holds one entry of every line. Each 32 bytes of it count as two complex numbers: real parts, then imaginary.

function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

function real(at: usize): v128 {
  return v128.load(at);
}

function imaginary(at: usize): v128 {
  return v128.load(at, 16);
}

function row(rows: usize, index: usize): usize {
  return <usize>load<u32>(rows + (index << 2));
}

function cosine(table: usize, index: usize): v128 {
  return v128.load64_splat(table + (index << 4));
}

function sine(table: usize, index: usize): v128 {
  return v128.load64_splat(table + (index << 4), 8);
}

function put(at: usize, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at, im, 16);
}

function putProduct(at: usize, re: v128, im: v128, c: v128, s: v128): void {
  put(at, sub(mul(re, c), mul(im, s)), add(mul(re, s), mul(im, c)));
}

/** Stores a butterfly's output times roots[power]. */
function putTurned(at: usize, re: v128, im: v128, roots: usize, power: usize): void {
  if (power == 0) put(at, re, im);
  else putProduct(at, re, im, cosine(roots, power), sine(roots, power));
}

// Marked one by one, these would draw warnings about passing vectors to the host.
export { add, cosine, imaginary, mul, put, putProduct, putTurned, real, row, sine, sub };
