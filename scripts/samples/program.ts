import type { Page } from "./pages.js";

/**
 * A page's TypeScript as one module, or nothing if it has none. Each block opens a scope within that of the block
 * before, so it may use the earlier names or declare them anew. Imports become dynamic, as only those have a scope.
 */
export function programOf({ blocks }: Page): string | undefined {
  const samples = blocks.filter(({ language }) => language === "ts").map(({ code }) => scoped(code));
  if (samples.length === 0) return undefined;
  return `export {};\n${samples.map((code) => `{\n${code}`).join("")}${"}".repeat(samples.length)}\n`;
}

function scoped(code: string): string {
  const withImports = code.replace(
    /^ *import (type )?\{([^}]*)\} from ("[^"]+");/gm,
    (_, allTypes, list: string, module) => {
      const names = list
        .split(",")
        .map((name) => name.trim())
        .filter(Boolean);
      const isType = (name: string): boolean => allTypes !== undefined || name.startsWith("type ");
      // A class is a type as well as a value.
      const isClass = (name: string): boolean => /^[A-Z][a-z]\w*$/.test(name);
      const types = names.filter((name) => isType(name) || isClass(name)).map((name) => name.replace("type ", ""));
      const values = names.filter((name) => !isType(name)).map((name) => name.replace(" as ", ": "));
      const aliases = types.map((name) => `type ${name} = import(${module}).${name};`);
      return [`const { ${values.join(", ")} } = await import(${module});`, ...aliases].join(" ");
    },
  );
  return withImports.replace(/^( *)export /gm, "$1");
}
