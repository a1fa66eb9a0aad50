export interface FitShape {
  readonly degree: number;
  /** In cells. */
  readonly radius: number;
  /** Nodes along each side of the block that the fit is centred on. */
  readonly width: number;
  /** Whether every piece takes the differential equation on its border too, and not only the small ones. */
  readonly borders: boolean;
}

/** The fits to try at a node for a scheme of some order, best first: the usual one, wider ones, lower degrees. */
export function fitShapes(dimension: number, order: number): FitShape[] {
  // A ball in three dimensions holds enough nodes at a smaller radius.
  const radius = (order + 1) / 2 + (dimension === 3 ? 1.1 : 1.6);
  const shapes = [0, 1, 2].map((extra) => ({
    degree: order + 1,
    radius: radius + extra,
    width: 1,
    borders: extra > 0,
  }));
  for (let degree = order; degree >= 1; degree--) shapes.push({ degree, radius: radius + 1, width: 1, borders: true });
  return shapes;
}
