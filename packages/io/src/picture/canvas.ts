export type Point = readonly [number, number];
export type Color = readonly [number, number, number];

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** An RGB image, white at first. Pixel centres have whole coordinates, and y points down. */
export class Canvas {
  readonly pixels: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint8Array(3 * width * height).fill(255);
  }

  paint(x: number, y: number, color: Color): void {
    this.blend(x + this.width * y, color, 1);
  }

  /** Draws anti-aliased polylines with round ends. A pixel is blended once, by its distance to the nearest of them. */
  stroke(lines: readonly (readonly Point[])[], thickness: number, color: Color, clip?: Rectangle): void {
    const { left, top, width, height } = clip ?? { left: 0, top: 0, width: this.width, height: this.height };
    const reach = thickness / 2 + 0.5;
    const coverage = new Map<number, number>();
    for (const line of lines) {
      for (let s = 1; s < line.length; s++) {
        const [[x0, y0], [x1, y1]] = [line[s - 1], line[s]];
        const lastX = Math.min(Math.max(x0, x1) + reach, left + width - 1);
        const lastY = Math.min(Math.max(y0, y1) + reach, top + height - 1);
        for (let y = Math.max(Math.ceil(Math.min(y0, y1) - reach), top); y <= lastY; y++) {
          for (let x = Math.max(Math.ceil(Math.min(x0, x1) - reach), left); x <= lastX; x++) {
            const covered = Math.min(reach - distanceToSegment(x - x0, y - y0, x1 - x0, y1 - y0), 1);
            const pixel = x + this.width * y;
            if (covered > (coverage.get(pixel) ?? 0)) coverage.set(pixel, covered);
          }
        }
      }
    }
    for (const [pixel, covered] of coverage) this.blend(pixel, color, covered);
  }

  private blend(pixel: number, color: Color, opacity: number): void {
    for (let channel = 0; channel < 3; channel++) {
      const old = this.pixels[3 * pixel + channel];
      this.pixels[3 * pixel + channel] = Math.round(old + opacity * (color[channel] - old));
    }
  }
}

/** From (x, y) to the segment that joins the origin to (dx, dy). */
function distanceToSegment(x: number, y: number, dx: number, dy: number): number {
  const squaredLength = dx * dx + dy * dy;
  const along = squaredLength > 0 ? Math.min(Math.max((x * dx + y * dy) / squaredLength, 0), 1) : 0;
  return Math.hypot(x - along * dx, y - along * dy);
}
