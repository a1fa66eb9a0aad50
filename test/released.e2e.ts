// The two promises: what a release exported stays, and its programs, commands and files keep working.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import {
  commandsOf,
  compilePrograms,
  outputOf,
  refusedProblems,
  RELEASES,
  releases,
} from "../scripts/compatibility/observe.js";
import { outputBreaks } from "../scripts/compatibility/output-breaks.js";
import { declaredValues, typeBreaks } from "../scripts/compatibility/type-breaks.js";
import { exportedValues, installedTypes, printedBy } from "./support/installed.js";
import { emptyFolder, remove } from "./support/shell.js";

const project = inject("project");

describe.each(releases())("release %s", (version) => {
  const recorded = join(RELEASES, version, "recorded");
  const read = (name: string) => JSON.parse(readFileSync(join(recorded, name), "utf8"));
  const modules = Object.entries<string>(read("entries.json")).map(([name, file]) => ({
    name,
    released: join(recorded, file),
    current: installedTypes(project, name),
  }));

  test("every name still imports from its package, with a compatible type", () => {
    expect(typeBreaks(modules)).toEqual([]);
  });

  test("every value is there at run time", async () => {
    const promised = declaredValues(modules.map(({ released }) => released));
    const present = await exportedValues(
      project,
      modules.map(({ name }) => name),
    );
    expect(promised.flat().length).toBeGreaterThan(100);
    expect(promised.flatMap((names, index) => names.filter((name) => !present[index].includes(name)))).toEqual([]);
  });

  test("every problem file still compiles", () => {
    expect(Object.keys(read("problems.json")).length).toBeGreaterThan(100);
    expect(refusedProblems(join(recorded, "problems.json"), project)).toEqual({});
  });

  describe("its programs compile, and", () => {
    const outputs = read("outputs.json");
    let folder: string;
    beforeAll(() => void (folder = compilePrograms(version, project)));

    test.each(commandsOf(version))("%s gives all that it gave", (command) => {
      expect(outputBreaks(outputs[command], outputOf(command, folder))).toEqual([]);
    });

    test.each(readdirSync(join(recorded, "files")))("%s opens, and is laid out as today's is", async (name) => {
      const script = `
        import { readFileSync } from "node:fs";
        import { readImage, readNpy } from "jumpgrid";
        const read = (file) => (file.endsWith(".npy") ? readNpy : readImage)(readFileSync(file), file);
        const rasters = ${JSON.stringify([join(recorded, "files", name), join(folder, name)])}.map(read);
        console.log(JSON.stringify(rasters.map(({ shape, values }) => ({ shape, size: values.length, start: [...values.slice(0, 40)] }))));`;
      const [old, now] = await printedBy(project, script);
      expect(old.size).toBe(old.shape.reduce((size: number, count: number) => size * count));
      if (name.endsWith(".npy")) expect(outputBreaks({ answers: old }, { answers: now })).toEqual([]);
    });
  });
});

describe("the guard", () => {
  const RELEASED = `
    export interface Scheme { name: string; memory(cells: number | number[]): number }
    export interface Options { method?: "a" | "b" | Scheme; cells?: number }
    export interface Report { cells: number[] }
    export interface Result extends Report { method: "a" | "b"; steps: number; at(point: number | number[]): number }
    export declare function solve(file: string | Uint8Array, options?: Options): Promise<Result>;
    export declare const version: string;`;

  function breaksAfter(before: string, after: string): string[] {
    const folder = emptyFolder();
    onTestFinished(() => remove(folder));
    const [released, current] = ["old.d.ts", "new.d.ts"].map((name) => join(folder, name));
    writeFileSync(released, RELEASED);
    writeFileSync(current, RELEASED.replaceAll(before, after));
    return typeBreaks([{ name: "m", released, current }], { lib: ["lib.es5.d.ts"] });
  }

  test.each([
    ["a removed value", "const version", "const edition", /version is gone/],
    ["a removed type", "Result", "Outcome", /Result is gone/],
    ["a new required member", "name: string;", "name: string; order: number;", /order is new and required/],
    ["a narrowed argument", "string | Uint8Array", "string", /solve\(file\) was/],
    ["a narrowed argument of a method", "point: number | number[]", "point: number", /at\(point\) was/],
    ["a new required argument", "options?:", "options:", /needs more arguments/],
    ["a removed option", "cells?: number", "", /cells is gone/],
    ["a removed choice", '"a" | "b" | Scheme', '"a" | Scheme', /method was/],
    ["a member of a result that may be absent", "steps:", "steps?:", /steps was/],
  ])("catches %s", (_, before, after, message) => {
    expect(breaksAfter(before, after)).toContainEqual(expect.stringMatching(message));
  });

  test.each([
    ["a new optional member", "name: string;", "name: string; order?: number;"],
    ["a new member of a result", "steps: number;", "steps: number; time: number;"],
    ["a new member of what a result extends", "cells: number[] }", "cells: number[]; time: number }"],
    ["a wider argument", "string | Uint8Array", "string | Uint8Array | number[]"],
    ["a new choice", '"a" | "b"', '"a" | "b" | "c"'],
  ])("allows %s", (_, before, after) => {
    expect(breaksAfter(before, after)).toEqual([]);
  });

  test("catches a lost key, order or method and a changed answer, and allows more of each", () => {
    const old = { seconds: { total: 1 }, probes: [{ value: 2 }], methods: [{ id: "a", orders: [2, 4] }, { id: "b" }] };
    expect(outputBreaks(old, { seconds: {}, probes: [{ value: 2.1 }], methods: [{ id: "a", orders: [2] }] })).toEqual([
      "seconds.total is gone",
      "probes.0.value was 2, and is 2.1",
      "methods.a.orders lacks 4",
      "methods.b is gone",
    ]);
    const methods = [{ id: "c" }, { id: "b" }, { id: "a", orders: [2, 4, 6] }];
    expect(outputBreaks(old, { ...old, seconds: { total: 3, setup: 1 }, methods })).toEqual([]);
  });
});
