// Rows in difference form that share their columns in groups. A group is (columnCount: i32, rowCount: i32), the columns
// as byte offsets (i32), and then for each row (node: i32, unused: i32, rowSum: f64, 1/diagonal: f64) and its weights.
// The column count is a multiple of 4, and `groups` lists the addresses of the groups.

/** For each row of a group, sets y = A·x or, if `relaxing`, adds (y − A·x)/diagonal to x. */
function visit(relaxing: bool, group: usize, values: usize, x: usize, y: usize): void {
  const bytes = (<usize>load<u32>(group)) << 3;
  let row = group + 8 + (bytes >> 1);
  for (let column = group + 8, at = values; column < row; column += 16, at += 32) {
    v128.store(at, v128.load64_lane(x + load<u32>(column, 4), v128.load64_zero(x + load<u32>(column)), 1));
    v128.store(at, v128.load64_lane(x + load<u32>(column, 12), v128.load64_zero(x + load<u32>(column, 8)), 1), 16);
  }
  for (let rows = load<u32>(group, 4); rows > 0; rows--, row += 24 + bytes) {
    const node = (<usize>load<u32>(row)) << 3;
    const own = load<f64>(x + node);
    const centre = f64x2.splat(own);
    let low = f64x2.splat(0);
    let high = low;
    for (let at = values, end = values + bytes, weight = row + 24; at < end; at += 32, weight += 32) {
      low = f64x2.add(low, f64x2.mul(v128.load(weight), f64x2.sub(v128.load(at), centre)));
      high = f64x2.add(high, f64x2.mul(v128.load(weight, 16), f64x2.sub(v128.load(at, 16), centre)));
    }
    low = f64x2.add(low, high);
    const product = f64x2.extract_lane(low, 0) + f64x2.extract_lane(low, 1) + load<f64>(row, 8) * own;
    if (relaxing) store<f64>(x + node, own + (load<f64>(y + node) - product) * load<f64>(row, 16));
    else store<f64>(y + node, product);
  }
}

export function apply(groups: usize, count: usize, scratch: usize, x: usize, y: usize): void {
  for (let n: usize = 0; n < count; n++) inline.always(visit(false, load<u32>(groups + (n << 2)), scratch, x, y));
}

/** One Gauss-Seidel sweep. */
export function relax(groups: usize, count: usize, scratch: usize, b: usize, x: usize, backwards: bool): void {
  for (let n: usize = 0; n < count; n++) {
    inline.always(visit(true, load<u32>(groups + ((backwards ? count - 1 - n : n) << 2)), scratch, x, b));
  }
}
