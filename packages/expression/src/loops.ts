import { besselJ, besselY } from "./bessel.js";
import { erf, erfc } from "./error-function.js";
import { Op } from "./operations.js";

type Row = Float64Array;
type Loop = (from: number, to: number, out: Row, a: Row, b: Row, c: Row) => void;

/** The operations that have no SIMD loop. Each has a loop of its own, so that the engine compiles it inline. */
export const LOOPS: Readonly<Record<number, Loop>> = {
  [Op.Power]: (from, to, out, a, b) => {
    for (let i = from; i < to; i++) out[i] = a[i] ** b[i];
  },
  [Op.Sin]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = Math.sin(a[i]);
  },
  [Op.Cos]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = Math.cos(a[i]);
  },
  [Op.Tan]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = Math.tan(a[i]);
  },
  [Op.Asin]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = Math.asin(a[i]);
  },
  [Op.Acos]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = Math.acos(a[i]);
  },
  [Op.Atan]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = Math.atan(a[i]);
  },
  [Op.Sinh]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = Math.sinh(a[i]);
  },
  [Op.Cosh]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = Math.cosh(a[i]);
  },
  [Op.Tanh]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = Math.tanh(a[i]);
  },
  [Op.Log]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = Math.log(a[i]);
  },
  [Op.Abs]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = Math.abs(a[i]);
  },
  [Op.Sign]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = Math.sign(a[i]);
  },
  [Op.Erf]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = erf(a[i]);
  },
  [Op.Erfc]: (from, to, out, a) => {
    for (let i = from; i < to; i++) out[i] = erfc(a[i]);
  },
  [Op.Atan2]: (from, to, out, a, b) => {
    for (let i = from; i < to; i++) out[i] = Math.atan2(a[i], b[i]);
  },
  [Op.Min]: (from, to, out, a, b) => {
    for (let i = from; i < to; i++) out[i] = Math.min(a[i], b[i]);
  },
  [Op.Max]: (from, to, out, a, b) => {
    for (let i = from; i < to; i++) out[i] = Math.max(a[i], b[i]);
  },
  [Op.BesselJ]: (from, to, out, a, b) => {
    for (let i = from; i < to; i++) out[i] = besselJ(a[i], b[i]);
  },
  [Op.BesselY]: (from, to, out, a, b) => {
    for (let i = from; i < to; i++) out[i] = besselY(a[i], b[i]);
  },
  [Op.Less]: (from, to, out, a, b) => {
    for (let i = from; i < to; i++) out[i] = a[i] < b[i] ? 1 : 0;
  },
  [Op.LessOrEqual]: (from, to, out, a, b) => {
    for (let i = from; i < to; i++) out[i] = a[i] <= b[i] ? 1 : 0;
  },
  [Op.Equal]: (from, to, out, a, b) => {
    for (let i = from; i < to; i++) out[i] = a[i] === b[i] ? 1 : 0;
  },
  [Op.And]: (from, to, out, a, b) => {
    for (let i = from; i < to; i++) out[i] = a[i] && b[i] ? 1 : 0;
  },
  [Op.Or]: (from, to, out, a, b) => {
    for (let i = from; i < to; i++) out[i] = a[i] || b[i] ? 1 : 0;
  },
  [Op.If]: (from, to, out, a, b, c) => {
    for (let i = from; i < to; i++) out[i] = a[i] ? b[i] : c[i];
  },
  [Op.Vanishing]: (from, to, out, a, b) => {
    for (let i = from; i < to; i++) out[i] = b[i] === 0 ? 0 : a[i];
  },
};
