import { InputError } from "@jumpgrid/core";
import type { CompiledProblem, Place } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { isAlias, isCollection, isMap, isNode, isPair, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
import type { Document, Node, YAMLError } from "yaml";
import { pastedFault } from "./pasted-text.js";
import { dataFiles } from "./read/data-files.js";
import { checkSize, encodingOf } from "./read/text.js";
import { checkNesting, MOST_ALIASES, MOST_PROBLEM_BYTES } from "./yaml-limits.js";

export interface ReadProblemOptions {
  /** The name that error messages give the file. */
  readonly file?: string;
  /** New values for entries of `let`. */
  readonly set?: Readonly<Record<string, number | string>>;
  /** The bytes of a file that a shape names. Without it, such a shape is refused. */
  readonly readFile?: (name: string) => Uint8Array;
  /** Reads a periodic cell, for `effective`: `boundary` is ignored, and a diffusion may be the constant 0. */
  readonly cell?: boolean;
}

/** Makes the error for a fault at an offset in the text. */
type Fault = (reason: string, offset: number, key?: string) => InputError;

/**
 * Compiles the text or bytes of a problem file, YAML or JSON.
 *
 * @throws InputError naming the file, line, key and cause.
 */
export function readProblem(
  text: string | Uint8Array,
  { file, set, readFile, cell }: ReadProblemOptions = {},
): CompiledProblem {
  const { spec, locate } = parseProblemFile(text, file);
  return compileProblem(spec, { set, locate, cell, files: readFile && dataFiles(readFile) });
}

/** A file's unchecked contents, and where each key is written. */
export interface ParsedFile {
  readonly spec: unknown;
  locate(path: readonly (string | number)[]): Place;
}

export function parseProblemFile(contents: string | Uint8Array, file?: string): ParsedFile {
  checkSize(contents.length, MOST_PROBLEM_BYTES, file);
  const text = typeof contents === "string" ? contents : decode(contents, file);
  if (text.includes("\0")) throw new InputError("this is not UTF-8 text; if it is UTF-16, save it as UTF-8", { file });
  const source = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const fault: Fault = (reason, offset, key) => new InputError(reason, { file, line: lineAt(offset), key });

  checkNesting(source, file);
  // The core schema holds even under a %YAML 1.1 directive, which would turn the name y into true.
  const document = parseDocument(source, {
    lineCounter,
    schema: "core",
    merge: true,
    prettyErrors: false,
    stringKeys: true,
    uniqueKeys: false,
  });
  checkSyntax(document, source, fault);
  const spec = valueOf(document, fault);
  if (spec === null) throw new InputError("the file is empty; a problem needs at least format and box", { file });
  if (isMap(document.contents) && !Object.keys(spec as object).some((key) => key.toLowerCase() === "format")) {
    throw fault(`is missing; begin the file with "format: 1"`, start(document.contents), "format");
  }
  return { spec, locate: (path) => ({ file, line: lineAt(offsetOf(document, path)) }) };
}

function decode(bytes: Uint8Array, file?: string): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (!text.includes("\0")) return text;
  throw new InputError("cannot read: it is not UTF-8 text; a problem file is YAML or JSON", { file });
}

function start(node: unknown): number {
  return (isNode(node) && node.range?.[0]) || 0;
}

/** Where the key at `path` is written or, if it is missing, its nearest ancestor. */
function offsetOf(document: Document, path: readonly (string | number)[]): number {
  let node: unknown = document.contents;
  let offset = start(node);
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node) ? node.items.find(({ key }) => String(key) === step) : undefined;
    const item = isSeq(node) && typeof step === "number" ? node.items[step] : undefined;
    if (!pair && !item) break;
    offset = start(pair ? pair.key : item);
    node = pair ? pair.value : item;
  }
  return offset;
}

