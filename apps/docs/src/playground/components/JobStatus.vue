<script setup lang="ts">
import type { Job } from "../job.js";

defineProps<{ job: Job<unknown> }>();
</script>

<template>
  <div v-if="job.progress" class="row progress">
    <span>{{ job.progress.stage }}</span>
    <progress :value="job.progress.fraction" aria-label="Progress" />
    <button type="button" @click="job.cancel()">Cancel</button>
  </div>
  <p v-else-if="job.fault" class="fault" role="alert">{{ job.fault.message }}</p>
  <p v-else-if="job.cancelled" class="note" role="status">Cancelled.</p>
</template>
