import { InputError } from "@jumpgrid/core";
import type { CompiledProblem, Place } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { isAlias, isCollection, isMap, isNode, isPair, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
import type { Document, Node, YAMLError } from "yaml";

export interface ReadProblemOptions {
  /** The name that error messages give the file. */
  readonly file?: string;
  /** New values for entries of `let`. */
  readonly set?: Readonly<Record<string, number | string>>;
}

/** Makes the error for a fault at an offset in the text. */
type Fault = (reason: string, offset: number, key?: string) => InputError;

/**
 * Compiles the text of a problem file, YAML or JSON.
 *
 * @throws InputError naming the file, line, key and cause.
 */
export function readProblem(text: string, { file, set }: ReadProblemOptions = {}): CompiledProblem {
  const { spec, locate } = parseProblemFile(text, file);
  return compileProblem(spec, { set, locate });
}

/** A file's unchecked contents, and where each key is written. */
export interface ParsedFile {
  readonly spec: unknown;
  locate(path: readonly (string | number)[]): Place;
}

export function parseProblemFile(text: string, file?: string): ParsedFile {
  if (text.includes("\0")) throw new InputError("this is not UTF-8 text; if it is UTF-16, save it as UTF-8", { file });
  const source = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const fault: Fault = (reason, offset, key) => new InputError(reason, { file, line: lineAt(offset), key });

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
  const spec = contents(document, fault);
  if (spec === null) throw new InputError("the file is empty; a problem needs at least format and box", { file });
  if (isMap(document.contents) && !Object.keys(spec as object).some((key) => key.toLowerCase() === "format")) {
    throw fault(`is missing; begin the file with "format: 1"`, start(document.contents), "format");
  }
  return { spec, locate: (path) => ({ file, line: lineAt(offsetOf(document, path)) }) };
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
  if (flaw) throw fault(explain(flaw), flaw.pos[0]);
  visit(document, {
    Scalar(_, node, ancestors) {
      const key = keyOf([...ancestors, node]);
      if (/^reference\b/.test(key)) return;
      // A decoder leaves U+FFFD in place of bytes that are not UTF-8.
      if (String(node.value).includes("\uFFFD")) throw fault("is not UTF-8; save the file as UTF-8", start(node), key);
      const formula = ancestors.findLast(isCollection)?.flow && node.type === "PLAIN" && splitFormula(node, source);
      if (formula) {
        const reason = `inside { } or [ ], YAML ends a value at a comma; put the formula in quotes: "${formula}"`;
        throw fault(reason, start(node), key);
      }
    },
    Pair(index, pair, ancestors) {
      const holder = ancestors.at(-1);
      if (isMap(holder) && holder.items.findIndex(({ key }) => String(key) === String(pair.key)) !== index) {
        throw fault("is given twice", start(pair.key), keyOf([...ancestors, pair]));
      }
    },
    Alias(_, alias, ancestors) {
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

function contents(document: Document, fault: Fault): unknown {
  try {
    return document.toJS();
  } catch (error) {
    // Aliases that multiply without bound, or a merge key whose value is no mapping.
    throw fault(`not valid YAML: ${(error as Error).message}`, start(document.contents));
  }
}
