import ts from "typescript";

const SOURCE = "packages/problem/src/api.ts";
/** Types whose values only a program can give. */
const NOT_IN_FILES = ["TriangleMesh", "Raster", "Pick", "Field"];

type Schema = Record<string, unknown>;

/** The JSON Schema of a problem file: the type `ProblemSpec` without its functions and arrays of data, and its comments. */
export function problemSchema(): Schema {
  const program = ts.createProgram([SOURCE], {
    strict: true,
    types: [],
    module: ts.ModuleKind.Preserve,
    lib: ["lib.es2022.d.ts"],
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(SOURCE)!)!);
  const definitions: Record<string, Schema> = {};

  /** The forms that a value of the type may have in a file. */
  function formsOf(type: ts.Type): Schema[] {
    const name = (type.aliasSymbol ?? type.getSymbol())?.name ?? "";
    if (type.flags & ts.TypeFlags.Undefined || type.getCallSignatures().length > 0 || NOT_IN_FILES.includes(name))
      return [];
    if (type.isUnion()) {
      const words = type.types.filter((member) => member.isStringLiteral());
      const others = type.types.filter((member) => !member.isStringLiteral()).flatMap(formsOf);
      return [...(words.length > 0 ? [{ enum: words.map(({ value }) => value) }] : []), ...others];
    }
    if (type.isLiteral()) return [{ const: type.value }];
    if (type.flags & ts.TypeFlags.BooleanLike) return [{ type: "boolean" }];
    if (type.flags & (ts.TypeFlags.Number | ts.TypeFlags.String)) return [{ type: checker.typeToString(type) }];
    if (type.flags & ts.TypeFlags.Unknown) return [{}];
    if (checker.isArrayType(type)) return [{ type: "array", items: schemaOf(type.getNumberIndexType()!) }];
    if (!type.isClassOrInterface()) return [mappingOf(type)];
    const key = name.replace(/Spec$/, "");
    // The entry is there before its properties are visited, since a shape may hold shapes.
    if (!definitions[key]) Object.assign((definitions[key] = {}), described(type.symbol), mappingOf(type));
    return [{ $ref: `#/definitions/${key}` }];
  }

  function schemaOf(type: ts.Type): Schema {
    const forms = [...new Map(formsOf(type).map((form) => [JSON.stringify(form), form])).values()];
    return forms.length === 1 ? forms[0] : { anyOf: forms };
  }

  function mappingOf(type: ts.Type): Schema {
    const values = type.getStringIndexType();
    if (values) return { type: "object", additionalProperties: schemaOf(values) };
    const keys = type.getProperties().filter((key) => formsOf(checker.getTypeOfSymbol(key)).length > 0);
    const required = keys.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)).map(({ name }) => name);
    const properties = keys.map((key) => [key.name, { ...described(key), ...schemaOf(checker.getTypeOfSymbol(key)) }]);
    return {
      type: "object",
      properties: Object.fromEntries(properties),
      ...(required.length > 0 && { required }),
      additionalProperties: false,
    };
  }

  function described(symbol: ts.Symbol): Schema {
    const description = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    return description ? { description } : {};
  }

  const problem = mappingOf(checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === "ProblemSpec")!));
  Object.assign(definitions.Shape, { minProperties: 1, maxProperties: 1 });
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A jumpgrid problem file",
    ...problem,
    required: ["format", ...(problem.required as string[])],
    definitions,
  };
}
