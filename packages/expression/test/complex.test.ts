import fc from "fast-check";
import { expect, test } from "vitest";
import { createScope } from "../src/index.js";
import { substitute } from "../src/scope.js";

const xy = ["x", "y"];
const scope = createScope({ w: "x + i*y" }, { complex: true });
const part = fc.integer({ min: -200, max: 199 }).map((n) => (n + 0.5) / 100);

function valueOf(text: string, x = 0, y = 0): number[] {
  const formula = scope.formula(text, xy);
  return [formula.evaluate(x, y), formula.imaginary?.evaluate(x, y) ?? 0];
}

const close = (values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 11));

test.each([
  ["w^5", "w*w*w*w*w"],
  ["w^-2*w*w", "1"],
  ["exp(w)", "exp(x)*(cos(y) + i*sin(y))"],
  ["exp(log(w))", "w"],
  ["sqrt(w)", "exp(log(w)/2)"],
  ["w^1.5", "w*sqrt(w)"],
  ["2^w", "exp(w*log(2))"],
  ["sin(w)", "(exp(i*w) - exp(-i*w))/(2*i)"],
  ["cos(w)", "(exp(i*w) + exp(-i*w))/2"],
  ["cosh(w) + sinh(w)", "exp(w)"],
  ["tan(w)*cos(w)", "sin(w)"],
  ["tanh(w)*cosh(w)", "sinh(w)"],
  ["asin(sin(w/2))", "w/2"],
  ["acos(cos(w/2 + 1.5))", "w/2 + 1.5"],
  ["atan(tan(w/2))", "w/2"],
  ["abs(w)*sign(w)", "w"],
  ["if(w == x, 1, i*x)", "i*x"],
])("%s = %s", (left, right) => {
  fc.assert(
    fc.property(part, part, (x, y) => void expect(valueOf(left, x, y)).toEqual(close(valueOf(right, x, y)))),
    { seed: 1, numRuns: 40 },
  );
});

test.each(["sqrt(w)", "log(w)", "tan(w/2)", "asin(w)", "atan(w)", "w^i"])("%s obeys Cauchy and Riemann", (text) => {
  const u = scope.formula(text, xy);
  fc.assert(
    fc.property(part, part, (x, y) => {
      const [[ux, uy], [vx, vy]] = [u, u.imaginary!].map((f) => xy.map((name) => f.derivative(name).evaluate(x, y)));
      expect([ux, uy]).toEqual(close([vy, -vx]));
    }),
    { seed: 2 },
  );
});

test.each([
  ["sqrt(-4)", 0, 2],
  ["sqrt(i^2)", 0, 1],
  ["log(-1)", 0, Math.PI],
  ["(-8)^(1/3)", 1, Math.sqrt(3)],
  ["i^i", Math.exp(-Math.PI / 2), 0],
  ["sqrt(w) + sign(w) + w^1.5", 0, 0],
  ["tanh(1000 + i)", 1, 0],
  ["asin(1e9*i)", 0, Math.asinh(1e9)],
])("%s has its principal value at the origin", (text, real, imaginary) => {
  expect(valueOf(text)).toEqual(close([real, imaginary]));
});

test("a formula whose imaginary part cancels is real", () => {
  expect(scope.formula("w*(x - i*y)", xy).imaginary).toBeUndefined();
});

test.each(["max(w, 1)", "erf(w)", "besselj(0, w)", "w < 1", "if(w, 1, 2)"])("%s is refused", (text) => {
  expect(() => scope.formula(text, xy)).toThrow(/real/);
});

test("i is a free name in a real scope only", () => {
  expect(createScope({ i: 2 }).formula("i", []).constant).toBe(2);
  expect(() => createScope({ i: 2 }, { complex: true })).toThrow(/imaginary unit/);
});

test("a substituted formula obeys the chain rule", () => {
  const outer = scope.formula("y*sin(u)", ["u", "y"]);
  const whole = substitute(outer, "u", scope.formula("x^2", xy));
  expect(whole.derivative("x").evaluate(2, 3)).toBeCloseTo(12 * Math.cos(4), 13);
  expect(() => substitute(outer, "u", scope.formula("x", ["x"]))).toThrow(/"y"/);
});
