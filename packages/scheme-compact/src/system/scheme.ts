import { type Abilities, type Grid, InputError, missingFeatures, type Problem, type Scheme } from "@jumpgrid/core";
import { onNodes } from "@jumpgrid/space";
import { compactOperator, type Recipe } from "./discretize.js";
import { estimateBytes } from "./memory.js";

interface Facts extends Recipe {
  readonly summary: string;
  readonly abilities: Abilities;
  /** The largest ratio of a cell's sides; 1 for square cells only. */
  readonly stretch: number;
}

/** Sides that differ by less than this share count as equal. */
const ROUNDING = 1e-12;

/** A scheme that refuses what its abilities deny, and assembles the rows of its design. */
export function compactScheme(facts: Facts): Scheme {
  const { name, order, summary, abilities } = facts;
  return {
    name,
    order,
    summary,
    abilities,
    obstacles: (problem) => obstacles(facts, problem),
    memory: estimateBytes,
    discretize: onNodes(async (problem, layout, { monitor }) => {
      checkCells(facts, layout.grid);
      return compactOperator(facts, problem, layout, monitor);
    }),
  };
}

export function obstacles({ name, abilities }: Pick<Facts, "name" | "abilities">, problem: Problem): string[] {
  const { dimension, regions } = problem;
  const reacts = regions.some(({ material }) => material.reaction.constant !== 0);
  return [
    ...(dimension === 2 ? [] : [`${name} works only in 2D`]),
    ...(regions.length > 1 && !abilities.jumps ? [`${name} takes one material, and no interfaces`] : []),
    ...(reacts && !abilities.reaction ? [`${name} does not take a reaction term, nor so a time step`] : []),
    ...missingFeatures(name, abilities.features ?? [], problem),
  ];
}

export function checkCells({ name, stretch }: Pick<Facts, "name" | "stretch">, { spacing, cells }: Grid): void {
  const ratio = Math.max(spacing[0] / spacing[1], spacing[1] / spacing[0]);
  if (ratio <= stretch * (1 + ROUNDING)) return;
  const need = stretch === 1 ? "square cells" : `cells at most ${stretch} times as long as wide`;
  const heights = (cells[1] * spacing[1]) / (cells[0] * spacing[0]);
  const misfit = (count: number): number => Math.abs(Math.round(count * heights) / (count * heights) - 1);
  const count = Array.from({ length: cells[0] }, (_, k) => cells[0] + k).find(
    (trial) => misfit(trial) <= (stretch - 1) / 4 + ROUNDING && trial * heights > 1.5,
  );
  const advice = count
    ? `use ${count}x${Math.round(count * heights)} cells`
    : "choose a box whose sides are whole multiples of one length, and cell counts in the same ratio";
  const [width, height] = spacing.map((side) => Number(side.toPrecision(6)));
  throw new InputError(`${name} needs ${need}, but these are ${width} by ${height}; ${advice}`, { key: "cells" });
}
