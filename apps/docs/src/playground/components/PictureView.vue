<script setup lang="ts">
import { computed, onWatcherCleanup, ref, watchEffect } from "vue";
import type { View } from "../api.js";
import { useLatest } from "../latest.js";
import type { Thread } from "../thread.js";

const { solver, view } = defineProps<{ solver: Thread; view: View }>();
const picture = useLatest(
  () => view,
  (wanted) => solver.run((tasks) => tasks.file("png", wanted)),
);
const description = computed(() => `The ${view.quantity}`);
const address = ref<string>();

watchEffect(() => {
  if (!picture.value || picture.value.fault) return;
  const url = (address.value = URL.createObjectURL(new Blob([picture.value.value as BlobPart], { type: "image/png" })));
  onWatcherCleanup(() => URL.revokeObjectURL(url));
});
</script>

<template>
  <p v-if="picture?.fault" class="fault" role="alert">{{ picture.fault.message }}</p>
  <img v-else-if="address" :src="address" :alt="description" />
  <p v-else class="note">Drawing…</p>
</template>
