<script setup lang="ts">
import { scaleLinear, scaleLog } from "d3-scale";
import { computed } from "vue";
import type { Point } from "../api.js";

const {
  curves,
  guide = [],
  logarithmic,
  width,
} = defineProps<{
  curves: readonly (readonly Point[])[];
  /** A dashed line to compare with. */
  guide?: readonly Point[];
  labels: readonly [across: string, up: string];
  /** Both axes; the points are then marked too. */
  logarithmic?: boolean;
  width: number;
}>();

const [LEFT, RIGHT, TOP, BOTTOM] = [64, 16, 28, 44];
const height = computed(() => Math.round(0.7 * width));

function scaleOf(axis: 0 | 1, range: number[]) {
  const values = [...curves.flat(), ...guide].map((point) => point[axis]);
  return (logarithmic ? scaleLog() : scaleLinear()).domain([Math.min(...values), Math.max(...values)]).range(range);
}
const x = computed(() => scaleOf(0, [LEFT, width - RIGHT]));
const y = computed(() => scaleOf(1, [height.value - BOTTOM, TOP]).nice());
const xTicks = computed(() => (logarithmic ? curves.flat().map(([at]) => at) : x.value.ticks(5)));
const yTicks = computed(() => y.value.ticks(6).filter((tick) => !logarithmic || tick.toExponential(0).startsWith("1")));
const text = (tick: number) => (tick !== 0 && Math.abs(Math.log10(Math.abs(tick))) > 3 ? tick.toExponential() : tick);
const path = (points: readonly Point[]) => points.map(([a, b]) => `${x.value(a)},${y.value(b)}`).join(" ");
</script>

<template>
  <svg class="plot" :viewBox="`0 0 ${width} ${height}`" role="img" :aria-label="`${labels[1]} against ${labels[0]}`">
    <g v-for="tick of xTicks" :key="tick" :transform="`translate(${x(tick)} 0)`">
      <line :y1="TOP" :y2="height - BOTTOM" />
      <text :y="height - BOTTOM + 18" text-anchor="middle">{{ text(tick) }}</text>
    </g>
    <g v-for="tick of yTicks" :key="tick" :transform="`translate(0 ${y(tick)})`">
      <line :x1="LEFT" :x2="width - RIGHT" />
      <text :x="LEFT - 8" y="4" text-anchor="end">{{ logarithmic ? tick.toExponential(0) : text(tick) }}</text>
    </g>
    <text :x="(LEFT + width - RIGHT) / 2" :y="height - 6" text-anchor="middle">{{ labels[0] }}</text>
    <text :x="LEFT" y="14">{{ labels[1] }}</text>
    <polyline class="guide" :points="path(guide)" />
    <polyline v-for="(curve, index) of curves" :key="index" class="curve" :points="path(curve)" />
    <circle v-for="[a, b] of logarithmic ? curves.flat() : []" :key="a" :cx="x(a)" :cy="y(b)" r="4" />
  </svg>
</template>
