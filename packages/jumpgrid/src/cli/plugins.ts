import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { alternatives, defineMethod, InputError, type Method } from "@jumpgrid/core";
import { familyOf, isMethod, isScheme } from "@jumpgrid/solve/internal";
import type { Command } from "commander";
import { resolve as resolveImport } from "import-meta-resolve";
import { METHODS } from "../registry.js";
import { repeated } from "./parse.js";

/** Adds `--plugin`. The action finds the loaded methods in `pluginMethods`, and the chosen one in `method`. */
export function withPluginFlag(command: Command): Command {
  return command
    .option("--plugin <module>", "load methods from a JavaScript file or a package; may repeat", repeated(String))
    .hook("preAction", async () => {
      const { plugin, method } = command.opts<{ plugin?: string[]; method?: string }>();
      if (!plugin) return;
      const loaded = await loadPlugins(plugin);
      command.setOptionValue("pluginMethods", loaded);
      if (command.options.some(({ long }) => long === "--method")) {
        command.setOptionValue("method", chooseMethod(loaded, method));
      }
    });
}

function chooseMethod(loaded: readonly Method[], id?: string): Method {
  if (id !== undefined) return familyOf(id, [...METHODS, ...loaded]);
  if (loaded.length === 1) return loaded[0];
  throw new InputError(`is needed to choose among ${alternatives(loaded.map(({ id }) => id))}`, { key: "--method" });
}

async function loadPlugins(names: readonly string[]): Promise<Method[]> {
  const loaded: Method[] = [];
  const seen = new Set<unknown>();
  for (const name of names) {
    const refusal = (reason: string): InputError => new InputError(reason, { key: `--plugin ${name}` });
    const exported = await exportsOf(name).catch((error: unknown) => {
      throw refusal(`cannot load it: ${String(error instanceof Error ? error.message : error).split("\n")[0]}`);
    });
    if (!exported.some(asMethod)) throw refusal("it exports no scheme, and no method made by defineMethod");
    for (const value of exported) {
      const method = !seen.has(value) && asMethod(value);
      if (!method) continue;
      if ([...METHODS, ...loaded].some(({ id }) => id === method.id)) {
        throw refusal(`there is already a method called ${method.id}`);
      }
      seen.add(value);
      loaded.push(method);
    }
  }
  return loaded;
}

/** A file, or else a package as the working directory would import it. */
async function exportsOf(name: string): Promise<unknown[]> {
  const file = pathToFileURL(resolve(name));
  const url = statSync(file, { throwIfNoEntry: false })?.isFile()
    ? file.href
    : resolveImport(name, pathToFileURL(`${process.cwd()}/`).href);
  return Object.values(await import(url));
}

function asMethod(value: unknown): Method | undefined {
  if (isMethod(value)) return value;
  if (!isScheme(value)) return undefined;
  return defineMethod({ id: value.name, orders: [value.order], defaultOrder: value.order, options: {} }, () => value);
}
