import { expect, test } from "vitest";
import { noticesOf, sentenceOf, topicOf, warned } from "../src/notices.js";

const rough = {
  code: "rough",
  wording: "{count} {count|node is|nodes are} rough near {at}; try {cells} cells",
  at: [0.123456, -1],
  cells: [64, 32],
  figures: { count: 12345 },
};

test("a notice is worded from its values", () => {
  expect(sentenceOf(rough)).toBe("12345 nodes are rough near (0.1235, -1); try 64x32 cells");
  expect(sentenceOf({ ...rough, figures: { count: 1 } })).toMatch(/^1 node is rough/);
  const wording = "{x} {x:2} {x:e} {x:exact}";
  expect(sentenceOf({ code: "x", wording, figures: { x: 0.0012345 } })).toBe("0.00123 0.0012 1.2e-3 1.2345e-3");
});

test("a name is never read as wording", () => {
  const notice = { code: "absent", wording: "{region} is absent", at: [0], figures: { region: "{at} $&" } };
  expect(sentenceOf(notice)).toBe("{at} $& is absent");
});

test("the sentences decide, so a warning that a wrapper adds or drops counts", () => {
  const { warnings, notices } = warned([rough]);
  expect(noticesOf({ warnings, notices })).toEqual([rough]);
  expect(noticesOf({ warnings: [], notices }, undefined)).toEqual([]);
  const mixed = noticesOf({ warnings: ["mine {at}", ...warnings], notices });
  expect(mixed.map(({ code }) => code)).toEqual(["unclassified", "rough"]);
  expect(warned(mixed).warnings).toEqual(["mine {at}", ...warnings]);
});

test("a topic ignores numbers, but not names", () => {
  expect(topicOf({ ...rough, at: [1, 1], figures: { count: 2 } })).toBe(topicOf(rough));
  expect(topicOf({ ...rough, figures: { region: "a1" } })).not.toBe(topicOf({ ...rough, figures: { region: "a2" } }));
  expect(topicOf({ ...rough, wording: "rough elsewhere" })).not.toBe(topicOf(rough));
  const [first, second, other] = noticesOf({ warnings: ["off by 1e-3", "off by 0.25", "too slow"] }).map(topicOf);
  expect([first === second, first === other]).toEqual([true, false]);
});
