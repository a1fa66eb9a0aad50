import { type Atoms, InputError } from "@jumpgrid/core";
import { type Line, linesOf } from "./text.js";

const FIELDS = ["x", "y", "z", "the charge", "the radius"];

/** Reads the ATOM and HETATM records of a PQR file: centres and radii in ångströms, and charges in units of e. */
export function readPqr(bytes: Uint8Array, file?: string): Atoms {
  const atoms = { centers: [] as number[], radii: [] as number[], charges: [] as number[] };
  let modelEnded = false;
  for (const line of linesOf(bytes, file)) {
    modelEnded ||= /^ENDMDL/i.test(line.text);
    if (!/^(ATOM|HETATM)[\s\d]/i.test(line.text)) continue;
    if (modelEnded) throw line.error("a second model starts here; keep only the one to be solved");
    const [x, y, z, charge, radius] = numbersOf(line);
    if (radius < 0) throw line.error(`the radius cannot be negative, but is ${radius}`);
    atoms.centers.push(x, y, z);
    atoms.charges.push(charge);
    atoms.radii.push(radius);
  }
  if (atoms.radii.length === 0) throw new InputError("there is no ATOM or HETATM record", { file });
  return atoms;
}

/** The last five numbers. What comes before them varies: the chain is optional, and wide columns run together. */
function numbersOf(line: Line): number[] {
  const words = line.words.flatMap(unfuse);
  // An element symbol may follow.
  if (/^[A-Z]{1,2}(\d[+-])?$/i.test(words[words.length - 1])) words.pop();
  const last = words.slice(-FIELDS.length);
  const numbers = FIELDS.map((name, index) => line.number(last[index], name));
  // Before them stands the residue's number. If that is missing, it has been taken for x, and a field is lacking.
  if (
    !/\d/.test(words[words.length - FIELDS.length - 1] ?? "") ||
    words.length < 9 ||
    (/^\d+$/.test(last[0]) && last[1].includes(".") && words.length < 10)
  ) {
    throw line.error(
      "a record needs a serial number, an atom name, a residue and its number, then x, y, z, charge and radius",
    );
  }
  return numbers;
}

/** Splits "-99.123-100.456" at its signs, and "12.3451000.678" after the three decimals of the fixed columns. */
function unfuse(word: string): string[] {
  if (!/\.\d+[-.]/.test(word)) return [word];
  return word.split(/(?<=\d)(?=-)/).flatMap((part) => part.split(/(?<=\.\d{3})(?=\d+\.)/));
}
