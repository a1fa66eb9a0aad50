import { expect, test } from "vitest";
import { chooseFit, type FitFacts, type FitPlan, reactionDiscount } from "../src/local-fit/choose-fit.js";

const planFor = (order: number, facts: Partial<FitFacts> = {}): FitPlan =>
  chooseFit({
    dimension: 2,
    order,
    degree: order + 1,
    narrowestCell: 1,
    hasCurvedBoundary: false,
    normalAgreement: 1,
    reactionNumber: 0,
    hasSmallBody: false,
    degreeLimits: [Infinity, Infinity],
    ...facts,
  });

test("the usual fit has the degree asked for, and the equation at every crossing", () => {
  expect(planFor(4)).toEqual({
    degree: 5,
    pieceDegrees: [5, 5],
    falloff: 4,
    equationWeight: 3,
    reactionActsOn: "polynomial",
    crossingEquations: "everywhere",
  });
  expect(planFor(6)).toMatchObject({ degree: 7, falloff: 6 });
});

test("a gently curved 3D interface at low order has the equation in thin parts only", () => {
  expect(planFor(4, { dimension: 3 }).crossingEquations).toBe("thin parts");
  expect(planFor(6, { dimension: 3 }).crossingEquations).toBe("everywhere");
});

test.each([{ normalAgreement: 0.9 }, { narrowestCell: 0.7 }, { hasCurvedBoundary: true }, { hasSmallBody: true }])(
  "with %o a 3D fit keeps the equation at every crossing",
  (facts) => expect(planFor(4, { dimension: 3, ...facts }).crossingEquations).toBe("everywhere"),
);

test("a weak reaction changes nothing", () => {
  expect(planFor(4, { reactionNumber: 0.1 })).toEqual(planFor(4));
  expect(planFor(8, { reactionNumber: 4 })).toEqual(planFor(8));
});

test.each([2, 4, 6])(
  "at order %i a moderate reaction acts on nodal values, with the same plan for any step",
  (order) => {
    const plan = planFor(order, { reactionNumber: 0.2 });
    expect(plan).toEqual({ ...planFor(order), reactionActsOn: "nodal value", crossingEquations: "thin parts" });
    expect(planFor(order, { reactionNumber: 50 })).toEqual(plan);
  },
);

test.each([
  [4, 5],
  [6, 6],
  [8, 8],
])("at order %i a dominant reaction gives a gentle fit of degree %i", (order, degree) => {
  expect(planFor(order, { reactionNumber: 1000 })).toMatchObject({ degree, falloff: 4, reactionActsOn: "polynomial" });
  expect(planFor(order, { reactionNumber: 1000, degree: 3 }).degree).toBe(3);
});

test("a small body lowers only its own degree, and makes the fit more local", () => {
  const plan = planFor(4, { hasSmallBody: true, degreeLimits: [3, Infinity, 9] });
  expect(plan).toMatchObject({ degree: 5, pieceDegrees: [3, 5, 5], falloff: 6, equationWeight: 1 });
});

test("equations weigh more on stretched cells", () => {
  expect(planFor(4, { narrowestCell: 0.5 }).equationWeight).toBe(6);
});

test("an equation that is half reaction keeps a sixteenth of its weight, and none loses all", () => {
  expect([0, 4, Infinity].map(reactionDiscount)).toEqual([1, 1 / 16, 0.02]);
});