/** The key, such as `boundary[1].value`, of the last node in a line of descent. */
function keyOf(descent: readonly unknown[]): string {
  const steps = descent.map((node, i) =>
    isPair(node) ? `.${node.key}` : isSeq(node) ? `[${node.items.indexOf(descent[i + 1])}]` : "",
  );
  return steps.join("").replace(/^\./, "");
}

function checkSyntax(document: Document, source: string, fault: Fault): void {
  const [flaw] = [...document.errors, ...document.warnings];
  if (flaw) throw fault(...(pastedFault(source) ?? [explain(flaw), flaw.pos[0]]));
  let aliases = 0;
  visit(document, {
    Scalar(_, node, ancestors) {
      if (isPair(ancestors[2]) && String(ancestors[2].key) === "reference") return;
      const flaw = (reason: string): InputError => fault(reason, start(node), keyOf([...ancestors, node]));
      // A decoder leaves U+FFFD in place of bytes that are not UTF-8.
      if (String(node.value).includes("\uFFFD")) throw flaw("is not UTF-8; save the file as UTF-8");
      if (node.type !== "PLAIN") return;
      const holder = ancestors.findLast(isCollection);
      const formula = holder?.flow && splitFormula(node, source);
      if (formula)
        throw flaw(`inside { } or [ ], YAML ends a value at a comma; put the formula in quotes: "${formula}"`);
      // In a list, [0,5] is two numbers. In a mapping or alone, 0,5 can only be a decimal comma.
      const comma = /^[+-]?\d+,\d+(?=\s*([,}#]|$))/m.exec(source.slice(start(node), start(node) + 40));
      if (
        comma?.index === 0 &&
        !(isSeq(holder) && holder.flow) &&
        !(isPair(ancestors[2]) && String(ancestors[2].key) === "title")
      ) {
        throw flaw(`${comma[0]} has a decimal comma; write ${comma[0].replace(",", ".")}`);
      }
    },
    Map(_, map, ancestors) {
      const keys = new Set<string>();
      for (const pair of map.items) {
        if (keys.has(String(pair.key)))
          throw fault("is given twice", start(pair.key), keyOf([...ancestors, map, pair]));
        keys.add(String(pair.key));
      }
    },
    Alias(_, alias, ancestors) {
      if (++aliases > MOST_ALIASES) throw fault(`a file may have at most ${MOST_ALIASES} aliases`, start(alias));
      const target: Node | undefined = alias.resolve(document);
      if (target && !ancestors.includes(target)) return;
      const reason = target ? "refers to a value that contains it" : `has no anchor &${alias.source} before it`;
      throw fault(`the alias *${alias.source} ${reason}`, start(alias), keyOf([...ancestors, alias]));
    },
  });
}

function explain({ code, message }: YAMLError): string {
  if (code === "MULTIPLE_DOCS") return "a second YAML document starts here, but a file holds one problem";
  if (code === "NON_STRING_KEY") return "a key must be a name";
  return `not valid YAML or JSON: ${message}`;
}

/** The whole of a formula such as atan2(y, x), if `node` is only its part before a comma. */
function splitFormula(node: Node, source: string): string | undefined {
  if (!isScalar(node) || !node.range || !String(node.value).includes("(")) return undefined;
  const [from, to] = node.range;
  let depth = 0;
  for (let end = from; end < source.length; end++) {
    if (source[end] === "(") depth++;
    else if (source[end] === ")") depth--;
    else if (/[\]}:#]/.test(source[end]) || (depth <= 0 && source[end] === ",")) {
      const whole = source.slice(from, end).trim();
      return depth === 0 && whole.length > to - from ? whole : undefined;
    }
  }
  return undefined;
}

function valueOf(document: Document, fault: Fault): unknown {
  try {
    return document.toJS();
  } catch (error) {
    // Aliases that multiply without bound, or a merge key whose value is no mapping.
    throw fault(`not valid YAML: ${(error as Error).message}`, start(document.contents));
  }
}
