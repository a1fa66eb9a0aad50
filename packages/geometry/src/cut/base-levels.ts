import type { Triple } from "@jumpgrid/core";
import { dot, minus, moved, norm, scaled } from "../surface/vectors.js";
import { type Column, heightAt } from "./columns.js";
import { type Level, rootBetween } from "./level.js";

/** The step of the difference for a second derivative, as a share of the Newton step. */
const STEP = -1e-3;

/**
 * Functions on a column's base whose zeros show where the order of roots along its lines changes: each level at the
 * bottom, each at the top, and the distance between the roots of each two.
 */
export function baseLevels(column: Column, levels: readonly Level[]): Level[] {
  const ends = levels.map((level): [Level, Level] => [level, atTop(column, level)]);
  const found: Level[] = ends.flat();
  for (let second = 1; second < levels.length; second++) {
    for (let first = 0; first < second; first++) {
      found.push({ ...gapBetween(column, levels[first], levels[second]), ends: [ends[first], ends[second]] });
    }
  }
  return found;
}

/** Whether a level is the gap to a root that no line has, given the signs of the levels that keep theirs. */
export function isIdle({ ends }: Level, signs: ReadonlyMap<Level, number>): boolean {
  return ends?.some(([bottom, top]) => signs.has(bottom) && signs.get(bottom) === signs.get(top)) ?? false;
}

function atTop(column: Column, level: Level): Level {
  const top = (point: Triple): Triple => moved(point, heightAt(column, point), column.direction);
  return {
    sensitivity: (point) => level.sensitivity?.(top(point)) ?? norm(level.gradient(top(point))),
    at: (point) => level.at(top(point)),
    gradient(point) {
      const gradient = level.gradient(top(point));
      return moved(gradient, dot(gradient, column.direction), column.rise);
    },
  };
}

function gapBetween(column: Column, first: Level, second: Level): Level {
  const { direction } = column;
  /** A root beyond an end of the line is continued by a Newton step from that end, which keeps the gap smooth. */
  const root = (level: Level, foot: Triple): { at: number; beyond: number } => {
    const height = heightAt(column, foot);
    const bottom = level.at(foot);
    const top = level.at(moved(foot, height, direction));
    if (bottom < 0 !== top < 0) return { at: rootBetween(level, foot, direction, height, bottom, top), beyond: 0 };
    const [at, value] = Math.abs(bottom) <= Math.abs(top) ? [0, bottom] : [height, top];
    const beyond = -value / dot(level.gradient(moved(foot, at, direction)), direction);
    return { at, beyond: Number.isFinite(beyond) ? beyond : 0 };
  };
  const position = (level: Level, foot: Triple): number => {
    const { at, beyond } = root(level, foot);
    return at + beyond;
  };
  const slope = (level: Level, foot: Triple): Triple => {
    const { at, beyond } = root(level, foot);
    const point = moved(foot, at, direction);
    const gradient = level.gradient(point);
    const factor = -1 / (dot(gradient, direction) || Infinity);
    if (beyond === 0) return scaled(gradient, factor);
    // The Newton step changes with its divisor too, and at the top it starts from a point that moves.
    const turn = scaled(minus(level.gradient(moved(point, STEP * beyond, direction)), gradient), 1 / STEP);
    const lift = beyond > 0 ? dot(turn, direction) : 0;
    return scaled(moved(moved(gradient, 1, turn), lift, column.rise), factor);
  };
  return {
    sensitivity: () => 1,
    at: (foot) => position(first, foot) - position(second, foot),
    gradient: (foot) => minus(slope(first, foot), slope(second, foot)),
  };
}
