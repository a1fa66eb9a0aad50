import type { Point } from "./canvas.js";
import { GLYPHS } from "./glyphs.js";

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₋₊";
const LOOKALIKES: Readonly<Record<string, string>> = { "–": "−", "—": "−", "‘": "'", "’": "'", "“": '"', "”": '"' };
const MISSING_GLYPH = "0,0 0,12 7,12 7,0 0,0";
const CAPITAL_HEIGHT = 14;
const LETTER_GAP = 3.2;
const WORD_GAP = 5.5;
const DEGREES_A_CHORD = 12;

/** Strokes in pixels, from x = 0 to `width`, with y down and the baseline at 0. */
export interface Lettering {
  readonly strokes: Point[][];
  readonly width: number;
}

/** Sets one line of text with capitals `height` pixels tall. Accents are dropped, and unknown characters are boxes. */
export function typeset(text: string, height: number): Lettering {
  const unit = height / CAPITAL_HEIGHT;
  const strokes: Point[][] = [];
  let pen = 0;
  for (const character of text) {
    const rise = SUPERSCRIPTS.includes(character) ? 7 : SUBSCRIPTS.includes(character) ? -3 : 0;
    const scale = rise === 0 ? 1 : 0.7;
    for (const letter of (LOOKALIKES[character] ?? character).normalize("NFKD").replace(/\p{Mark}/gu, "")) {
      if (/\s/.test(letter)) {
        pen += WORD_GAP;
        continue;
      }
      const glyph = parseGlyph(GLYPHS[letter] ?? MISSING_GLYPH);
      for (const line of glyph)
        strokes.push(line.map(([x, y]) => [unit * (pen + scale * x), -unit * (rise + scale * y)]));
      pen += scale * (Math.max(...glyph.flat().map(([x]) => x)) + LETTER_GAP);
    }
  }
  return { strokes, width: unit * Math.max(pen - LETTER_GAP, 0) };
}

function parseGlyph(glyph: string): Point[][] {
  return glyph.split("; ").map((stroke) => stroke.split(" ").flatMap(parsePointOrArc));
}

function parsePointOrArc(text: string): Point[] {
  const [x, y, rx, ry, from, to] = text.split(",").map(Number);
  if (rx === undefined) return [[x, y]];
  const chords = Math.ceil(Math.abs(to - from) / DEGREES_A_CHORD);
  return Array.from({ length: chords + 1 }, (_, chord) => {
    const angle = (Math.PI / 180) * (from + ((to - from) * chord) / chords);
    return [x + rx * Math.cos(angle), y + ry * Math.sin(angle)];
  });
}
