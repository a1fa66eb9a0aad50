import { InputError } from "@jumpgrid/core";

/** Data files are held in memory whole, and a JavaScript string cannot be much longer than this. */
export const MOST_DATA_BYTES = 500 * 2 ** 20;

export function checkSize(bytes: number, most: number, file?: string): void {
  if (bytes <= most) return;
  throw new InputError(`the file has ${Math.ceil(bytes / 2 ** 20)} MiB, and the limit is ${most / 2 ** 20} MiB`, {
    file,
  });
}

/** UTF-16 if a byte order mark or the zeros of its first characters say so, and otherwise UTF-8. */
export function encodingOf(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return "utf-16be";
  return "utf-8";
}

/** One line of a data file that is not blank. */
export class Line {
  constructor(
    readonly text: string,
    private readonly line: number,
    private readonly file?: string,
  ) {}

  get words(): string[] {
    return this.text.split(/\s+/);
  }

  error(reason: string): InputError {
    return new InputError(reason, { file: this.file, line: this.line });
  }

  number(word: string | undefined, what: string): number {
    if (word === undefined) throw this.error(`the line ends before ${what}`);
    const value = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i.test(word) ? Number(word.replace(/d/i, "e")) : NaN;
    if (Number.isFinite(value)) return value;
    const hint = /^[+-]?\d*,\d/.test(word) ? "; write a decimal point, not a decimal comma" : "";
    throw this.error(`${what} must be a finite number, but is "${word.slice(0, 40)}"${hint}`);
  }

  /** The three numbers that start at a word. */
  point(words: readonly string[], from: number): number[] {
    return ["x", "y", "z"].map((name, axis) => this.number(words[from + axis], name));
  }
}

/** The trimmed lines of a text file. Bytes of a legacy code page matter only in comments, so they pass. */
export function* linesOf(bytes: Uint8Array, file?: string): Generator<Line> {
  checkSize(bytes.length, MOST_DATA_BYTES, file);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.includes("\0")) throw new InputError("this is not a text file", { file });
  const breaks = /\r\n?|\n|$/g;
  for (let start = 0, line = 1; start < text.length; start = breaks.lastIndex, line++) {
    const content = text.slice(start, breaks.exec(text)?.index).trim().replaceAll("\u2212", "-");
    if (content) yield new Line(content, line, file);
  }
}
