// Compares a release's declarations with today's, from the point of view of a program written against that release.
//
// A value that the program receives may gain members, and must lose none. One that it supplies must still be accepted,
// so it may gain only optional members. Exports are received, and each step into a parameter turns the direction round.
// Plain assignability would not do: it overlooks a lost optional member, and a narrowed parameter of a method.
import ts from "typescript";

type Direction = "received" | "supplied";
const opposite = (direction: Direction): Direction => (direction === "received" ? "supplied" : "received");

/** Like the instances of a class, these come only from the library, so a program can only hand them back. */
const MADE_BY_THE_LIBRARY = ["Formula"];

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
};

/** The declarations of a module that a program imports by `name`, in the release and now. */
export interface ModulePair {
  readonly name: string;
  readonly released: string;
  readonly current: string;
}

/** Each change that would stop a program of the release from compiling. */
export function typeBreaks(modules: readonly ModulePair[], options?: ts.CompilerOptions): string[] {
  const files = modules.flatMap(({ released, current }) => [released, current]);
  const program = ts.createProgram(files, { ...OPTIONS, ...options });
  const checker = program.getTypeChecker();
  const comparison = new Comparison(program);
  const pairs = modules.flatMap(({ name, released, current }) => {
    const now = exportsOf(program, current);
    return [...exportsOf(program, released)].map(([key, old]) => ({ path: `${name}: ${key}`, old, now: now.get(key) }));
  });

  // The values come first, since they show in which directions each type travels.
  const valueBreaks = pairs.flatMap(({ path, old, now }) => {
    if (!(old.flags & ts.SymbolFlags.Value)) return [];
    if (!now || !(now.flags & ts.SymbolFlags.Value)) return [`${path} is gone`];
    return comparison.breaks(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), "received", path);
  });
  const breaksOfTypes = pairs.flatMap(({ path, old, now }) => {
    if (!(old.flags & ts.SymbolFlags.Type)) return [];
    if (!now || !(now.flags & ts.SymbolFlags.Type)) return [`${path} is gone`];
    const [oldType, newType] = [old, now].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
    return comparison
      .directionsOf(oldType)
      .flatMap((direction) => comparison.breaks(oldType, newType, direction, path));
  });
  return [...new Set([...valueBreaks, ...breaksOfTypes])];
}

/** For each file of declarations, the names that it exports as values. */
export function declaredValues(files: readonly string[]): string[][] {
  const program = ts.createProgram(files, OPTIONS);
  const isTypeOnly = (symbol: ts.Symbol): boolean => symbol.declarations?.some(ts.isTypeOnlyExportDeclaration) ?? false;
  return files.map((file) => {
    const targets = exportsOf(program, file);
    return exportedSymbols(program, file)
      .filter((symbol) => !isTypeOnly(symbol) && targets.get(symbol.name)!.flags & ts.SymbolFlags.Value)
      .map(({ name }) => name)
      .sort();
  });
}

function exportedSymbols(program: ts.Program, file: string): ts.Symbol[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  return module ? checker.getExportsOfModule(module) : [];
}

function exportsOf(program: ts.Program, file: string): Map<string, ts.Symbol> {
  const targetOf = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? program.getTypeChecker().getAliasedSymbol(symbol) : symbol;
  return new Map(exportedSymbols(program, file).map((symbol) => [symbol.name, targetOf(symbol)]));
}

const isOptional = (member: ts.Symbol): boolean => (member.flags & ts.SymbolFlags.Optional) !== 0;
const alternativesOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

class Comparison {
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  readonly #compared = { received: new Map<ts.Type, Map<ts.Type, string[]>>(), supplied: new Map() };

