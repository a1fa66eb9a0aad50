import { complex } from "@jumpgrid/core/complex";
import { expect, test } from "vitest";
import { EquationTable, type Group } from "../src/local-fit/equations/equation-table.js";
import type { Equation } from "../src/local-fit/equations/equation.js";

function equationWith(datum: number, reaction = 0): Equation {
  const sides = [{ real: [reaction], size: 1 + Math.abs(reaction) / 4 }];
  return { sides, datum: complex(datum, -datum), differential: true, datumIn: () => complex(datum) };
}

/** Of 0 to 3 equations, whose data name the key. */
const groupOf = (key: number): Group => ({
  equations: Array.from({ length: key % 4 }, (_, k) => equationWith(10 * key + k)),
});

test("a group reads the same however often the ring has been overwritten", () => {
  const table = new EquationTable(7, true, true);
  const open = table.opener(12, groupOf);
  for (let step = 0; step < 500; step++) {
    const key = Math.floor(6 + 5.9 * Math.sin(step * step));
    open(key);
    const read = Array.from({ length: table.count }, (_, k) => [table.datum(k, 0), table.original(k)!.datum.re]);
    expect(read).toEqual(groupOf(key).equations.map(({ datum }) => [datum.re, datum.re]));
  }
});

test("a group is made again only after it has been overwritten", () => {
  const made: number[] = [];
  const open = new EquationTable(3, false, false).opener(4, (key) => {
    made.push(key);
    return { equations: [equationWith(key)] };
  });
  for (const key of [0, 1, 2, 0, 1, 3, 1, 0]) open(key);
  expect(made).toEqual([0, 1, 2, 3, 0]);
});

test("a group larger than the table is refused", () => {
  expect(() => new EquationTable(2, false, false).opener(4, groupOf)(3)).toThrow(RangeError);
});

test("the reaction number is a positive reaction over the rest of the equation", () => {
  const table = new EquationTable(4, false, false);
  table.opener(1, () => ({ equations: [equationWith(0, 4), equationWith(0, -4)] }))(0);
  expect([0, 1].map((k) => table.reactionNumber(k))).toEqual([4, 0]);
  expect([0, 1].map((k) => table.discount(k))).toEqual([1 / 16, 1]);
});
