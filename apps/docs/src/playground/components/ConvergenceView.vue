<script setup lang="ts">
import type { Study } from "jumpgrid";
import { computed } from "vue";
import type { Point, Report, Settings } from "../api.js";
import { useJob } from "../job.js";
import { useThread } from "../thread.js";
import JobStatus from "./JobStatus.vue";
import LinePlot from "./LinePlot.vue";

const { settings, report } = defineProps<{ settings: Settings; report: Report; width: number }>();

/** Five grids in the ratio √2. They end at the solved one, unless the first would then have too few cells. */
const [STEPS, FEWEST_CELLS] = [[0, 1, 2, 3, 4], 10];
const coarsest = Math.max(1 / 4, FEWEST_CELLS / Math.min(...report.cells));
const grids = STEPS.map((step) => report.cells.map((count) => Math.round(count * coarsest * Math.SQRT2 ** step)));

// A thread of its own, so that cancelling the study keeps the solution.
const thread = useThread();
const study = useJob<Study>(thread);
const start = () => study.start((listener) => thread.run((tasks) => tasks.converge(settings, grids, listener)));
start();

const norm = report.errors ? "max error" : "max difference from the next grid";
const rows = computed(() =>
  (study.value?.rows ?? []).flatMap(({ cells, errors, differences, observedOrder }) => {
    const size = errors?.maxError ?? differences?.maxDifference;
    return size === undefined ? [] : [{ cells, size, observedOrder }];
  }),
);
const points = computed(() =>
  rows.value.filter(({ size }) => size > 0).map(({ cells, size }): Point => [cells[0], size]),
);
const guide = computed(() => {
  const [first, size] = points.value[0];
  return points.value.map(([cells]): Point => [cells, size * (first / cells) ** report.order]);
});
</script>

<template>
  <div>
    <JobStatus :job="study" />
    <button v-if="study.cancelled" type="button" @click="start">Start again</button>
    <template v-if="study.value">
      <LinePlot
        v-if="points.length > 1"
        :curves="[points]"
        :guide="guide"
        :labels="['cells along x', norm]"
        :width="width"
        logarithmic
      />
      <p class="note">
        The dashed line has order {{ report.order }}.
        <template v-if="study.value.fittedOrder"
          >The fitted order is {{ study.value.fittedOrder.toFixed(2) }}.</template
        >
      </p>
      <table>
        <thead>
          <tr>
            <th>cells</th>
            <th>{{ norm }}</th>
            <th>order</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ cells, size, observedOrder } of rows" :key="cells[0]">
            <td>{{ cells.join(" × ") }}</td>
            <td>{{ size.toExponential(2) }}</td>
            <td>{{ observedOrder?.toFixed(2) }}</td>
          </tr>
        </tbody>
      </table>
    </template>
  </div>
</template>
