<script setup lang="ts">
import { computed, ref } from "vue";
import { AXES, type Fault, type Format, type Report, type Settings, type Slice, type View } from "../api.js";
import { download } from "../download.js";
import type { Thread } from "../thread.js";
import ConvergenceView from "./ConvergenceView.vue";
import PictureView from "./PictureView.vue";
import PositionSlider from "./PositionSlider.vue";
import ProfileView from "./ProfileView.vue";

const { solver, report, width } = defineProps<{ solver: Thread; settings: Settings; report: Report; width: number }>();
const wanted = defineModel<string>("tab", { required: true });

const PARTS = ["real", "imaginary", "modulus", "phase"] as const;
/** The least plot, in pixels, that leaves a picture's text in proportion. With its margins it is scaled down to fit. */
const SMALLEST = 360;

const tabs = ["Solution", report.box.length > 1 && "Profile", report.errors && "Error", "Convergence"].filter(
  (name) => typeof name === "string",
);
const tab = computed(() => (tabs.includes(wanted.value) ? wanted.value : tabs[0]));
const part = ref<View["part"]>("real");
const axis = ref<Slice["axis"]>(2);
const positions = ref(report.box.map(([low, high]) => (low + high) / 2));
const view = computed<View>(() => ({
  quantity: tab.value === "Error" ? "error" : "solution",
  part: part.value,
  slice: report.box.length === 3 ? { axis: axis.value, at: positions.value[axis.value] } : undefined,
  size: Math.max(SMALLEST, width),
}));

const fault = ref<Fault>();
async function save(format: Format) {
  const outcome = await solver.run((tasks) => tasks.file(format, { ...view.value, size: undefined }));
  fault.value = outcome?.fault;
  if (outcome && !outcome.fault)
    download(`${format === "png" ? view.value.quantity : "solution"}.${format}`, outcome.value);
}
</script>

<template>
  <dl class="summary">
    <div>
      <dt>method</dt>
      <dd>{{ report.method }}, order {{ report.order }}</dd>
    </div>
    <div>
      <dt>cells</dt>
      <dd>{{ report.cells.join(" × ") }}</dd>
    </div>
    <div v-if="report.time !== undefined">
      <dt>at time</dt>
      <dd>{{ report.time }}</dd>
    </div>
    <div>
      <dt>iterations</dt>
      <dd>{{ report.iterations }}</dd>
    </div>
    <div>
      <dt>seconds</dt>
      <dd>{{ report.seconds.total.toFixed(2) }}</dd>
    </div>
    <div v-if="report.errors">
      <dt>max error</dt>
      <dd>{{ report.errors.maxError.toExponential(2) }}</dd>
    </div>
  </dl>
  <p v-for="warning of report.warnings" :key="warning" class="warning">{{ warning }}</p>

  <div class="tabs">
    <button v-for="name of tabs" :key="name" type="button" :aria-pressed="name === tab" @click="wanted = name">
      {{ name }}
    </button>
  </div>
  <KeepAlive>
    <ConvergenceView v-if="tab === 'Convergence'" :settings="settings" :report="report" :width="width" />
  </KeepAlive>
  <ProfileView v-if="tab === 'Profile'" :solver="solver" :report="report" :width="width" />
  <template v-else-if="tab !== 'Convergence'">
    <div v-if="report.complex || view.slice" class="row">
      <select v-if="report.complex" v-model="part" aria-label="Part">
        <option v-for="name of PARTS" :key="name">{{ name }}</option>
      </select>
      <template v-if="view.slice">
        <select v-model="axis" aria-label="Slice">
          <option v-for="(name, index) of AXES" :key="name" :value="index">{{ name }} slice</option>
        </select>
        <PositionSlider v-model="positions[axis]" :name="AXES[axis]" :range="report.box[axis]" />
      </template>
    </div>
    <PictureView :key="tab" :solver="solver" :view="view" />
  </template>

  <div class="row">
    <span class="note">Download</span>
    <button v-for="format of report.formats" :key="format" type="button" @click="save(format)">.{{ format }}</button>
  </div>
  <p v-if="fault" class="fault" role="alert">{{ fault.message }}</p>
</template>
