<script setup lang="ts">
import { useElementSize, useEventListener } from "@vueuse/core";
import { computed, reactive, ref, shallowRef, useTemplateRef, watch } from "vue";
import type { MethodChoice, Report, Settings } from "./api.js";
import JobStatus from "./components/JobStatus.vue";
import ProblemEditor from "./components/ProblemEditor.vue";
import ResultPanel from "./components/ResultPanel.vue";
import SolveControls from "./components/SolveControls.vue";
import { download } from "./download.js";
import { data as gallery } from "./gallery/gallery.data.js";
import { useJob } from "./job.js";
import { useLatest } from "./latest.js";
import { fromFragment, toFragment } from "./link.js";
import "./playground.css";
import { useThread } from "./thread.js";

const examples = gallery.flatMap((group) => group.examples);
const settings = reactive<Settings>({ text: "", method: "", order: "", cells: "" });
const solved = shallowRef({ ...settings });
const example = computed({
  get: () => examples.find(({ text }) => text === settings.text),
  set: (chosen) => chosen && open(chosen),
});
const tab = ref("Solution");
const notice = ref("");
const output = useTemplateRef("output");
const { width } = useElementSize(output);

// The checker has its own thread, so that typing is answered during a solve.
const [solver, checker] = [useThread(), useThread()];
const job = useJob<Report>(solver);
const checked = useLatest(
  () => settings.text,
  async (text) => (text ? checker.run((tasks) => tasks.check(text)) : undefined),
);
const choices = shallowRef<readonly MethodChoice[]>([]);
watch(checked, (outcome) => outcome && !outcome.fault && (choices.value = outcome.value));
/** Some faults, such as a diffusion that turns negative, show only in a solve. */
const fault = computed(() => checked.value?.fault ?? (solved.value.text === settings.text ? job.fault : undefined));

const isOutdated = computed(() => JSON.stringify(settings) !== JSON.stringify(solved.value));

function solve() {
  solved.value = { ...settings };
  job.start((listener) => solver.run((tasks) => tasks.solve(solved.value, listener)));
}

function open({ text, method, order, cells }: Settings) {
  Object.assign(settings, { text, method, order, cells });
  notice.value = "";
  solve();
}

/** On a narrow screen the result is below the editor. */
function solveAndShow() {
  notice.value = "";
  solve();
  output.value?.scrollIntoView({ block: "nearest", behavior: "smooth" });
}

async function followLink() {
  try {
    const linked = await fromFragment(location.hash);
    if (linked || !settings.text) open(linked ?? examples[0]);
  } catch {
    if (!settings.text) open(examples[0]);
    notice.value = "The problem in this link is damaged. Was the link cut short?";
  }
}
useEventListener("hashchange", followLink);
followLink();

async function share() {
  history.replaceState(history.state, "", await toFragment(settings));
  try {
    await navigator.clipboard.writeText(location.href);
    notice.value = "The link is copied.";
  } catch {
    notice.value = "The link is in the address bar.";
  }
}
</script>

<template>
  <main class="playground">
    <form @submit.prevent="solveAndShow">
      <label>
        Gallery
        <select v-model="example" name="gallery">
          <option :value="undefined" hidden>Your own problem</option>
          <optgroup v-for="{ group, examples } of gallery" :key="group" :label="group">
            <option v-for="entry of examples" :key="entry.text" :value="entry">{{ entry.label }}</option>
          </optgroup>
        </select>
      </label>
      <ProblemEditor v-model="settings.text" :fault="fault" @run="solveAndShow" />
      <p v-if="fault?.line" class="fault">Line {{ fault.line }}: {{ fault.message }}</p>
      <SolveControls
        v-model:method="settings.method"
        v-model:order="settings.order"
        v-model:cells="settings.cells"
        :choices="choices"
      />
      <div class="row">
        <button class="primary" title="Ctrl+Enter">Solve</button>
        <button type="button" @click="share">Copy link</button>
        <button type="button" @click="download('problem.yaml', settings.text)">Save problem</button>
      </div>
      <p class="note" role="status">{{ notice }}</p>
      <p class="note">
        It all runs in your browser. <a href="./docs/problem-files.html">Problem files</a> has the keys; shapes from
        files need the command line.
      </p>
    </form>
    <section ref="output" aria-label="Result" :class="{ outdated: job.value && isOutdated }">
      <JobStatus :job="job" />
      <ResultPanel
        v-if="job.value"
        v-model:tab="tab"
        :solver="solver"
        :settings="solved"
        :report="job.value"
        :width="Math.round(width)"
      />
    </section>
  </main>
</template>
