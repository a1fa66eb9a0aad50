/** A warning as plain data. Code decides by `code` and the values, and only `sentenceOf` reads the wording. */
export interface Notice {
  /** The kind of warning, such as "unresolved-geometry". */
  readonly code: string;
  /**
   * The sentence, with braces where the values go: `{at}`, `{cells}`, or the name of a figure. A fraction is shown to
   * three digits, or to two by `{name:2}`, or as 1.2e-3 by `{name:e}`, or in full as 1.25e-3 by `{name:exact}`.
   * `{name|node|nodes}` picks a word by the number.
   */
  readonly wording: string;
  /** The place that it is about, with a coordinate for each axis. */
  readonly at?: readonly number[];
  /** The cells along each axis of a grid that would mend it. */
  readonly cells?: readonly number[];
  readonly figures?: Readonly<Record<string, number | string>>;
}

/** Warnings as sentences and, in the same order, as values. */
export interface Warned {
  readonly warnings: readonly string[];
  readonly notices: readonly Notice[];
}

/** The code of a warning that came as a sentence alone. */
const UNCLASSIFIED = "unclassified";

export function formatPoint(point: readonly number[]): string {
  return `(${point.map((coordinate) => Number(coordinate.toPrecision(4))).join(", ")})`;
}

/** A notice's wording with its values put in. */
export function sentenceOf({ wording, at, cells, figures }: Notice): string {
  return wording.replace(/\{(\w+)(?::(\w+)|\|([^|}]*)\|([^}]*))?\}/g, (braces, name, style, one, many) => {
    if (name === "at" && at) return formatPoint(at);
    if (name === "cells" && cells) return cells.join("x");
    const figure = figures?.[name];
    if (typeof figure !== "number") return figure ?? braces;
    if (one !== undefined) return figure === 1 ? one : many;
    if (style === "exact") return figure.toExponential();
    if (style === "e") return figure.toExponential(1);
    return String(!style && Number.isSafeInteger(figure) ? figure : Number(figure.toPrecision(Number(style ?? 3))));
  });
}

/** The two members by which a result carries its warnings. */
export function warned(notices: readonly Notice[]): Warned {
  return { warnings: notices.map(sentenceOf), notices };
}

/** The warnings of some results as values. A sentence that has no notice beside it gets the code "unclassified". */
export function noticesOf(...results: readonly (Partial<Warned> | undefined)[]): Notice[] {
  return results.flatMap(({ warnings, notices = [] } = {}) => {
    if (!warnings) return notices;
    const known = new Map(notices.map((notice) => [sentenceOf(notice), notice]));
    return warnings.map(
      (sentence) => known.get(sentence) ?? { code: UNCLASSIFIED, wording: "{sentence}", figures: { sentence } },
    );
  });
}

/** Without repeats. */
export function distinctNotices(notices: readonly Notice[]): Notice[] {
  return [...new Map(notices.map((notice) => [sentenceOf(notice), notice])).values()];
}

/** A key that is the same for two notices if they differ only in their numbers. */
export function topicOf({ code, wording, figures = {} }: Notice): string {
  const names = Object.values(figures).filter((figure) => typeof figure === "string");
  // A bare sentence has its numbers within it.
  const subject = code === UNCLASSIFIED ? names.join().replace(/-?\d[\d.]*(e[+-]?\d+)?/g, "#") : names.join();
  return `${code} ${wording} ${subject}`;
}
