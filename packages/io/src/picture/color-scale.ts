import { interpolateRdYlBu, interpolateViridis } from "d3-scale-chromatic";
import type { Range } from "./axis.js";
import type { Color } from "./canvas.js";

/** The colour of a value, or nothing for NaN. */
export type ColorScale = (value: number) => Color | undefined;

/** Odd, so that a constant falls in the middle of a shade and rounding cannot speckle it with two. */
const SHADES = 255;
/** A change of sign counts when the lesser side reaches this fraction of the greater. */
const NOTABLE_SIDE = 0.02;

/** Blue to red about zero for a range that changes sign, and viridis otherwise. Values beyond it take its end colours. */
export function createColorScale([low, high]: Range): ColorScale {
  const reach = Math.max(-low, high);
  const diverges = Math.min(-low, high) > NOTABLE_SIDE * reach;
  const [from, to] = diverges ? [-reach, reach] : [low, high];
  const palette = Array.from({ length: SHADES }, (_, shade) => {
    const fraction = shade / (SHADES - 1);
    return parseColor(diverges ? interpolateRdYlBu(1 - fraction) : interpolateViridis(fraction));
  });
  return (value) => {
    const fraction = (Math.min(Math.max(value, low), high) - from) / (to - from);
    return Number.isNaN(fraction) ? undefined : palette[Math.round((SHADES - 1) * fraction)];
  };
}

/** Reads `#rrggbb` or `rgb(r, g, b)`. */
function parseColor(css: string): Color {
  const [digits, base] = css.startsWith("#") ? [/\w\w/g, 16] : [/\d+/g, 10];
  const [red, green, blue] = css.match(digits)!.map((channel) => parseInt(channel, base));
  return [red, green, blue];
}
