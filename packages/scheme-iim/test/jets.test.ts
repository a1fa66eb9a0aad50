import { dot } from "@jumpgrid/linalg";
import { expect, test } from "vitest";
import {
  constantCoefficients,
  fluxConditions,
  type Frame,
  InterfaceRelation,
  monomials,
  slopeConditions,
} from "../src/jets/index.js";
import { farJetOf } from "./far-jet.js";

const bend = -1.7;
const frame: Frame = { dimension: 2, point: [0, 0, 0], normal: [1, 0, 0], tangents: [[0, 1, 0]], bending: [[bend]] };
const [u, uEta, uXi, uEtaEta, uXiEta, uXiXi] = [0.3, -1.1, 0.7, 2.3, -0.4, 1.9];
const [w, w1, v, w2, v1, source] = [0.2, 0.9, -1.3, 0.6, 1.4, -2.2];
const jet = [u, uEta, uXi, uEtaEta, uXiEta, uXiXi];
const data = [w, w1, v, w2, v1, source];
const closeTo = (values: number[]): unknown[] => values.map((value): unknown => expect.closeTo(value, 12));

test("the relations are Li and Ito's (2.7) for constant diffusions", () => {
  const [inside, outside] = [2, 7];
  const ratio = inside / outside;
  const [own, far] = [inside, outside].map((diffusion) => fluxConditions(frame, constantCoefficients(2, diffusion)));
  const kink = (ratio - 1) * uXi + v / outside;
  expect(farJetOf(new InterfaceRelation(own, far, "inside"), jet, data)).toEqual(
    closeTo([
      u + w,
      uEta + w1,
      uXi + kink,
      uEtaEta - kink * bend + w2,
      ratio * uXiEta + (uEta + w1 - ratio * uEta) * bend + v1 / outside,
      ratio * uXiXi + (ratio - 1) * uEtaEta + kink * bend - w2 - source / outside,
    ]),
  );
});

test("given the jump of the slope, the jumps of the jet do not depend on the diffusions", () => {
  const [own, far] = [2, 7].map((diffusion) => slopeConditions(frame, constantCoefficients(2, diffusion)));
  const jumps = farJetOf(new InterfaceRelation(own, far, "inside"), jet, data).map((value, i) => value - jet[i]);
  expect(jumps).toEqual(closeTo([w, w1, v, w2 - v * bend, v1 + w1 * bend, v * bend - w2 - source]));
});

test("carrying a row across agrees with the far jet, and the two sides' relations are inverse", () => {
  const [inside, outside] = [2, 7].map((diffusion) => fluxConditions(frame, constantCoefficients(2, diffusion, 3)));
  const outwards = new InterfaceRelation(inside, outside, "inside");
  const farJet = farJetOf(outwards, jet, data);
  const row = monomials(frame, 0.3, -0.2, 0);
  const { onJet, onData } = outwards.carry(row);
  expect(dot(onJet, jet) + dot(onData, data)).toBeCloseTo(dot(row, farJet), 12);
  expect(farJetOf(new InterfaceRelation(inside, outside, "outside"), farJet, data)).toEqual(closeTo(jet));
});
