import type { Cells } from "@jumpgrid/solve";
import { InvalidArgumentError } from "commander";

export type Assignment = readonly [name: string, value: number | string];

export interface Slice {
  readonly axis: "x" | "y" | "z";
  readonly at: number;
}

/** `Number` alone would also take "", "0x10" and "Infinity". */
const isDecimal = (text: string): boolean =>
  /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) && Number.isFinite(Number(text));

export function parseNumber(text: string): number {
  if (!isDecimal(text)) throw new InvalidArgumentError("Expected a number, such as 1e-10.");
  return Number(text);
}

export function parseCount(text: string): number {
  if (isDecimal(text) && Number.isSafeInteger(Number(text)) && Number(text) >= 1) return Number(text);
  throw new InvalidArgumentError("Expected a whole number of at least 1.");
}

export function parseCells(text: string): Cells {
  if (!/^\s*\d+(x\d+){0,2}\s*$/i.test(text)) {
    throw new InvalidArgumentError("Expected whole numbers, as in 64, 64x32 or 64x32x16.");
  }
  const counts = text.split(/x/i).map(Number);
  return counts.length === 1 ? counts[0] : counts;
}

export function parsePoint(text: string): number[] {
  const coordinates = text.split(",");
  if (!coordinates.every(isDecimal)) throw new InvalidArgumentError("Expected numbers and commas, as in -0.5,0.25.");
  return coordinates.map(Number);
}

export function parseAssignment(text: string): Assignment {
  const [, name, value] = /^\s*([^=\s]+)\s*=\s*(\S.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Expected name=value.");
  return [name, isDecimal(value) ? Number(value) : value];
}

export function parseSlice(text: string): Slice {
  const [, axis, at = ""] = /^([xyz])=(.*)$/.exec(text) ?? [];
  if (!isDecimal(at)) throw new InvalidArgumentError("Expected an axis and a position, as in z=0.25.");
  return { axis: axis as Slice["axis"], at: Number(at) };
}

/** A parser for a flag that may be given several times. */
export function repeated<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}