  constructor(program: ts.Program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  /** The directions in which a released type has been met. One that no value uses must hold in both. */
  directionsOf(old: ts.Type): Direction[] {
    const both: Direction[] = ["received", "supplied"];
    const met = both.filter((direction) => alternativesOf(old).some((one) => this.#compared[direction].has(one)));
    return met.length > 0 ? met : both;
  }

  breaks(old: ts.Type, now: ts.Type, direction: Direction, path: string): string[] {
    const known: Map<ts.Type, string[]> = this.#compared[direction].get(old) ?? new Map();
    this.#compared[direction].set(old, known);
    if (old === now) return [];
    if (!known.has(now) || !this.#isOurs(old)) {
      // A type that refers to itself is taken as sound while it is being compared.
      known.set(now, []);
      known.set(now, this.#compare(old, now, direction, path));
    }
    return known.get(now)!;
  }

  #compare(old: ts.Type, now: ts.Type, direction: Direction, path: string): string[] {
    const checker = this.#checker;
    if (old.isUnion() || now.isUnion()) return this.#compareUnions(old, now, direction, path);
    if (old.isTypeParameter() && now.isTypeParameter()) return [];
    if (this.#isOurs(old) && this.#isOurs(now)) return this.#compareObjects(old, now, direction, path);

    const [source, target] = direction === "received" ? [now, old] : [old, now];
    const [from, to] = [source, target].map((type) => type as ts.TypeReference);
    const isArrayForArray = checker.isArrayType(from) && to.symbol?.name === "ReadonlyArray";
    if (isArrayForArray || (from.target !== undefined && from.target === to.target)) {
      const [oldItems, newItems] = [old, now].map((type) => checker.getTypeArguments(type as ts.TypeReference));
      return oldItems.flatMap((item, index) => this.breaks(item, newItems[index], direction, `${path}[]`));
    }
    if (checker.isTypeAssignableTo(source, target)) return [];
    return [`${path} was ${checker.typeToString(old)}, and is ${checker.typeToString(now)}`];
  }

  /** Whatever can be given must fit one of the forms that can be taken. */
  #compareUnions(old: ts.Type, now: ts.Type, direction: Direction, path: string): string[] {
    const [given, taken] = (direction === "received" ? [now, old] : [old, now]).map(alternativesOf);
    const isListOfNames = taken.filter((form) => form.isStringLiteral()).length > 1;
    return given.flatMap((form) => {
      // A list of names, such as that of the methods, may grow.
      if (direction === "received" && isListOfNames && form.isStringLiteral()) return [];
      const namesakes = taken.filter(
        (other) => other === form || (form.symbol && other.symbol?.name === form.symbol.name),
      );
      const others = taken.filter((other) => !namesakes.includes(other));
      let first: string[] | undefined;
      for (const other of [...namesakes, ...others]) {
        const found =
          direction === "received"
            ? this.breaks(other, form, direction, path)
            : this.breaks(form, other, direction, path);
        if (found.length === 0) return [];
        first ??= found;
      }
      const [was, is] = [old, now].map((type) => this.#checker.typeToString(type));
      return namesakes.length > 0 ? first! : [`${path} was ${was}, and is ${is}`];
    });
  }

  #compareObjects(old: ts.Type, now: ts.Type, direction: Direction, path: string): string[] {
    const checker = this.#checker;
    if (direction === "supplied" && (old.isClass() || MADE_BY_THE_LIBRARY.includes(old.symbol?.name))) {
      return this.breaks(old, now, "received", path);
    }
    // An interface travels with those that extend it.
    for (const base of old.getBaseTypes() ?? []) {
      if (!this.#compared[direction].has(base)) this.#compared[direction].set(base, new Map());
    }
    const found: string[] = [];
    for (const member of old.getProperties().filter(({ name }) => !name.startsWith("#"))) {
      const [at, counterpart] = [`${path}.${member.name}`, now.getProperty(member.name)];
      if (!counterpart) found.push(`${at} is gone`);
      else if (direction === "supplied" && isOptional(member) && !isOptional(counterpart))
        found.push(`${at} is now required`);
      else
        found.push(
          ...this.breaks(checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(counterpart), direction, at),
        );
    }
    if (direction === "supplied") {
      const added = now.getProperties().filter((member) => !isOptional(member) && !old.getProperty(member.name));
      found.push(...added.map(({ name }) => `${path}.${name} is new and required`));
    }
    const [oldEntry, newEntry] = [old, now].map((type) => type.getStringIndexType());
    if (oldEntry)
      found.push(...(newEntry ? this.breaks(oldEntry, newEntry, direction, `${path}[]`) : [`${path}[] is gone`]));

    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
      const overloads = checker.getSignaturesOfType(now, kind);
      for (const signature of checker.getSignaturesOfType(old, kind)) {
        const outcomes = overloads.map((overload) => this.#compareSignatures(signature, overload, direction, path));
        if (!outcomes.some(({ length }) => length === 0)) found.push(...(outcomes[0] ?? [`${path} cannot be called`]));
      }
    }
    return found;
  }

  #compareSignatures(old: ts.Signature, now: ts.Signature, direction: Direction, path: string): string[] {
    const checker = this.#checker;
    const isRequired = ({ valueDeclaration }: ts.Symbol): boolean => {
      const parameter = valueDeclaration as ts.ParameterDeclaration;
      return !checker.isOptionalParameter(parameter) && !parameter.dotDotDotToken;
    };
    const [oldLeast, newLeast] = [old, now].map(({ parameters }) => parameters.filter(isRequired).length);
    const found = direction === "received" && newLeast > oldLeast ? [`${path} needs more arguments`] : [];
    old.parameters.forEach(({ name }, index) => {
      const at = `${path}(${name})`;
      if (index >= now.parameters.length) return found.push(`${at} is gone`);
      const [oldType, newType] = [old, now].map((signature) => signature.getTypeParameterAtPosition(index));
      found.push(...this.breaks(oldType, newType, opposite(direction), at));
    });
    const isIgnored = direction === "received" && old.getReturnType().flags & ts.TypeFlags.Void;
    return isIgnored
      ? found
      : [...found, ...this.breaks(old.getReturnType(), now.getReturnType(), direction, `${path}()`)];
  }

  /** Whether this is an object whose members we declare, and not an array, a promise or the like. */
  #isOurs(type: ts.Type): boolean {
    if (type.isIntersection()) return type.types.every((part) => part.flags & ts.TypeFlags.Object);
    if (!(type.flags & ts.TypeFlags.Object) || this.#checker.isTupleType(type)) return false;
    const isBuiltIn = (node: ts.Node): boolean => this.#program.isSourceFileDefaultLibrary(node.getSourceFile());
    return !(type.symbol?.flags & ts.SymbolFlags.Interface && type.symbol.declarations?.some(isBuiltIn));
  }
}
