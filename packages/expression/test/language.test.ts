import { InputError } from "@jumpgrid/core";
import { describe, expect, test } from "vitest";
import { compose, createScope } from "../src/index.js";

const formula = (text: string) => createScope().formula(text, ["x", "y"]);

describe("grammar", () => {
  test.each([
    ["-x^2", -4],
    ["(-x)^2", 4],
    ["x^y^2", 512],
    ["x**-1*y", 1.5],
    ["x^-x^2", 1 / 16],
    ["y - x - 1", 0],
    ["12/x/y", 2],
    ["1 + x*-y", -5],
    [".5e1 + 1. + +x", 8],
    ["x > y and x > 5 or y >= 3", 1],
    ["x + 1 == y and x != y and x <= 2", 1],
    ["if(x < y, x, sqrt(-x))", 2],
    ["min(y, x, 7) + max(x, y)*sign(-x) + abs(-y)", 2],
    ["atan2(y - 3, -x)", Math.PI],
    ["log(e^x)", 2],
  ])("%s is %d at (2, 3)", (text, value) => {
    expect(formula(text).evaluate(2, 3)).toBe(value);
  });

  test.each([
    ["x + sinn(y)", 'unknown function "sinn" at column 5 of "x + sinn(y)"; did you mean "sin"?'],
    ["2*Pi", 'unknown name "Pi" at column 3 of "2*Pi"; did you mean "pi"?'],
    ["ln(x)", 'did you mean "log"?'],
    ["2x", 'column 2 of "2x"; a product needs "*"'],
    ["(x + 1", 'expected ")" but found the end at column 7'],
    ["x * * y", 'found "*" at column 5'],
    ["x; y", 'unexpected character ";" at column 2'],
    ["atan2(x)", '"atan2" takes 2 arguments, but has 1'],
    ["sin()", '"sin" takes 1 argument, but has 0'],
    ["sin + 1", "has no arguments"],
    ["0 < x < 1", "chained comparison at column 7"],
    ["besselj(y, x)", "must be a constant integer"],
    ["nx", 'the variable "nx" is not available'],
    ["1e999", "too large"],
    [" ", "empty"],
    ["constructor", 'unknown name "constructor"'],
    ["__proto__", 'unknown name "__proto__"'],
    ["toString(x)", 'unknown function "toString"'],
  ])("%s is refused", (text, message) => {
    expect(() => formula(text)).toThrow(InputError);
    expect(() => formula(text)).toThrow(message);
  });

  test("constants are recognised through simplification", () => {
    expect(formula("2*pi + 0*x + (x*y - y*x)").constant).toBe(2 * Math.PI);
    expect(formula("if(1 > 2, x, 3)").constant).toBe(3);
    expect(formula("x/x").constant).toBeUndefined();
  });
});

describe("definitions", () => {
  test("an entry uses earlier ones, and may shadow e", () => {
    expect(createScope({ e: 3, k: "e*x" }).formula("e^2 + k", ["x"]).evaluate(2)).toBe(15);
  });

  test("an entry's variables matter only to formulas that use it", () => {
    const scope = createScope({ wave: "cos(theta)", radius: "1 + wave" });
    expect(scope.formula("radius", ["theta"]).evaluate(0)).toBe(2);
    expect(() => scope.formula("radius", ["x"])).toThrow('"radius" depends on "theta", which is not available');
  });

  test.each<[Record<string, string | number>, string]>([
    [{ a: "b", b: 1 }, 'a: "b" is used before it is defined'],
    [{ a: "a + 1" }, 'a: "a" is used before it is defined'],
    [{ x: 1 }, 'x: "x" is a variable'],
    [{ pi: 3 }, 'pi: "pi" is a constant'],
    [{ sin: 1 }, 'sin: "sin" is a function'],
    [{ "a-b": 1 }, "is not a name"],
    [{ a: NaN }, "a: expected a finite number"],
  ])("%j is refused", (definitions, message) => {
    expect(() => createScope(definitions)).toThrow(message);
  });

  test("compose matches variables by name, across scopes", () => {
    const parts = { f: formula("x - y"), g: createScope({ k: 2 }).formula("k*t", ["t"]) };
    expect(compose("f*g + y", parts, ["t", "y", "x"]).evaluate(5, 1, 4)).toBe(31);
    expect(() => compose("g", parts, ["x"])).toThrow('"g" depends on "t"');
  });
});

describe("size", () => {
  test("deep nesting is evaluated or refused, and never overflows the stack", () => {
    expect(formula(`${"abs(".repeat(490)}x${")".repeat(490)}`).evaluate(-2, 0)).toBe(2);
    for (const opening of ["(", "-", "x^", "sin("]) {
      expect(() => formula(`${opening.repeat(20_000)}x`)).toThrow("nested more than 500 deep");
    }
  });

  test("a long chain whose tree would be exponential stays linear", () => {
    const definitions: Record<string, string> = { a0: "x" };
    for (let k = 1; k <= 3000; k++) definitions[`a${k}`] = `a${k - 1} + y*sin(a${k - 1})`;
    const chain = createScope(definitions).formula("a3000", ["x", "y"]);
    let [value, slope] = [1, 1];
    for (let k = 0; k < 3000; k++)
      [value, slope] = [value + Math.sin(value) / 4096, slope * (1 + Math.cos(value) / 4096)];
    const out = new Float64Array(1);
    chain.derivative("x").line(out, Float64Array.of(1), 0, 1, 1 / 4096);
    expect(chain.evaluate(1, 1 / 4096)).toBeCloseTo(value, 12);
    expect(out[0]).toBeCloseTo(slope, 12);
    expect(chain.taylor([1, 1 / 4096], 1).derivative([1, 0])).toBeCloseTo(slope, 12);
  });
});
