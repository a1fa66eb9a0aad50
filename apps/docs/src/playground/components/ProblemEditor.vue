<script setup lang="ts">
import type { EditorView } from "@codemirror/view";
import { onMounted, onUnmounted, useTemplateRef, watch } from "vue";
import type { Fault } from "../api.js";
import { createEditor, markFault } from "../editor.js";

const text = defineModel<string>({ required: true });
const { fault } = defineProps<{ fault?: Fault }>();
const emit = defineEmits<{ run: [] }>();
const host = useTemplateRef("host");
let editor: EditorView;

onMounted(() => {
  editor = createEditor(
    host.value!,
    text.value,
    (typed) => (text.value = typed),
    () => emit("run"),
  );
});
onUnmounted(() => editor.destroy());
watch(text, (insert) => {
  const { doc } = editor.state;
  if (insert !== doc.toString()) editor.dispatch({ changes: { from: 0, to: doc.length, insert } });
});
watch(
  () => fault,
  () => markFault(editor, fault),
);
</script>

<template>
  <div ref="host" class="editor" />
</template>
