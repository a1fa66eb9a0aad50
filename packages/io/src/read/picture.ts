import { InputError, type Raster } from "@jumpgrid/core";

const MOST_PIXELS = 2 ** 28;

/** One page as a decoder gives it: rows from the top, and the samples of a pixel side by side. */
export interface Page {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  /** Bits in a sample. */
  readonly depth: number;
  /** Red, green and blue from 0 to 255, for each index. */
  readonly palette?: readonly (readonly number[])[];
  readonly samples: ArrayLike<number>;
}

export function checkPixels(count: number): void {
  if (!(count >= 1 && count <= MOST_PIXELS))
    throw new InputError(`the image has ${count} pixels, but may have from 1 to ${MOST_PIXELS}`);
}

/**
 * The values that the pixels of some pages can be taken to have, the likeliest first: the grey level, or for colours the
 * palette index or 0xRRGGBB; then what an editor may have turned them from. The top row has the largest y, and the
 * first page the least z.
 */
export function readingsOf(pages: readonly Page[]): (() => Raster)[] {
  const [{ width, height, channels, depth, palette }] = pages;
  if (
    pages.some(
      (page) => page.width !== width || page.height !== height || page.channels !== channels || page.depth !== depth,
    )
  ) {
    throw new InputError("the pages of the stack differ in size or depth");
  }
  const reading = (valueOf: (samples: ArrayLike<number>, at: number) => number) => (): Raster => {
    const values = new (depth <= 8 && channels < 3 && !palette ? Uint8Array : Float64Array)(
      width * height * pages.length,
    );
    pages.forEach(({ samples }, k) => {
      for (let row = 0; row < height; row++) {
        const start = width * (height - 1 - row + height * k);
        for (let i = 0; i < width; i++) values[start + i] = valueOf(samples, channels * (i + width * row));
      }
    });
    return { shape: pages.length > 1 ? [width, height, pages.length] : [width, height], values };
  };
  const stored = reading((samples, at) => samples[at]);
  const toByte = (sample: number): number => Math.round((255 * sample) / (2 ** depth - 1));
  const inBytes = reading((samples, at) => toByte(samples[at]));
  const colourAt = (samples: ArrayLike<number>, at: number): readonly number[] =>
    palette ? (palette[samples[at]] ?? [0, 0, 0]) : [samples[at], samples[at + 1], samples[at + 2]];
  if (channels < 3 && !palette) return depth < 8 ? [inBytes, stored] : depth === 16 ? [stored, inBytes] : [stored];

  const isGrey = pages.every(({ samples }) => {
    for (let at = 0; at < channels * width * height; at += channels) {
      const [red, green, blue] = colourAt(samples, at);
      if (red !== green || green !== blue) return false;
    }
    return true;
  });
  if (isGrey) return palette ? [reading((samples, at) => colourAt(samples, at)[0]), stored] : [stored, inBytes];
  const packed = reading((samples, at) =>
    colourAt(samples, at)
      .slice(0, 3)
      .reduce((sum, part) => 256 * sum + (palette ? part : toByte(part)), 0),
  );
  return palette ? [stored, packed] : [packed];
}
