<script setup lang="ts">
import { computed } from "vue";
import type { MethodChoice, Settings } from "../api.js";

const method = defineModel<Settings["method"]>("method", { required: true });
const order = defineModel<string>("order", { required: true });
const cells = defineModel<string>("cells", { required: true });
const { choices } = defineProps<{ choices: readonly MethodChoice[] }>();
const chosen = computed(() => choices.find(({ id }) => id === method.value) ?? choices.at(0));
</script>

<template>
  <div class="row fields">
    <label class="wide">
      Method
      <select v-model="method" name="method" @change="order = ''">
        <option value="">default</option>
        <option
          v-for="{ id, obstacles } of choices"
          :key="id"
          :value="id"
          :disabled="!!obstacles?.length"
          :title="obstacles?.join('; ')"
        >
          {{ id }}
        </option>
      </select>
    </label>
    <label>
      Order
      <select v-model="order" name="order">
        <option value="">default</option>
        <option v-for="value of chosen?.orders" :key="value" :value="String(value)">{{ value }}</option>
      </select>
    </label>
    <label>
      Cells
      <input v-model="cells" name="cells" placeholder="default" autocomplete="off" />
    </label>
  </div>
</template>
