<script setup lang="ts">
import { computed } from "vue";

const position = defineModel<number>({ required: true });
const { range } = defineProps<{ name: string; range: readonly [number, number] }>();

const STEPS = 100;
const length = computed(() => range[1] - range[0]);
const step = computed({
  get: () => Math.round((STEPS * (position.value - range[0])) / length.value),
  set: (value) => (position.value = Math.min(range[0] + (length.value * value) / STEPS, range[1])),
});
</script>

<template>
  <label class="row slider">
    <span>{{ name }} = {{ Number(position.toPrecision(3)) }}</span>
    <input v-model.number="step" type="range" :name="name" min="0" :max="STEPS" />
  </label>
</template>
