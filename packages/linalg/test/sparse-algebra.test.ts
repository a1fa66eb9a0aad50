import { expect, test } from "vitest";
import { LinearForm } from "../src/linear-form.js";
import { addSparseProduct, multiplySparse, sparseProduct, transposeSparse } from "../src/sparse-algebra.js";
import { SparseBuilder } from "../src/sparse-builder.js";

const first = LinearForm.unknown(2).add(0, 3).addConstant(5);
const second = new LinearForm(1).add(1, -1).addScaled(first, 2).add(2, 1).scale(2);
const builder = new SparseBuilder(3);
const constants = [first, second].map((form) => {
  const constant = builder.addForm(form);
  builder.endRow();
  return constant;
});
const matrix = builder.build();

test("forms combine linearly, and become rows and constants", () => {
  const x = Float64Array.of(1, 10, 100);
  expect([first.evaluate(x), second.evaluate(x)]).toEqual([108, 614]);
  const y = Float64Array.from(constants);
  addSparseProduct(matrix, x, y);
  expect([...y]).toEqual([108, 614]);
});

test("rectangular matrices transpose and multiply", () => {
  const y = new Float64Array(2);
  multiplySparse(sparseProduct(matrix, transposeSparse(matrix)), Float64Array.of(1, 1000), y);
  expect([...y]).toEqual([10 + 42_000, 42 + 184_000]);
  expect(() => sparseProduct(matrix, matrix)).toThrow("3 columns by 2 rows");
});
