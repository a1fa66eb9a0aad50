import { expect, test } from "vitest";
import { compose, createScope, type Formula } from "../src/index.js";

const scope = createScope({ w: "0.3 + x*y - x^2/4", r: "sqrt(x^2 + y^2)" });
const formula = (text: string) => scope.formula(text, ["x", "y"]);
const partial = (f: Formula, path: string) => [...path].reduce((g, variable) => g.derivative(variable), f);

const smooth = [
  ..."sin cos tan asin acos atan sinh cosh tanh exp log sqrt erf erfc abs".split(" ").map((name) => `${name}(w)`),
  ...["besselj(0, w)", "besselj(3, 9*w)", "bessely(1, w)", "atan2(w, -x)", "w^-3", "w^2.5", "w^y", "2^w", "r^(5/3)"],
  ...["sin(x)/w", "min(w, y)*max(x, w^2)", "if(x > y, w, exp(w))*sign(-x)"],
];

test.each(smooth)("%s: symbolic derivatives and Taylor arithmetic agree to order 5", (text) => {
  const f = formula(text);
  const series = f.taylor([0.4, 0.7], 5);
  for (const [i, j] of series.exponents) {
    const symbolic = partial(f, "x".repeat(i) + "y".repeat(j)).evaluate(0.4, 0.7);
    expect(Math.abs(series.derivative([i, j]) - symbolic)).toBeLessThan(1e-11 * (1 + Math.abs(symbolic)));
  }
});

test.each(smooth)("%s: the Taylor polynomial of degree 14 gives nearby values to rounding", (text) => {
  const f = formula(text);
  const { exponents, coefficients } = f.taylor([0.4, 0.7], 14);
  const sum = exponents.reduce((total, [i, j], k) => total + coefficients[k] * 0.03 ** i * (-0.02) ** j, 0);
  expect(sum / f.evaluate(0.43, 0.68)).toBeCloseTo(1, 13);
});

test("polynomials are exact at 0", () => {
  const f = formula("x^2 + x^3 + r^4");
  expect(["x", "xx", "xxx", "xxyy"].map((path) => partial(f, path).evaluate(0, 0))).toEqual([0, 2, 6, 8]);
  expect([...scope.formula("x^2 + x^3", ["x"]).taylor([0], 4).coefficients]).toEqual([0, 0, 1, 1, 0]);
  expect(partial(formula("abs(x)^2"), "xx").evaluate(0, 0)).toBe(2);
});

test("powers of the radius have at the origin the derivatives that exist, and no others", () => {
  const cube = formula("r^3");
  const laplacian = compose("a + b", { a: partial(cube, "xx"), b: partial(cube, "yy") }, ["x", "y"]);
  expect(laplacian.evaluate(3, 4)).toBeCloseTo(45, 12);
  expect(laplacian.evaluate(0, 0)).toBe(0);
  expect(partial(cube, "xxx").evaluate(0, 0)).toBeNaN();
  expect(partial(formula("r^(5/3)"), "x").evaluate(0, 0)).toBe(0);
  expect(partial(formula("r^(5/3)"), "xx").evaluate(0, 0)).toBeNaN();
  expect([...cube.taylor([0, 0], 3).coefficients]).toEqual([0, 0, 0, 0, 0, 0, NaN, NaN, NaN, NaN]);
  expect([...formula("r").taylor([0, 0], 1).coefficients]).toEqual([0, NaN, NaN]);
});

test("a branch that is not taken leaks no NaN", () => {
  const f = formula("y*if(x > 0, sqrt(x)*log(x), x^2)");
  expect(partial(f, "xxy").evaluate(-1, 2)).toBe(2);
  expect(f.taylor([0, 2], 3).derivative([2, 1])).toBe(2);
});

test("the Bessel function solves Helmholtz's equation", () => {
  const u = formula("besselj(2, 5*r)*cos(2*atan2(y, x))");
  const residual = compose("a + b + 25*u", { u, a: partial(u, "xx"), b: partial(u, "yy") }, ["x", "y"]);
  expect(residual.evaluate(-0.3, 0.8)).toBeCloseTo(0, 13);
});

test("a wrong variable, point, degree or term is refused", () => {
  expect(() => formula("x").derivative("t")).toThrow("not a variable");
  expect(() => formula("x").taylor([0], 2)).toThrow("a value for each of (x, y)");
  expect(() => formula("x").taylor([0, 0], 1.5)).toThrow("whole number");
  expect(() => formula("x").taylor([0, 0], 1).coefficient([1, 1])).toThrow("not a term");
});
