<script setup lang="ts">
import { reactive } from "vue";
import { AXES, type Report } from "../api.js";
import { useLatest } from "../latest.js";
import type { Thread } from "../thread.js";
import LinePlot from "./LinePlot.vue";
import PositionSlider from "./PositionSlider.vue";

const { solver, report } = defineProps<{ solver: Thread; report: Report; width: number }>();
const through = reactive(report.box.map(([low, high]) => (low + high) / 2));
const profile = useLatest(
  () => [...through],
  (point) => solver.run((tasks) => tasks.profile(point)),
);
</script>

<template>
  <PositionSlider
    v-for="axis of through.length - 1"
    :key="axis"
    v-model="through[axis]"
    :name="AXES[axis]"
    :range="report.box[axis]"
  />
  <p v-if="profile?.fault" class="fault" role="alert">{{ profile.fault.message }}</p>
  <p v-else-if="profile?.value.length === 0" class="note">This line misses the domain.</p>
  <LinePlot v-else-if="profile" :curves="profile.value" :labels="['x', report.complex ? 'Re u' : 'u']" :width="width" />
</template>
